import { isDate } from '../iterator/built-in.js';
import { deeper } from '../iterator/depth.js';
import { isAnyArray } from '../iterator/typed-array.js';

/**
 * The default equality. Primitives are equal as for `Array#includes`, so `NaN` equals `NaN`; dates
 * by time; arrays and typed arrays element by element; objects by their `equals(other)`, or else by
 * identity.
 *
 * @example
 * equalTo([1, [NaN]], [1, [NaN]]); // => true
 * equalTo({}, {}); // => false
 */
export function equalTo<T>(a: T, b: T): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b || (a !== a && b !== b);
  return isPrimitive(a) || isPrimitive(b) ? a === b : equalObjects(a as object, b as object);
}

function equalObjects(a: { equals?(other: unknown): unknown }, b: object): boolean {
  if (isAnyArray(a) && isAnyArray(b)) return equalArrays(a, b, 1);
  if (isDate(a) && isDate(b)) return equalTo(a.getTime(), b.getTime());
  return typeof a.equals === 'function' ? Boolean(a.equals(b)) : a === b;
}

function equalArrays(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    const y = b[i];
    const isNested = typeof x === 'object' && isAnyArray(x) && isAnyArray(y);
    if (!(isNested ? equalArrays(x, y, deeper('equalTo', depth)) : equalTo(x, y))) return false;
  }
  return true;
}

/** Whether `equalTo` treats the value as a `Map` treats a key. */
export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}
