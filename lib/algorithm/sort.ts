import { unwrapIndexed } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import { WRITE } from '../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { sortIn, stableSortIn } from '../sorting/sort.js';

/**
 * Sorts a range in place. Equal elements may change their order; {@link stableSort} keeps it.
 *
 * @mayReorderTies
 * @complexity O(n log n) comparisons at worst, and n on sorted, reversed or all-equal input. Values
 * or keys that have a default order take about O(n) steps instead. The scratch is O(n), and at
 * most 32 MiB for a typed array.
 * @example
 * const xs = [10, 9, 1];
 * sort(begin(xs), end(xs));
 * xs; // => [1, 9, 10]
 */
export function sort<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  sortIn(unwrapIndexed('sort', first, last, WRITE), orderOf('sort', comp));
}

/**
 * Sorts a range in place, and keeps equal elements in their order.
 *
 * @keepsTiesInOrder
 * @complexity O(n log r) comparisons for input made of r rising or falling runs, and up to
 * 1.2 n log₂ n for long random input. Values or keys that have a default order take about O(n) steps
 * instead. The scratch is O(n).
 * @example
 * const words = ['pear', 'fig', 'kiwi'];
 * stableSort(begin(words), end(words), by((word) => word.length));
 * words; // => ['fig', 'pear', 'kiwi']
 */
export function stableSort<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  stableSortIn(unwrapIndexed('stableSort', first, last, WRITE), orderOf('stableSort', comp));
}
