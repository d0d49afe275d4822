import { matching, satisfying, type Test } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapOutputUpTo } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { Predicate } from '../functional/callbacks.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import { requireSyncPredicate } from '../iterator/checks.js';
import type {
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
  Writer,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { findFirst } from './find.js';

/** Copies the elements for which `pred` answers `wanted`. `out` may trail `first` in one range. */
const filterLoop = perLane(
  () =>
    <T, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: out }: Span<T, unknown, D>,
      pred: Predicate<T>,
      wanted: boolean,
    ): D => {
      for (; !a.same(first, last); first = a.next(first)) {
        const value = a.read(first);
        if (!pred(value) !== wanted) out = b.put(out, value);
      }
      return out;
    },
);

function removeWhere<T, I>(range: Span<T, I>, test: Test<T>): I {
  const { access: a, last } = range;
  const gap = findFirst(range, test);
  if (a.same(gap, last)) return range.wrap(last);
  return range.wrap(
    filterLoop[test.lane](range.part(a.next(gap), last), range.part(gap, last), test.pred, false),
  );
}

/**
 * Moves the elements that do not equal `value` to the front, in order. The container keeps its
 * length: give the result to {@link erase}.
 *
 * @returns The end of the elements kept. What follows it is left over.
 * @keepsTiesInOrder
 * @complexity Exactly n comparisons.
 * @example
 * const xs = [1, 0, 2, 0];
 * erase(xs, remove(begin(xs), end(xs), 0));
 * xs; // => [1, 2]
 */
export function remove<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  value: NoInfer<T>,
): I {
  const range = unwrap<T, I>('remove', first, last, FORWARD | WRITE);
  return removeWhere(range, matching(value, range));
}

/**
 * Moves the elements that fail `pred` to the front, in order.
 *
 * @returns The end of the elements kept. What follows it is left over.
 * @keepsTiesInOrder
 * @complexity Exactly n calls of `pred`.
 * @example
 * const xs = [1, -2, 3];
 * erase(xs, removeIf(begin(xs), end(xs), (n) => n < 0));
 * xs; // => [1, 3]
 */
export function removeIf<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  const range = unwrap<T, I>('removeIf', first, last, FORWARD | WRITE);
  return removeWhere(range, satisfying('removeIf', pred, range));
}

/**
 * Copies the elements that do not equal `value`, in order.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity Exactly n comparisons.
 * @example
 * removeCopy(begin('a b c'), end('a b c'), stringBuilder(), ' ').toString(); // => 'abc'
 */
export function removeCopy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  value: NoInfer<T>,
): O {
  const range = unwrap('removeCopy', first, last, INPUT);
  const target = unwrapOutputUpTo<T, O>('removeCopy', out, range);
  const { lane, pred } = matching(value, range, target);
  return target.wrap(filterLoop[lane](range, target, pred, false));
}

/**
 * Copies the elements that fail `pred`, in order.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity Exactly n calls of `pred`.
 * @example
 * removeCopyIf(begin('a1b2'), end('a1b2'), stringBuilder(), (c) => c <= '9').toString(); // => 'ab'
 */
export function removeCopyIf<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  pred: Predicate<T>,
): O {
  return filterAs<T, O>('removeCopyIf', first, last, out, pred, false);
}

/**
 * Copies the elements that pass `pred`, in order.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity Exactly n calls of `pred`.
 * @example
 * const odd: number[] = [];
 * copyIf(counting(0), counting(6), backInserter(odd), (n) => n % 2 === 1);
 * odd; // => [1, 3, 5]
 */
export function copyIf<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  pred: Predicate<T>,
): O {
  return filterAs<T, O>('copyIf', first, last, out, pred, true);
}

function filterAs<T, O>(
  name: string,
  first: InputIterator<T>,
  last: unknown,
  out: O & Writer<T>,
  pred: Predicate<T>,
  wanted: boolean,
): O {
  const range = unwrap(name, first, last, INPUT);
  const target = unwrapOutputUpTo<T, O>(name, out, range);
  return target.wrap(
    filterLoop[range.lane](range, target, requireSyncPredicate(name, pred), wanted),
  );
}
