import { perLane } from '../engine/per-lane.js';
import { shortcut } from '../engine/shortcuts.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrap } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { opposite, orderOf } from '../functional/comparator.js';
import { BIDI, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';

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
  return (
    permuteShortcut.between('nextPermutation', first, last, comp) ??
    permuteIn(
      unwrap('nextPermutation', first, last, BIDI | WRITE),
      orderOf('nextPermutation', comp),
    )
  );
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
  return (
    permuteShortcut.between('prevPermutation', first, last, comp, true) ??
    permuteIn(
      unwrap('prevPermutation', first, last, BIDI | WRITE),
      opposite(orderOf('prevPermutation', comp)),
    )
  );
}

/**
 * Steps `[first, middle)` to the next choice of that many elements, in lexicographic order. Both it
 * and `[middle, last)` must be sorted, and stay so: start from a sorted range.
 *
 * @param middle The position after the chosen elements.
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
  const range = unwrap('nextCombination', first, last, BIDI | WRITE);
  return nextCombinationIn(range, orderOf('nextCombination', comp), unwrapMiddle(range, middle));
}

export const permuteShortcut = shortcut(loops.nextPermutation, ordering);
export const permuteIn = perLane(loops.nextPermutation, ordering);
export const nextCombinationIn = perLane(loops.nextCombination, ordering);
