import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import { orderFor } from '../engine/order.js';
import { swap } from '../engine/swap.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import { type Less, opposite } from '../functional/comparator.js';
import { BIDI, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter } from '../iterator/concepts.js';
import { reverseLoop } from './reverse.js';

/** Steps to the next order (Narayana Pandita). */
const permuteLoop = perLane(
  (lane) =>
    <T, C>(a: Access<T, C>, first: C, last: C, less: Less<T>): boolean => {
      if (a.same(first, last)) return false;
      // The tail that only falls is in its last order, so the element before it has to change.
      for (let tail = a.prev(last); !a.same(tail, first); tail = a.prev(tail)) {
        const pivot = a.prev(tail);
        const value = a.read(pivot);
        if (!less(value, a.read(tail))) continue;
        let heir = a.prev(last);
        while (!a.same(heir, tail) && !less(value, a.read(heir))) heir = a.prev(heir);
        swap[lane](a, pivot, heir);
        reverseLoop[lane](a, tail, last);
        return true;
      }
      reverseLoop[lane](a, first, last);
      return false;
    },
);

/**
 * Rearranges a range into its next order, in lexicographic order of orders.
 *
 * @returns False if it was in its last order and has wrapped round to its first, the sorted one.
 * @complexity At most n / 2 + 1 swaps; O(1) on average over all orders.
 * @example
 * const xs = [1, 3, 2];
 * nextPermutation(begin(xs), end(xs)); // => true
 * xs; // => [2, 1, 3]
 */
export function nextPermutation<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
  comp?: Comparator<T>,
): boolean {
  const range = unwrap<T, unknown>('nextPermutation', first, last, BIDI | WRITE);
  const { lane, less } = orderFor('nextPermutation', comp, range);
  return permuteLoop[lane](range.access, range.first, range.last, less);
}

/**
 * Rearranges a range into its previous order.
 *
 * @returns False if it was sorted and has wrapped round to its last order.
 * @complexity At most n / 2 + 1 swaps; O(1) on average over all orders.
 * @example
 * const xs = [1, 2, 3];
 * prevPermutation(begin(xs), end(xs)); // => false
 * xs; // => [3, 2, 1]
 */
export function prevPermutation<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
  comp?: Comparator<T>,
): boolean {
  const range = unwrap<T, unknown>('prevPermutation', first, last, BIDI | WRITE);
  const { lane, less } = orderFor('prevPermutation', opposite(comp), range);
  return permuteLoop[lane](range.access, range.first, range.last, less);
}
