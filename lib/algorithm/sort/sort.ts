import { type Order, orderFor } from '../../engine/order.js';
import type { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { opposite } from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { reverseLoop } from '../reverse.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { runEnd } from './is-sorted.js';
import { sortByKey } from './key-sort.js';
import { mergeSort } from './merge-sort.js';
import { sortNumbers } from './number-sort.js';
import { lessAt } from './pivot.js';
import { quicksort } from './quicksort.js';
import { rearrangeDirectly } from './unmirrored.js';

/** The most elements of a typed array whose keys fit in the scratch that `sort` allows itself. */
const MAX_KEYED_TYPED = 2 ** 20;

/** Below this size, a merge buffer costs more than it saves. */
const MIN_MERGED = 96;

/** Finishes a range that is one run, rising or falling, and says whether it was. */
function finishRun<T>(
  range: Span<T, unknown, number>,
  comp: Comparator<T> | undefined,
  order: Order<T>,
): boolean {
  const { access: a, first, last } = range;
  const falling = lessAt[order.lane](a, last - 1, first, order.less);
  const { lane, less } = falling ? orderFor('sort', opposite(comp), range) : order;
  if (runEnd[lane](a, first, last, less) < last) return false;
  if (falling) reverseLoop[lane](a, first, last);
  return true;
}

/**
 * Sorts a range in place. Equal elements may change their order; {@link stableSort} keeps it.
 *
 * @mayReorderTies
 * @complexity O(n log n) comparisons at worst, and n on sorted, reversed or all-equal input. The
 * scratch is at most 32 MiB for a typed array, and one copy for a plain one.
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
  const whole = unwrapIndexed<T, unknown>('sort', first, last, WRITE);
  rearrangeDirectly(whole, (range) => {
    const order = orderFor('sort', comp, range);
    if (range.size() <= SMALL)
      return insertionSort[order.lane](range.access, range.first, range.last, order.less);
    if (finishRun(range, comp, order) || sortNumbers(range, comp, false)) return;
    const plain = Array.isArray(range.array);
    if ((plain || range.size() <= MAX_KEYED_TYPED) && sortByKey(range, comp, order)) return;
    // Where a comparison is a call, merging wins by making the fewest.
    if (plain && range.size() >= MIN_MERGED) mergeSort(range, order);
    else quicksort(range, order);
  });
}
