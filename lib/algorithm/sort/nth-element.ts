import type { Access } from '../../engine/access.js';
import { orderLane } from '../../engine/choose-lane.js';
import { perLane } from '../../engine/lanes.js';
import { swap } from '../../engine/swap.js';
import { unwrapMiddle } from '../../engine/unwrap-middle.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { type Less, toLess } from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { halve } from '../sift.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { choosePivot, partitionAround } from './pivot.js';
import { rearrangeDirectly } from './unmirrored.js';

/**
 * Quickselect with a budget (Musser's introselect). Once the splits have gone over the range a few
 * times, the pivots are medians of medians, each sure to discard a share of what is left.
 */
const select = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, nth: number, last: number, less: Less<T>): void => {
      let budget = 4 * (last - first);
      let hasFloor = false;
      while (last - first > SMALL) {
        const size = last - first;
        const careful = (budget -= size) < 0;
        const pivot = careful
          ? medianOfMedians[lane](a, first, last, less)
          : choosePivot[lane](a, first, last, less);
        const isLeast: boolean = !careful && hasFloor && !less(a.read(first - 1), a.read(pivot));
        let place = partitionAround[lane](a, first, last, pivot, less, isLeast);
        if (nth < place) {
          if (isLeast) return;
          last = place;
        } else {
          // The guarantee counts on the pivot's equals going too.
          if (careful) place = partitionAround[lane](a, place, last, place, less, true);
          if (nth <= place) return;
          first = place + 1;
          hasFloor = true;
        }
        // Only an unlawful comparator lets a median of medians fail, and then no order is the right one.
        if (careful && last - first > 0.7 * size + 6) return;
      }
      insertionSort[lane](a, first, first + 1, last, less);
    },
);

/** A pivot with at least three tenths of the range on each side (Blum, Floyd, Pratt, Rivest, Tarjan). */
const medianOfMedians = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, last: number, less: Less<T>): number => {
      let medians = first;
      for (let group = first; group + 5 <= last; group += 5) {
        insertionSort[lane](a, group, group + 1, group + 5, less);
        swap[lane](a, medians++, group + 2);
      }
      const middle = first + halve(medians - first);
      select[lane](a, first, middle, medians, less);
      return middle;
    },
);

/**
 * Puts at `nth` the element that a sort would put there, with none greater before it and none less
 * after it. If `nth` is `last`, nothing happens.
 *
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
  const less = toLess('nthElement', comp);
  if (offset === whole.size()) return;
  rearrangeDirectly(whole, (range) => {
    select[orderLane(less, range)](
      range.access,
      range.first,
      range.first + offset,
      range.last,
      less,
    );
  });
}
