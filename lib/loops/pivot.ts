// What `sort` and `nthElement` share. No scan relies on the comparator to stop it, so an unlawful
// one cannot lead outside the range.
import type { Access } from '../engine/access.js';
import type { Less } from '../functional/operations.js';
import { halve } from './bisect.js';
import { swap } from './reorder.js';

/** Up to this many elements, insertion beats any cleverness. */
export const SMALL = 16;
/** Above this size the pivot is a median of three medians of three. */
const NINTHER = 64;

/** Sorts stably. The lifted value returns even on a throw. */
export function insertionSort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): void {
  for (let sorted = first + 1; sorted < last; sorted++) {
    const value = a.read(sorted);
    let hole = sorted;
    try {
      for (; hole > first; hole--) {
        const before = a.read(hole - 1);
        if (!less(value, before)) break;
        a.write(hole, before);
      }
    } finally {
      a.write(hole, value);
    }
  }
}

/** The cursor of the median of the element at `j` and the two that are `step` away. */
function medianAround<T>(a: Access<T, number>, j: number, step: number, less: Less<T>): number {
  return medianOf(a, j - step, j, j + step, less);
}

function medianOf<T>(a: Access<T, number>, i: number, j: number, k: number, less: Less<T>): number {
  const falls = less(a.read(j), a.read(i));
  if (falls === less(a.read(k), a.read(j))) return j;
  return falls === less(a.read(k), a.read(i)) ? k : i;
}

/** The cursor of a likely median. */
export function choosePivot<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  const quarter = halve(halve(last - first));
  const middle = first + 2 * quarter;
  if (last - first <= NINTHER) return medianAround(a, middle, quarter, less);
  const step = halve(halve(quarter));
  return medianOf(
    a,
    medianAround(a, middle - quarter, step, less),
    medianAround(a, middle, step, less),
    medianAround(a, middle + quarter, step, less),
    less,
  );
}

/**
 * Splits a range round the element at `at`, and gives the cursor where that then stands. This is
 * Lomuto's scheme with no branch on the data: every element is swapped, and the answer only says
 * whether the boundary moves.
 */
export function partitionAround<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  at: number,
): number {
  swap(a, first, at);
  const pivot = a.read(first);
  let boundary = first + 1;
  // @unroll
  for (let i = boundary; i < last; i++) {
    const value = a.read(i);
    const goesBefore = +less(value, pivot);
    a.write(i, a.read(boundary));
    a.write(boundary, value);
    boundary += goesBefore;
  }
  swap(a, first, boundary - 1);
  return boundary - 1;
}

/** Moves the equals of a range's least value to its front, and gives their end. */
export function gatherLeast<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  least: T,
): number {
  for (let i = first; i < last; i++) {
    const isEqual = +!less(least, a.read(i));
    swap(a, first, i);
    first += isEqual;
  }
  return first;
}
