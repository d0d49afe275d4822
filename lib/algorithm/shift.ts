import { spanOfArray } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import { FORWARD, STEP_BACK, WRITE } from '../iterator/abilities.js';
import { requireCount } from '../iterator/checks.js';
import type { ForwardReadWriter, Reader } from '../iterator/concepts.js';
import { elementsOf } from './collect.js';
import { copyingBackward, copySpan } from './copy.js';

/**
 * Moves the elements `n` places towards `first`, over the first `n`. If `n` is the whole range or
 * more, nothing moves.
 *
 *     a b c d e  →  c d e d e    (n = 2)
 *                         ^result
 *
 * @param n How many places to move.
 * @returns The end of the elements moved.
 * @complexity One write per element moved.
 * @example
 * const xs = [1, 2, 3, 4];
 * erase(xs, shiftLeft(begin(xs), end(xs), 1));
 * xs; // => [2, 3, 4]
 */
export function shiftLeft<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  n: number,
): I {
  return shiftLeftIn(unwrap<T, I>('shiftLeft', first, last, FORWARD | WRITE), n);
}

/**
 * Moves the elements `n` places towards `last`, over the last `n`. If `n` is the whole range or
 * more, nothing moves.
 *
 *     a b c d e  →  a b a b c    (n = 2)
 *                       ^result
 *
 * @param n How many places to move.
 * @returns The start of the elements moved.
 * @complexity One write per element moved. With forward iterators they pass through a buffer.
 * @example
 * const xs = [1, 2, 3, 4];
 * shiftRight(begin(xs), end(xs), 1).write(0);
 * xs; // => [1, 0, 2, 3]
 */
export function shiftRight<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  n: number,
): I {
  return shiftRightIn(unwrap<T, I>('shiftRight', first, last, FORWARD | WRITE), n);
}

export function shiftLeftIn<I>(range: Span<unknown, I>, n: number): I {
  if (requireCount('shiftLeft', 'n', n) === 0) return range.wrap(range.last);
  return range.wrap(
    n >= range.size() ? range.first : copySpan(range.part(range.nthCursor(n)), range),
  );
}

export function shiftRightIn<I>(range: Span<unknown, I>, n: number): I {
  if (requireCount('shiftRight', 'n', n) === 0) return range.wrap(range.first);
  const size = range.size();
  if (n >= size) return range.wrap(range.last);
  const moved = range.part(range.first, range.nthCursor(size - n));
  if (range.canMove(STEP_BACK)) return range.wrap(copyingBackward(moved, range.last));
  const start = range.nthCursor(n);
  copySpan(spanOfArray('shiftRight', elementsOf(moved)), range.part(start));
  return range.wrap(start);
}
