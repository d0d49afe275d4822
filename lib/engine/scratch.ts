import { isTypedArray, plainView } from '../iterator/typed-array.js';
import type { Cells } from './cells.js';
import { kindOf } from './kinds.js';
import { type Span, wholeOf } from './span.js';

/** One of the library's own arrays, as a range. */
export function spanOfArray<T>(name: string, array: Cells<T>): Span<T, unknown, number> {
  return wholeOf(name, array, kindOf(array)!);
}

/**
 * Room for the elements of a range, to be filled from index 0 upwards. For an array it is an
 * array of the same kind, so that a loop over both stays in its lane. It is never kept between
 * calls: nothing holds on to the caller's objects, and a callback may call the library again.
 */
export function scratchFor<T>(range: Span<T>): Span<T, unknown, number> {
  const { name, array, kind, first, last } = range as Span<T, unknown, number>;
  if (!array) return spanOfArray(name, []);
  const copy = isTypedArray(array)
    ? plainView(array, first, last).slice()
    : (array as T[]).slice(first, last);
  return wholeOf(name, copy, kind!);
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
