import { orderLane } from '../../engine/choose-lane.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { isDefaultOrder, keyingOf, toLess } from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { runEnd } from './is-sorted.js';
import { sortByKey } from './key-sort.js';
import { mergeSort } from './merge-sort.js';
import { hasNegativeZero, sortNumbers } from './number-sort.js';
import { rearrangeDirectly } from './unmirrored.js';

/**
 * Sorts a range in place, and keeps equal elements in their order.
 *
 * @complexity O(n log r) comparisons for input made of r rising or falling runs, with one copy of
 * the range as scratch. A numeric `by` key adds three numbers per element of a plain array.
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
  const whole = unwrapIndexed<T, unknown>('stableSort', first, last, WRITE);
  const less = toLess('stableSort', comp);
  rearrangeDirectly(whole, (range) => {
    if (range.array && (isDefaultOrder(less) || keyingOf(comp))) {
      if (
        runEnd[orderLane(less, range)](range.access, range.first, range.last, less, false) ===
        range.last
      )
        return;
      if (
        isDefaultOrder(less) &&
        !hasNegativeZero[range.directLane](range) &&
        sortNumbers(range, less)
      )
        return;
      if (Array.isArray(range.array) && sortByKey(range, keyingOf(comp))) return;
    }
    mergeSort(range, less);
  });
}
