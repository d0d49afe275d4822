import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import { Span } from '../engine/span.js';
import { swap } from '../engine/swap.js';
import { unwrap } from '../engine/unwrap.js';
import { BIDI, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter } from '../iterator/concepts.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';

export const reverseLoop = perLane((lane) => <T, C>(a: Access<T, C>, first: C, last: C): void => {
  while (!a.same(first, last) && !a.same(first, (last = a.prev(last)))) {
    swap[lane](a, first, last);
    first = a.next(first);
  }
});

/**
 * Reverses a range in place.
 *
 * @complexity Exactly ⌊n / 2⌋ swaps, no extra memory.
 * @example
 * const xs = [1, 2, 3];
 * reverse(begin(xs), end(xs));
 * xs; // => [3, 2, 1]
 */
export function reverse<T>(first: BidiReadWriter<T>, last: BidiReadWriter<T>): void {
  const range = unwrap<T, unknown>('reverse', first, last, BIDI | WRITE);
  const { array, access, directLane, first: from, last: to } = range as Span<T, unknown, number>;
  // The built-ins are faster, once a range is long enough to pay for the call.
  const long = array && to - from > 64;
  if (long && isTypedArray(array)) plainView(array, from, to).reverse();
  else if (long && to - from === array.length) (array as T[]).reverse();
  else reverseLoop[directLane](access, from, to);
}
