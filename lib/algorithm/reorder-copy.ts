import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { FORWARD } from '../iterator/abilities.js';
import type { BidiReader, ForwardReader, OutputIterator } from '../iterator/concepts.js';
import { copySpan } from './copy.js';
import { unwrapReversed } from './unwrap-reversed.js';

/**
 * Copies a range from its last element to its first.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * reverseCopy(begin('abc'), end('abc'), stringBuilder()).toString(); // => 'cba'
 */
export function reverseCopy<T, O extends OutputIterator<T>>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  out: O,
): O {
  const range = unwrapReversed('reverseCopy', first, last);
  const target = unwrapOutput<T, O>('reverseCopy', out, range);
  return target.wrap(copySpan(range, target));
}

/**
 * Copies `[middle, last)` and then `[first, middle)`.
 *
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
  const split = unwrapMiddle('rotateCopy', 'middle', range, middle);
  const target = unwrapOutput<T, O>('rotateCopy', out, range);
  const halfway = copySpan(range.part(split, range.last), target);
  return target.wrap(copySpan(range.part(range.first, split), target.part(halfway, target.last)));
}
