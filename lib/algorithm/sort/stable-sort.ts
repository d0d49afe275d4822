import { orderFor } from '../../engine/order.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { isDefaultOrder, keyingOf } from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { runEnd } from './is-sorted.js';
import { sortByKey } from './key-sort.js';
import { mergeSort } from './merge-sort.js';
import { sortNumbers } from './number-sort.js';
import { MIN_RADIX } from './radix-sort.js';
import { rearrangeDirectly } from './unmirrored.js';

/**
 * Sorts a range in place, and keeps equal elements in their order.
 *
 * @keepsTiesInOrder
 * @complexity O(n log r) comparisons for input made of r rising or falling runs, with one copy of
 * the range as scratch.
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
  rearrangeDirectly(whole, (range) => {
    const { array, access, first, last } = range;
    const order = orderFor('stableSort', comp, range);
    if (isDefaultOrder(comp) || keyingOf(comp)) {
      // These two ways ignore what order there is, so sorted input must not reach them.
      const long = array && last - first >= MIN_RADIX;
      if (long && runEnd[order.lane](access, first, last, order.less) === last) return;
      if (sortNumbers(range, comp, true)) return;
      if (Array.isArray(array) && sortByKey(range, comp, order)) return;
    }
    mergeSort(range, order);
  });
}
