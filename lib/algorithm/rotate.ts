import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import { swap } from '../engine/swap.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrap } from '../engine/unwrap.js';
import { FORWARD, WRITE } from '../iterator/abilities.js';
import type { ForwardReadWriter, Reader } from '../iterator/concepts.js';

/**
 * Swaps the shorter part into place and goes on with the rest (Gries and Mills). Steps forward
 * only.
 */
const rotateLoop = perLane((lane) => <T, C>(a: Access<T, C>, first: C, middle: C, last: C): C => {
  if (a.same(first, middle)) return last;
  if (a.same(middle, last)) return first;
  let result: C | undefined;
  for (let next = middle; !a.same(first, next);) {
    swap[lane](a, first, next);
    first = a.next(first);
    next = a.next(next);
    if (a.same(first, middle)) middle = next;
    if (a.same(next, last)) {
      result ??= first;
      if (a.same(middle, last)) break;
      next = middle;
    }
  }
  return result as C;
});

/**
 * Rotates `[first, last)` left, so that `middle` becomes its first element.
 *
 *     a b c d e  →  c d e a b
 *         ^middle         ^result
 *
 * @returns Where the element at `first` ended up.
 * @complexity At most n swaps, no extra memory.
 * @example
 * const xs = [1, 2, 3, 4, 5];
 * rotate(begin(xs), begin(xs).advance(2), end(xs)).index; // => 3
 * xs; // => [3, 4, 5, 1, 2]
 */
export function rotate<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  middle: I,
  last: I,
): I {
  const range = unwrap<T, I>('rotate', first, last, FORWARD | WRITE);
  const split = unwrapMiddle('rotate', 'middle', range, middle);
  return range.wrap(rotateLoop[range.directLane](range.access, range.first, split, range.last));
}
