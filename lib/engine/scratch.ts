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
  // Not `array.slice`, which on a Buffer shares its memory.
  const { slice } = Array.isArray(array) ? Array.prototype : Uint8Array.prototype;
  return new ArrayAccess[lane](Reflect.apply(slice, array, [first, last]) as Cells<T>);
}
