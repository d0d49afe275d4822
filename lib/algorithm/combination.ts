import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import { orderFor } from '../engine/order.js';
import { swap } from '../engine/swap.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import type { Less } from '../functional/comparator.js';
import { BIDI, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter } from '../iterator/concepts.js';
import { reverseLoop } from './reverse.js';

/** Rotates two stretches as if they were joined, so that the second's elements come first. */
const rotateAcrossGap = perLane(
  (lane) =>
    <T, C>(a: Access<T, C>, first1: C, last1: C, first2: C, last2: C): void => {
      reverseLoop[lane](a, first1, last1);
      reverseLoop[lane](a, first2, last2);
      // Then reverse the whole: across the gap while both have elements, and then what is left.
      for (; !a.same(first1, last1) && !a.same(first2, last2); first1 = a.next(first1)) {
        swap[lane](a, first1, (last2 = a.prev(last2)));
      }
      reverseLoop[lane](a, first1, last1);
      reverseLoop[lane](a, first2, last2);
    },
);

const combinationLoop = perLane(
  (lane) =>
    <T, C>(a: Access<T, C>, first: C, middle: C, last: C, less: Less<T>): boolean => {
      if (a.same(middle, last)) return false;
      const top = a.prev(last);
      // The last chosen element that can grow takes the least one left over that is greater.
      for (let chosen = middle; !a.same(chosen, first);) {
        chosen = a.prev(chosen);
        const value = a.read(chosen);
        if (!less(value, a.read(top))) continue;
        let heir = middle;
        while (!a.same(heir, top) && !less(value, a.read(heir))) heir = a.next(heir);
        swap[lane](a, chosen, heir);
        rotateAcrossGap[lane](a, a.next(chosen), middle, a.next(heir), last);
        return true;
      }
      rotateAcrossGap[lane](a, first, middle, middle, last);
      return false;
    },
);

/**
 * Steps `[first, middle)` to the next choice of that many elements, in lexicographic order. Both it
 * and `[middle, last)` must be sorted, and stay so: start from a sorted range.
 *
 * @returns False if it held the last choice and has wrapped round to the sorted range.
 * @complexity O(n) comparisons and swaps.
 * @example
 * const xs = [1, 2, 3, 4];
 * nextCombination(begin(xs), begin(xs).advance(2), end(xs)); // => true
 * xs; // => [1, 3, 2, 4]
 */
export function nextCombination<T>(
  first: BidiReadWriter<T>,
  middle: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
  comp?: Comparator<T>,
): boolean {
  const range = unwrap<T, unknown>('nextCombination', first, last, BIDI | WRITE);
  const split = unwrapMiddle('nextCombination', 'middle', range, middle);
  const { lane, less } = orderFor('nextCombination', comp, range);
  return combinationLoop[lane](range.access, range.first, split, range.last, less);
}
