import { orderLane } from '../../engine/choose-lane.js';
import type { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import {
  isDefaultOrder,
  type Keying,
  keyingOf,
  type Less,
  toLess,
} from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { MIN_BUCKETED } from './bucket-sort.js';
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
    if (!sortByValue(range, less, keyingOf(comp))) mergeSort(range, less);
  });
}

/** Sorts a long array by its numbers or its keys where that is stable, or declines. */
function sortByValue<T>(
  range: Span<T, unknown, number>,
  less: Less<T>,
  keying: Keying<T> | undefined,
): boolean {
  const { array, access, first, last, directLane } = range;
  if (!array || last - first < MIN_BUCKETED || !(keying || isDefaultOrder(less))) return false;
  if (runEnd[orderLane(less, range)](access, first, last, less, false) === last) return true;
  if (keying) return Array.isArray(array) && sortByKey(range, keying);
  return !hasNegativeZero[directLane](range) && sortNumbers(range, less);
}
