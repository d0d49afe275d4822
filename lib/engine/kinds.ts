import { isTypedArray, type TypedArray, typedArrayName } from '../iterator/typed-array.js';
import { cellsIn } from './cells.js';
import { copies } from './copies.js';
import type { Kind } from './indexed-iterator.js';
import {
  BYTES,
  FLOAT64,
  INDEXED_LANES,
  INT32,
  NUMBERS,
  RARE_TYPED,
  STRINGS,
  VALUES,
  WORDS,
} from './lanes.js';

const cellsCopies = copies(cellsIn, INDEXED_LANES);
const KINDS = Array.from({ length: INDEXED_LANES }, (_, lane) => cellsCopies.take()(lane));

/** The kind of an array, a typed array or a string; undefined for anything else. */
export function kindOf(source: unknown): Kind | undefined {
  if (Array.isArray(source)) return KINDS[holdsNumbers(source) ? NUMBERS : VALUES];
  if (isTypedArray(source)) return KINDS[typedLane(source)];
  return typeof source === 'string' ? KINDS[STRINGS] : undefined;
}

const peek = (array: readonly unknown[], key: number | 'length'): unknown => array[key];

/**
 * Where one place in the code indexes several kinds of array, V8 converts them all to one, which
 * boxes the caller's numbers. Once it has met a name as the key there, it gives up on that.
 */
export function holdsNumbers(array: readonly unknown[]): boolean {
  if (typeof peek(array, 0) === 'number') return true;
  peek(array, 'length');
  return false;
}

/** By name, as a width says nothing of what an array holds. A kind of the future is rare. */
function typedLane(array: TypedArray<unknown>): number {
  if (array instanceof Float64Array) return FLOAT64;
  if (array instanceof Int32Array) return INT32;
  switch (typedArrayName(array)) {
    case 'Uint8Array':
    case 'Int8Array':
    case 'Uint8ClampedArray':
      return BYTES;
    case 'Uint32Array':
    case 'Float32Array':
    case 'Int16Array':
    case 'Uint16Array':
      return WORDS;
    case 'Float64Array': // of another realm
      return FLOAT64;
    case 'Int32Array':
      return INT32;
    default:
      return RARE_TYPED;
  }
}
