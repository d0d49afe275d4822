import { elementsOf } from '../engine/elements.js';
import { unwrap } from '../engine/unwrap.js';
import { abilitiesOf, FORWARD, STEP_BACK, WRITE } from '../iterator/abilities.js';
import { requireCount } from '../iterator/checks.js';
import type { ForwardReadWriter, Reader } from '../iterator/concepts.js';
import { copyDownFrom, copySpan } from './copy.js';

/**
 * Moves the elements `n` places towards `first`, over the first `n`. If `n` is the whole range or
 * more, nothing moves.
 *
 *     a b c d e  →  c d e d e    (n = 2)
 *                         ^result
 *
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
  const range = unwrap<T, I>('shiftLeft', first, last, FORWARD | WRITE);
  if (requireCount('shiftLeft', 'n', n) === 0) return last;
  if (n >= range.size()) return first;
  return range.wrap(copySpan(range.part(range.access.skip(range.first, n), range.last), range));
}

/**
 * Moves the elements `n` places towards `last`, over the last `n`. If `n` is the whole range or
 * more, nothing moves.
 *
 *     a b c d e  →  a b a b c    (n = 2)
 *                       ^result
 *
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
  const range = unwrap<T, I>('shiftRight', first, last, FORWARD | WRITE);
  if (requireCount('shiftRight', 'n', n) === 0) return first;
  const { access: a } = range;
  const size = range.size();
  if (n >= size) return last;
  const moved = range.part(range.first, a.skip(range.first, size - n));
  if (abilitiesOf(first) & STEP_BACK)
    return range.wrap(copyDownFrom[range.directLane](moved, range.last));
  const start = a.skip(range.first, n);
  let out = start;
  for (const value of elementsOf(moved)) out = a.put(out, value);
  return range.wrap(start);
}
