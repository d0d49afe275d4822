import { matching } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Predicate } from '../functional/callbacks.js';
import { equalTo } from '../functional/equality.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import { requireSyncPredicate } from '../iterator/checks.js';
import type { ForwardReadWriter, InputIterator, OutputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { transformInto } from './transform.js';

const replaceLoop = perLane(
  () =>
    <T, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      pred: Predicate<T>,
      newValue: T,
    ): void => {
      for (; !a.same(first, last); first = a.next(first)) {
        if (pred(a.read(first))) a.write(first, newValue);
      }
    },
);

/**
 * Writes `newValue` over each element that equals `oldValue`.
 *
 * @complexity Exactly n comparisons.
 * @example
 * const xs = [1, NaN, 3];
 * replace(begin(xs), end(xs), NaN, 0);
 * xs; // => [1, 0, 3]
 */
export function replace<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  oldValue: NoInfer<T>,
  newValue: NoInfer<T>,
): void {
  const range = unwrap<T, unknown>('replace', first, last, FORWARD | WRITE);
  const { lane, pred } = matching(oldValue, range);
  replaceLoop[lane](range, pred, newValue);
}

/**
 * Writes `newValue` over each element that passes `pred`.
 *
 * @complexity Exactly n calls of `pred`.
 * @example
 * const xs = [1, -2, 3];
 * replaceIf(begin(xs), end(xs), (n) => n < 0, 0);
 * xs; // => [1, 0, 3]
 */
export function replaceIf<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: Predicate<T>,
  newValue: NoInfer<T>,
): void {
  const range = unwrap<T, unknown>('replaceIf', first, last, FORWARD | WRITE);
  replaceLoop[range.lane](range, requireSyncPredicate('replaceIf', pred), newValue);
}

/**
 * Copies a range, with `newValue` in place of each element that equals `oldValue`.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n comparisons.
 * @example
 * replaceCopy(begin('a b'), end('a b'), stringBuilder(), ' ', '_').toString(); // => 'a_b'
 */
export function replaceCopy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  oldValue: NoInfer<T>,
  newValue: NoInfer<T>,
): O {
  const range = unwrap('replaceCopy', first, last, INPUT);
  return transformInto<T, T, O>('replaceCopy', range, out, (value) =>
    equalTo(value, oldValue) ? newValue : value,
  );
}

/**
 * Copies a range, with `newValue` in place of each element that passes `pred`.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n calls of `pred`.
 * @example
 * replaceCopyIf(begin('a1'), end('a1'), stringBuilder(), (c) => c <= '9', '#').toString(); // => 'a#'
 */
export function replaceCopyIf<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  pred: Predicate<T>,
  newValue: NoInfer<T>,
): O {
  const range = unwrap('replaceCopyIf', first, last, INPUT);
  requireSyncPredicate('replaceCopyIf', pred);
  return transformInto<T, T, O>('replaceCopyIf', range, out, (value) =>
    pred(value) ? newValue : value,
  );
}
