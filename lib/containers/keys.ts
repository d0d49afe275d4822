import { requireInteger, requireIterable } from '../iterator/checks.js';
import { deeper } from '../iterator/depth.js';
import { isTypedArray } from '../iterator/typed-array.js';

/** A key to store. As C++ copies a `vector`, an array is copied, so a caller may use it again. */
export function ownKey<K>(key: K, depth = 0): K {
  // An integer that comes out of an array of doubles is boxed, and would cost a fetch at each use.
  if (typeof key === 'number') return key !== 0 && (key | 0) === key ? ((key | 0) as K) : key;
  if (typeof key !== 'object') return key;
  if (!Array.isArray(key))
    return isTypedArray(key) ? (Uint8Array.prototype.slice.call(key) as K) : key;
  depth = deeper('key', depth);
  const copy: unknown[] = key.slice();
  for (let i = 0; i < copy.length; i++)
    if (typeof copy[i] === 'object') copy[i] = ownKey(copy[i], depth);
  return copy as K;
}

/** Whether the key to store is the caller's own object, which a callback may then have changed. */
export const isShared = (own: unknown, key: unknown): boolean =>
  typeof key === 'object' && own === key;

/** `Set` and `Map` hold 0 for -0. */
export const withoutMinusZero = <K>(key: K): K => (key === 0 ? (0 as K) : key);

/** Reads an index as `Array#at` does, and gives -1 for one outside. */
export function offsetAt(index: number, size: number): number {
  const offset = requireInteger('at', 'index', index) < 0 ? index + size : index;
  return offset >= 0 && offset < size ? offset : -1;
}

export function changedMeanwhile(name: string): RangeError {
  return new RangeError(
    `${name}: the container was changed from inside the call; collect the changes, and make them afterwards`,
  );
}

export function erasedElement(name: string): RangeError {
  return new RangeError(
    `${name}: the iterator's element was erased; use the one that erase returns`,
  );
}

export function noElement(name: string): RangeError {
  return new RangeError(`${name}: the iterator is at an end of its container, not at an element`);
}

/** The first argument of a constructor, where a port may have put the comparator or a size. */
export function requireSeed<T>(name: string, values: Iterable<T> | null | undefined): Iterable<T> {
  if (typeof values === 'function')
    throw new TypeError(`${name}: the values come first; write new ${name}([], comp)`);
  return requireIterable(name, 'values', values ?? []);
}
