import { perLane } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { outputFor } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { FORWARD, WRITE } from '../iterator/abilities.js';
import type {
  ForwardReader,
  ForwardReadWriter,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { copySpan } from './copy.js';

/**
 * Rotates `[first, last)` left, so that `middle` becomes its first element.
 *
 *     a b c d e  →  c d e a b
 *         ^middle         ^result
 *
 * @param middle The position of the element that is to come first.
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
  return rotateIn(range, unwrapMiddle(range, middle));
}

/**
 * Copies `[middle, last)` and then `[first, middle)`.
 *
 * @param middle The position of the element that is to come first.
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * const text = 'abcde';
 * rotateCopy(begin(text), begin(text).advance(2), end(text), stringBuilder()).toString(); // => 'cdeab'
 */
export function rotateCopy<T, O extends OutputIterator<T>>(
  first: ForwardReader<T>,
  middle: ForwardReader<T>,
  last: ForwardReader<T>,
  out: O,
): O {
  const range = unwrap('rotateCopy', first, last, FORWARD);
  return rotateCopyIn(range, unwrapMiddle(range, middle), out);
}

const rotating = perLane(loops.rotate);

export function rotateIn<I>(range: Span<unknown, I>, middle: unknown): I {
  return range.wrap(rotating(range, middle));
}

export function rotateCopyIn<O>(range: Span<unknown>, middle: unknown, out: O): O {
  const target = outputFor(range, out);
  const halfway = copySpan(range.part(middle), target);
  return target.wrap(copySpan(range.part(range.first, middle), target.part(halfway)));
}
