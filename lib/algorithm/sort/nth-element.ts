import type { Access } from '../../engine/access.js';
import { type Order, orderFor } from '../../engine/order.js';
import { swap } from '../../engine/swap.js';
import { unwrapMiddle } from '../../engine/unwrap-middle.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { halve } from '../sift.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { choosePivot, lessAt, partitionAround } from './pivot.js';
import { rearrangeDirectly } from './unmirrored.js';

/** Above this size, a well-placed pivot is worth a selection of its own. */
const MIN_SAMPLED = 1024;

/**
 * Quickselect with a budget (Musser's introselect). Once the splits have gone over the range a few
 * times, the pivots are medians of medians, each sure to discard a share of what is left.
 */
function select<T>(
  a: Access<T, number>,
  first: number,
  nth: number,
  last: number,
  order: Order<T>,
): void {
  const { lane, less } = order;
  let budget = 4 * (last - first);
  let followsPivot = false;
  while (last - first > SMALL) {
    const size = last - first;
    const careful = (budget -= size) < 0;
    let pivot: number;
    if (careful) pivot = medianOfMedians(a, first, last, order);
    else if (size > MIN_SAMPLED) pivot = pivotFromSample(a, first, nth, last, order);
    else pivot = choosePivot(a, first, last, order);

    const isLeast: boolean = !careful && followsPivot && !lessAt[lane](a, first - 1, pivot, less);
    let place = partitionAround[lane](a, first, last, pivot, less, isLeast);
    if (nth < place) {
      if (isLeast) return;
      last = place;
    } else {
      // The guarantee counts on the pivot's equals going too.
      if (careful) place = partitionAround[lane](a, place, last, place, less, true);
      if (nth <= place) return;
      first = place + 1;
      followsPivot = true;
    }
    // Only an unlawful comparator lets a median of medians fail, and then no order is right.
    if (careful && last - first > 0.7 * size + 6) return;
  }
  insertionSort[lane](a, first, last, less);
}

/**
 * A pivot that likely falls just past `nth`, on the side that leaves `nth` in the smaller part
 * (Floyd and Rivest). Two such splits leave little of the range.
 */
function pivotFromSample<T>(
  a: Access<T, number>,
  first: number,
  nth: number,
  last: number,
  order: Order<T>,
): number {
  const size = last - first;
  const stride = Math.floor(2 * Math.cbrt(size));
  const count = Math.floor(size / stride);
  for (let i = 1; i < count; i++) swap[order.lane](a, first + i, first + i * stride);
  const share = (nth - first) / size;
  const margin = 1 + 2 * Math.sqrt(count * share * (1 - share));
  const pivot = first + Math.floor(share * count + (share < 0.5 ? margin : -margin));
  select(a, first, pivot, first + count, order);
  return pivot;
}

/** A pivot with three tenths of the range on each side (Blum, Floyd, Pratt, Rivest and Tarjan). */
function medianOfMedians<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  order: Order<T>,
): number {
  const { lane, less } = order;
  let medians = first;
  for (let group = first; group + 5 <= last; group += 5) {
    insertionSort[lane](a, group, group + 5, less);
    swap[lane](a, medians++, group + 2);
  }
  const middle = first + halve(medians - first);
  select(a, first, middle, medians, order);
  return middle;
}

/**
 * Puts at `nth` the element that a sort would put there, with none greater before it and none less
 * after it. If `nth` is `last`, nothing happens.
 *
 * @mayReorderTies
 * @complexity O(n) comparisons at worst, no extra memory but the stack.
 * @example
 * const xs = [5, 1, 4, 2, 3];
 * nthElement(begin(xs), begin(xs).advance(2), end(xs));
 * xs[2]; // => 3
 */
export function nthElement<T>(
  first: RandomAccessReadWriter<T>,
  nth: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const whole = unwrapIndexed<T, unknown>('nthElement', first, last, WRITE);
  const offset = unwrapMiddle('nthElement', 'nth', whole, nth) - whole.first;
  rearrangeDirectly(whole, (range) => {
    const { access, first, last } = range;
    const order = orderFor('nthElement', comp, range);
    if (first + offset < last) select(access, first, first + offset, last, order);
  });
}
