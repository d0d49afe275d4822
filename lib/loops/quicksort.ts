import type { Access } from '../engine/access.js';
import type { Less } from '../functional/operations.js';
import { choosePivot, insertionSort, partitionAround, SMALL } from './pivot.js';
import { reverse } from './reorder.js';

/** How many places are looked at, and how many elements at each, to tell if a range has runs. */
const PROBES = 16;
const PROBED = 6;

/**
 * Sorts a range and says so, unless it `mayDecline` and finds long runs, which are better merged.
 *
 * @param rescue Sorts a part that has defeated the quicksort, or has at most `handover` elements.
 */
export function sortUnlessOrdered<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  mayDecline: boolean,
  rescue: (first: number, last: number) => void,
  handover: number,
): boolean {
  const size = last - first;
  if (size > SMALL) {
    const falls = less(a.read(last - 1), a.read(first));
    if (isRun(a, first, last, less, falls)) return (falls && reverse(a, first, last), true);
    let runs = 0;
    for (let i = 0; mayDecline && size > 16 * PROBES && i < PROBES; i++) {
      const start = first + i * Math.floor(size / PROBES);
      runs += +isRun(
        a,
        start,
        start + PROBED,
        less,
        less(a.read(start + PROBED - 1), a.read(start)),
      );
    }
    if (2 * runs > PROBES) return false;
  }
  quicksort(a, first, last, less, 32 - Math.clz32(size), rescue, handover);
  return true;
}

/** Whether a range never falls or, if it `falls`, never rises. */
function isRun<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  falls: boolean,
): boolean {
  const step = falls ? -1 : 1;
  let i = falls ? last - 1 : first;
  for (const stop = falls ? first : last - 1; i !== stop; i += step) {
    if (less(a.read(i + step), a.read(i))) return false;
  }
  return true;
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
  handover: number,
  followsPivot = false,
): void {
  while (last - first > SMALL) {
    if (chances === 0 || last - first <= handover) return rescue(first, last);
    // Each lopsided split moves the places that are sampled, to upset a pattern that caused it.
    const pivot = choosePivot(a, first, last - Math.floor((last - first) / (4 * chances)), less);
    // A pivot that ties with an earlier one is the least value here, so once its equals are at the
    // front they are in place.
    const isLeast = followsPivot && !less(a.read(first - 1), a.read(pivot));
    const place = partitionAround(a, first, last, less, pivot, isLeast);
    const left = place - first;
    const right = last - place - 1;
    if ((isLeast ? left : Math.min(left, right)) * 8 < last - first) chances--;

    // Only the smaller side takes a call, which keeps the stack to log₂ n frames.
    if (isLeast || left < right) {
      if (!isLeast) quicksort(a, first, place, less, chances, rescue, handover, followsPivot);
      first = place + 1;
      followsPivot = true;
    } else {
      quicksort(a, place + 1, last, less, chances, rescue, handover, true);
      last = place;
    }
  }
  insertionSort(a, first, last, less);
}
