import * as algorithm from '../index.js';
import type { Comparator } from '../functional/callbacks.js';
import { toLess } from '../functional/comparator.js';
import { bounds } from './bounds.js';
import { crossOrder, keyOf } from './project.js';
import type { ForwardRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * {@link halfopen!lowerBound} over a whole range.
 *
 * @returns The first position whose element is not less than `value`, or `last`.
 * @complexity At most log₂ n + 1 comparisons; O(n) steps without random access.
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
  return algorithm.lowerBound(
    ...bounds('lowerBound', range),
    value,
    crossOrder<Item<R>, V, K, V>('lowerBound', comp, proj, undefined),
  );
}

/**
 * {@link halfopen!upperBound} over a whole range.
 *
 * @returns The first position whose element is greater than `value`, or `last`.
 * @complexity At most log₂ n + 1 comparisons; O(n) steps without random access.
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
  return algorithm.upperBound(
    ...bounds('upperBound', range),
    value,
    crossOrder<V, Item<R>, V, K>('upperBound', comp, undefined, proj),
  );
}

/**
 * Stands in for the value sought where an order meets it on either side, as it is not projected.
 */
const SOUGHT = Symbol();

function seeking<T, K, V>(
  name: string,
  value: V,
  comp: Comparator<K | V> | undefined,
  proj: ((value: T) => K) | undefined,
): [unknown, Comparator<unknown>] {
  if (proj === undefined) return [value, toLess(name, comp) as Comparator<unknown>];
  const keyOfElement = keyOf(name, proj);
  const key = (x: unknown): K | V => (x === SOUGHT ? value : keyOfElement(x as T));
  return [SOUGHT, crossOrder(name, comp, key, key)];
}

/**
 * {@link halfopen!equalRange} over a whole range.
 *
 * @returns The lower bound and the upper bound.
 * @complexity At most 2 log₂ n + 2 comparisons; O(n) steps without random access.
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
  return algorithm.equalRange(
    ...bounds('equalRange', range),
    ...seeking('equalRange', value, comp, proj),
  );
}

/**
 * {@link halfopen!binarySearch} over a whole range.
 *
 * @returns Whether an element ties with `value`.
 * @complexity At most log₂ n + 2 comparisons; O(n) steps without random access.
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
  return algorithm.binarySearch(
    ...bounds('binarySearch', range),
    ...seeking('binarySearch', value, comp, proj),
  );
}
