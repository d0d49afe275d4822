import { binarySearchIn, equalRangeIn, partitionPointIn } from '../algorithm/binary-search.js';
import type { Comparator, Predicate } from '../functional/callbacks.js';
import { passing, projection } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import { boundOf } from './bounds.js';
import { spanOf } from './span.js';
import type { ForwardRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * @example
 * ranges.lowerBound(['fig', 'pear', 'kiwi'], 4, undefined, (word) => word.length).index; // => 1
 */
export function lowerBound<R extends ForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R>;
export function lowerBound<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp: Comparator<Seen<R, K>, V>,
  proj?: Projection<R, K>,
): PositionIn<R>;
export function lowerBound<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp?: Comparator<K, V>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return boundOf('lowerBound', range, value, comp, proj, false);
}

/**
 * @example
 * ranges.upperBound([1, 2, 2, 3], 2).index; // => 3
 */
export function upperBound<R extends ForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R>;
export function upperBound<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp: Comparator<V, Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R>;
export function upperBound<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp?: Comparator<V, K>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return boundOf('upperBound', range, value, comp, proj, true);
}

/**
 * @example
 * ranges.equalRange([1, 2, 2, 3], 2).map((it) => it.index); // => [1, 3]
 */
export function equalRange<R extends ForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): [PositionIn<R>, PositionIn<R>];
export function equalRange<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp: Comparator<Seen<R, K> | V>,
  proj?: Projection<R, K>,
): [PositionIn<R>, PositionIn<R>];
export function equalRange<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp?: Comparator<K | V>,
  proj?: Projection<R, K>,
): [PositionIn<R>, PositionIn<R>] {
  return equalRangeIn(
    spanOf('equalRange', range, FORWARD),
    value,
    comp,
    projection('equalRange', proj),
  );
}

/**
 * @example
 * ranges.binarySearch([1, 3, 5], 4); // => false
 */
export function binarySearch<R extends ForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean;
export function binarySearch<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp: Comparator<Seen<R, K> | V>,
  proj?: Projection<R, K>,
): boolean;
export function binarySearch<R extends ForwardRange, V, K = Item<R>>(
  range: R,
  value: V,
  comp?: Comparator<K | V>,
  proj?: Projection<R, K>,
): boolean {
  return binarySearchIn(
    spanOf('binarySearch', range, FORWARD),
    value,
    comp,
    projection('binarySearch', proj),
  );
}

/**
 * @example
 * ranges.partitionPoint([2, 4, 1], (n) => n % 2 === 0).index; // => 2
 */
export function partitionPoint<R extends ForwardRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return partitionPointIn(
    spanOf('partitionPoint', range, FORWARD),
    passing('partitionPoint', pred, proj),
  );
}
