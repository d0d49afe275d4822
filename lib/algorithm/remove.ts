import { across } from '../engine/per-lane.js';
import { seeking } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputForSome } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { asking, testing } from '../functional/bind.js';
import type { Predicate } from '../functional/callbacks.js';
import { failing, inverse, passing, type Recipe } from '../functional/recipe.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import type {
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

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
  return removeIn(range, seeking(range, value));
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
  return removeIn(
    unwrap<T, I>('removeIf', first, last, FORWARD | WRITE),
    passing('removeIf', pred),
  );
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
  return copyIfIn(range, out, inverse(seeking(range, value)));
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
  return copyIfIn(unwrap('removeCopyIf', first, last, INPUT), out, failing('removeCopyIf', pred));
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
  return copyIfIn(unwrap('copyIf', first, last, INPUT), out, passing('copyIf', pred));
}

export const removing = perCallback(loops.removeIf, asking);
const copyingIf = perCallback(loops.copyIf, testing);

export function removeIn<T, I>(range: Span<T, I>, test: Recipe): I {
  return range.wrap(removing(range, test));
}

export function copyIfIn<O>(range: Span<unknown>, out: O, test: Recipe): O {
  const target = outputForSome(range, out);
  return target.wrap(copyingIf(range, across(test, range, target), target.access, target.first));
}
