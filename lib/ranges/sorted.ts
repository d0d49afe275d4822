// Sorting that leaves its input alone. C++ has none of these.
import { elementsOf } from '../algorithm/collect.js';
import { spanOfArray } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { opposite, orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { requireCount } from '../iterator/checks.js';
import * as loops from '../loops/index.js';
import { sortedPositions } from '../sorting/keyed.js';
import { stableSortIn } from '../sorting/sort.js';
import { over } from './span.js';
import type { InputRange, Item, Projection, Seen } from './types.js';

/**
 * Sorts a copy of any iterable, and keeps equal elements in their order.
 *
 * @returns A new array.
 * @complexity O(n log r) comparisons for input made of r rising or falling runs.
 * @example
 * ranges.sorted(new Set(['pear', 'fig', 'kiwi']), undefined, (word) => word.length); // => ['fig', 'pear', 'kiwi']
 */
export function sorted<R extends InputRange, K = Item<R>>(
  iterable: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  const order = orderOf('sorted', comp, proj);
  const values = over('sorted', iterable, elementsOf);
  stableSortIn(spanOfArray('sorted', values), order);
  return values;
}

/**
 * Finds the order that a stable sort would give, and moves nothing.
 *
 * @returns The offset of the least element, then that of the next, and so on.
 * @complexity O(n log r) comparisons for input made of r rising or falling runs.
 * @example
 * [...ranges.sortedIndices([30, 10, 20])]; // => [1, 2, 0]
 */
export function sortedIndices<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Uint32Array {
  const order = orderOf('sortedIndices', comp, proj);
  return over('sortedIndices', range, (span) =>
    sortedPositions(span.isIndexed() ? span : spanOfArray(span.name, elementsOf(span)), order),
  );
}

/**
 * Picks the `k` least elements of any iterable, or all if there are fewer.
 *
 * @param k How many elements to pick.
 * @returns A new array, the least first. Equal elements keep their order.
 * @complexity One pass, with O(n log k) comparisons at worst and room for about 2k elements.
 * @example
 * ranges.smallest([5, 1, 4, 2], 2); // => [1, 2]
 */
export function smallest<R extends InputRange, K = Item<R>>(
  iterable: R,
  k: number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  return over('smallest', iterable, leastOf, k, orderOf('smallest', comp, proj));
}

/**
 * Picks the `k` greatest elements of any iterable, or all if there are fewer. By default `NaN`,
 * `null` and `undefined` count as the greatest; pass `missingFirst` to have them picked last.
 *
 * @param k How many elements to pick.
 * @returns A new array, the greatest first. Equal elements keep their order.
 * @complexity One pass, with O(n log k) comparisons at worst and room for about 2k elements.
 * @example
 * ranges.largest(['fig', 'pear', 'kiwi'], 2, undefined, (word) => word.length); // => ['pear', 'kiwi']
 */
export function largest<R extends InputRange, K = Item<R>>(
  iterable: R,
  k: number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  return over('largest', iterable, leastOf, k, opposite(orderOf('largest', comp, proj)));
}

const keepingCandidates = perCallback(loops.keepCandidates, ordering);

/** Pruning this many more elements than are wanted is worth a sort. */
const MIN_SPARE = 32;

function leastOf<T>(range: Span<T>, k: number, order: Recipe): T[] {
  const kept: T[] = [];
  if (k !== Infinity && requireCount(range.name, 'k', k) === 0) return kept;
  const prune = (): T => {
    stableSortIn(spanOfArray(range.name, kept), order);
    kept.length = Math.min(kept.length, k);
    return kept.at(-1)!;
  };
  keepingCandidates(range, order, kept, k + Math.max(k, MIN_SPARE), prune);
  prune();
  return kept;
}
