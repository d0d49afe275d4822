import { ArrayAccess, type Cells } from '../engine/array-access.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import {
  BYTES,
  DIRECT,
  FLOAT64,
  holdsNumbers,
  INT32,
  NUMBERS,
  perLane,
  RARE_TYPED,
  STRINGS,
  VALUES,
  WORDS,
} from '../engine/lanes.js';
import { isTypedArray } from '../iterator/typed-array.js';

const iteratorIn = perLane(
  (lane) =>
    (cells: Cells<unknown>, atEnd: boolean): IndexedIterator<unknown> =>
      new IndexedIterator(
        cells,
        new ArrayAccess[lane](cells),
        lane + DIRECT,
        true,
        atEnd ? cells.length : 0,
      ),
);

/** The iterator at either end of an array, typed array or string; undefined for anything else. */
export function arrayIterator(
  source: unknown,
  atEnd: boolean,
): IndexedIterator<unknown> | undefined {
  // The commonest kinds each have a call of their own, which V8 turns into a plain allocation.
  if (Array.isArray(source)) {
    return holdsNumbers(source)
      ? iteratorIn[NUMBERS](source, atEnd)
      : iteratorIn[VALUES](source, atEnd);
  }
  if (source instanceof Float64Array) return iteratorIn[FLOAT64](source, atEnd);
  return otherIterator(source, atEnd);
}

function otherIterator(source: unknown, atEnd: boolean): IndexedIterator<unknown> | undefined {
  if (source instanceof Int32Array) return iteratorIn[INT32](source, atEnd);
  if (source instanceof Uint8Array) return iteratorIn[BYTES](source, atEnd);
  if (isTypedArray(source)) return iteratorIn[typedLane(source)](source, atEnd);
  if (typeof source !== 'string') return undefined;
  const access = new ArrayAccess[STRINGS]<unknown>(source);
  return new IndexedIterator(source, access, STRINGS, false, atEnd ? source.length : 0);
}

function typedLane(array: object): number {
  switch (array.constructor) {
    case Int16Array:
    case Uint16Array:
    case Uint32Array:
    case Float32Array:
      return WORDS;
    case Int8Array:
    case Uint8ClampedArray:
      return BYTES;
    default:
      return RARE_TYPED;
  }
}
