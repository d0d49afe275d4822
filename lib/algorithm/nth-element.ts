import type { IndexSpan } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { WRITE } from '../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { rearrangeDirectly } from '../sorting/reverse.js';

/**
 * Puts at `nth` the element that a sort would put there, with none greater before it and none less
 * after it. If `nth` is `last`, nothing happens.
 *
 * @param nth The position that is to hold its element of the sorted order.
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
  const range = unwrapIndexed('nthElement', first, last, WRITE);
  nthElementIn(range, unwrapMiddle(range, nth, 'nth'), orderOf('nthElement', comp));
}

const selecting = perCallback(loops.nthElement, ordering, (size) => 2 * size);

export function nthElementIn(range: IndexSpan, nth: number, order: Recipe): void {
  if (nth < range.last)
    rearrangeDirectly(range, (direct) =>
      selecting(direct, order, direct.first + nth - range.first),
    );
}
