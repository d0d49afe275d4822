import { requireLength } from '../iterator/limits.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import type { Cells } from './cells.js';
import { kindOf } from './kinds.js';
import { type Span, wholeOf } from './span.js';

/** One of the library's own arrays, as a range. */
export function spanOfArray<T>(name: string, array: Cells<T>): Span<T, unknown, number> {
  return wholeOf(name, array, kindOf(array)!);
}

/**
 * The elements of a range, in a new array. For an array it is one of the same kind, so that a loop
 * over both stays in its lane. It is never kept between calls: nothing holds on to the caller's
 * objects, and a callback may call the library again.
 */
export function snapshotOf<T>(range: Span<T, unknown, number>): Span<T, unknown, number> {
  const { name, array, kind, first, last } = range;
  if (isTypedArray(array)) return wholeOf(name, plainView(array, first, last).slice(), kind!);
  // The `slice` of a subclass would call its constructor.
  if (array && (array as T[]).constructor === Array)
    return wholeOf(name, Array.prototype.slice.call(array, first, last), kind!);
  requireLength(name, last - first);
  const values: T[] = [];
  for (let i = first; i < last; i++) values.push(range.read(i));
  return spanOfArray(name, values);
}

/** Room for the elements of a range, to be filled from index 0 upwards. */
export function scratchFor<T>(range: Span<T>): Span<T, unknown, number> {
  return range.array ? snapshotOf(range as Span<T, unknown, number>) : spanOfArray(range.name, []);
}

/** Room for one or more values, stored in one way whatever they are, so no code meets two kinds. */
export function arrayOfAny<T = unknown>(size: number): T[] {
  const values = new Array<unknown>(size);
  values[0] = undefined;
  return values as T[];
}

/** The same with no room yet, and no holes as it is pushed to. */
export function emptyArrayOfAny<T>(): T[] {
  const array: unknown[] = [undefined];
  array.pop();
  return array as T[];
}
