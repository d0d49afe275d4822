import type { Access } from '../engine/access.js';
import { ArrayAccess, type Cells } from '../engine/array-access.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import {
  BYTES,
  DIRECT,
  FLOAT64,
  INT32,
  NUMBERS,
  RARE_TYPED,
  STRINGS,
  VALUES,
  WORDS,
} from '../engine/lanes.js';
import { isTypedArray } from '../iterator/typed-array.js';

/** The iterator at either end of an array, typed array or string; undefined for anything else. */
export function arrayIterator(
  source: unknown,
  atEnd: boolean,
): IndexedIterator<unknown> | undefined {
  // The common kinds each have a `new` of their own, which V8 turns into a plain allocation.
  if (Array.isArray(source)) {
    const index = atEnd ? source.length : 0;
    // Not `source[0]`: a site that indexes several kinds of array converts them all to one.
    return typeof source.at(0) === 'number'
      ? over(source, new ArrayAccess[NUMBERS](source), NUMBERS, index)
      : over(source, new ArrayAccess[VALUES](source), VALUES, index);
  }
  if (typeof source === 'string') {
    const access = new ArrayAccess[STRINGS]<unknown>(source);
    return new IndexedIterator(source, access, STRINGS, false, atEnd ? source.length : 0);
  }
  if (!isTypedArray(source)) return undefined;
  const lane = typedLane(source);
  return over(source, new ArrayAccess[lane]<unknown>(source), lane, atEnd ? source.length : 0);
}

function over<T>(
  array: Cells<T>,
  access: Access<T, number>,
  lane: number,
  index: number,
): IndexedIterator<T> {
  return new IndexedIterator(array, access, lane + DIRECT, true, index);
}

function typedLane(array: object): number {
  switch (array.constructor) {
    case Float64Array:
      return FLOAT64;
    case Int32Array:
      return INT32;
    case Int16Array:
    case Uint16Array:
    case Uint32Array:
    case Float32Array:
      return WORDS;
    case Int8Array:
    case Uint8ClampedArray:
      return BYTES;
    default:
      return array instanceof Uint8Array ? BYTES : RARE_TYPED;
  }
}
