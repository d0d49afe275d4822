import type { Access } from '../engine/access.js';
import type { Less } from '../functional/operations.js';
import { choosePivot, gatherLeast, insertionSort, partitionAround, SMALL } from './pivot.js';
import { reverse } from './reorder.js';

/** How many places are looked at, and how many elements at each, to tell if a range has runs. */
const PROBES = 16;
const PROBED = 6;
/** A range must be longer than this to be probed. */
const MAX_UNPROBED = 256;

/**
 * Sorts a range and says so, unless it `mayDecline` and finds long runs, which are better merged.
 *
 * @param rescue Sorts a part that has defeated the quicksort.
 */
export function sortUnlessOrdered<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  mayDecline: boolean,
  rescue: (first: number, last: number) => void,
): boolean {
  const size = last - first;
  if (size > SMALL) {
    const slope = slopeOf(a, first, last, less);
    if (slope < 0) reverse(a, first, last);
    if (slope !== 0) return true;
    let runs = 0;
    for (let i = 0; mayDecline && size > MAX_UNPROBED && i < PROBES; i++) {
      const start = first + i * Math.floor(size / PROBES);
      runs += Math.abs(slopeOf(a, start, start + PROBED, less));
    }
    if (2 * runs > PROBES) return false;
  }
  quicksort(a, first, last, less, 32 - Math.clz32(size), rescue);
  return true;
}

/** 1 if a range never falls, or else -1 if it never rises, or else 0. */
function slopeOf<T>(a: Access<T, number>, first: number, last: number, less: Less<T>): number {
  const step = less(a.read(last - 1), a.read(first)) ? -1 : 1;
  let i = step < 0 ? last - 1 : first;
  for (let pairs = last - first - 1; pairs > 0; pairs--, i += step) {
    if (less(a.read(i + step), a.read(i))) return 0;
  }
  return step;
}

/**
 * Quicksort, which treats ties and lopsided splits much as Orson Peters's pdqsort does.
 *
 * @param chances How many lopsided splits to put up with.
 * @param followsPivot Whether the element before the range is no greater than any in it.
 */
function quicksort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  chances: number,
  rescue: (first: number, last: number) => void,
  followsPivot = false,
): void {
  for (let size; (size = last - first) > SMALL;) {
    if (chances === 0) return rescue(first, last);
    // Each lopsided split moves the places that are sampled, to upset a pattern that caused it.
    const pivot = choosePivot(a, first, last - Math.floor(size / (4 * chances)), less);
    // A pivot that ties with an earlier one is the least value here, so once its equals are at the
    // front they are in place.
    if (followsPivot && !less(a.read(first - 1), a.read(pivot))) {
      first = gatherLeast(a, first, last, less, a.read(pivot));
      followsPivot = false;
      continue;
    }
    const place = partitionAround(a, first, last, less, pivot);
    if (Math.min(place - first, last - place - 1) * 8 < size) chances--;

    // Only the smaller side takes a call, which keeps the stack to log₂ n frames.
    if (place - first < last - place) {
      quicksort(a, first, place, less, chances, rescue, followsPivot);
      first = place + 1;
      followsPivot = true;
    } else {
      quicksort(a, place + 1, last, less, chances, rescue, true);
      last = place;
    }
  }
  insertionSort(a, first, last, less);
}
