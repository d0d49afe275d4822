import * as algorithm from '../index.js';
import type { BinaryPredicate, Predicate } from '../functional/callbacks.js';
import type { OutputIterator } from '../iterator/concepts.js';
import { bounds, over } from './bounds.js';
import { equality, hasKey, predicate } from './project.js';
import type {
  InputRange,
  Item,
  MutableForwardRange,
  PositionIn,
  Projection,
  Seen,
} from './types.js';

/**
 * {@link halfopen!remove} over a whole range.
 *
 * @returns The end of the elements kept. What follows it is left over.
 * @complexity Exactly n comparisons.
 * @example
 * const xs = [1, 0, 2];
 * erase(xs, ranges.remove(xs, 0));
 * xs; // => [1, 2]
 */
export function remove<R extends MutableForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return proj === undefined
    ? algorithm.remove(...bounds('remove', range), value as Item<R>)
    : removeIf(range, hasKey('remove', value, proj));
}

/**
 * {@link halfopen!removeIf} over a whole range.
 *
 * @returns The end of the elements kept. What follows it is left over.
 * @complexity Exactly n calls of `pred`.
 * @example
 * const xs = [1, -2, 3];
 * erase(xs, ranges.removeIf(xs, (n) => n < 0));
 * xs; // => [1, 3]
 */
export function removeIf<R extends MutableForwardRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.removeIf(...bounds('removeIf', range), predicate('removeIf', pred, proj));
}

/**
 * {@link halfopen!removeCopy} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n comparisons.
 * @example
 * ranges.removeCopy('a b', stringBuilder(), ' ').toString(); // => 'ab'
 */
export function removeCopy<R extends InputRange, O extends OutputIterator<Item<R>>, K = Item<R>>(
  range: R,
  out: O,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): O {
  return proj === undefined
    ? over('removeCopy', range, (first, last) =>
        algorithm.removeCopy(first, last, out, value as Item<R>),
      )
    : removeCopyIf(range, out, hasKey('removeCopy', value, proj));
}

/**
 * {@link halfopen!removeCopyIf} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n calls of `pred`.
 * @example
 * ranges.removeCopyIf('a1b2', stringBuilder(), (c) => c <= '9').toString(); // => 'ab'
 */
export function removeCopyIf<R extends InputRange, O extends OutputIterator<Item<R>>, K = Item<R>>(
  range: R,
  out: O,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): O {
  return over('removeCopyIf', range, (first, last) =>
    algorithm.removeCopyIf(first, last, out, predicate('removeCopyIf', pred, proj)),
  );
}

/**
 * {@link halfopen!unique} over a whole range.
 *
 * @returns The end of the elements kept. What follows it is left over.
 * @complexity Exactly n - 1 calls of `pred`.
 * @example
 * const xs = [1, -1, 2];
 * erase(xs, ranges.unique(xs, undefined, Math.abs));
 * xs; // => [1, 2]
 */
export function unique<R extends MutableForwardRange, K = Item<R>>(
  range: R,
  pred?: BinaryPredicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.unique(...bounds('unique', range), equality('unique', pred, proj, proj));
}

/**
 * {@link halfopen!uniqueCopy} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n - 1 calls of `pred`.
 * @example
 * ranges.uniqueCopy('balloon', stringBuilder()).toString(); // => 'balon'
 */
export function uniqueCopy<R extends InputRange, O extends OutputIterator<Item<R>>, K = Item<R>>(
  range: R,
  out: O,
  pred?: BinaryPredicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): O {
  return over('uniqueCopy', range, (first, last) =>
    algorithm.uniqueCopy(first, last, out, equality('uniqueCopy', pred, proj, proj)),
  );
}
