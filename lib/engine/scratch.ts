import { isTypedArray, plainView } from '../iterator/typed-array.js';
import type { Access } from './access.js';
import { ArrayAccess, type Cells } from './array-access.js';
import { GENERAL } from './lanes.js';
import type { Span } from './span.js';

/**
 * Room for the elements of a range, to be filled from index 0 upwards. For an array it is an
 * array of the same kind, so that a loop over both stays in its lane. It is never kept between
 * calls: nothing holds on to the caller's objects, and a callback may call the library again.
 */
export function scratchFor<T>({ array, lane, first, last }: Span<T>): Access<T, number> {
  if (array === undefined) return new ArrayAccess[GENERAL]<T>([]);
  const [from, to] = [first, last] as number[];
  const copy = isTypedArray(array)
    ? plainView(array, from, to).slice()
    : (array as T[]).slice(from, to);
  return new ArrayAccess[lane](copy as Cells<T>);
}
