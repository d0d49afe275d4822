import type { Access } from '../engine/access.js';
import type { Less } from '../functional/operations.js';
import { halve } from './bisect.js';
import { choosePivot, gatherLeast, insertionSort, partitionAround, SMALL } from './pivot.js';
import { swap } from './reorder.js';

/** Above this size, a well-placed pivot is worth a selection of its own. */
const MIN_SAMPLED = 1024;

/**
 * Quickselect with a budget (Musser's introselect). Once the splits have gone over the range a few
 * times, the pivots are medians of medians, each sure to discard a share of what is left.
 */
export function nthElement<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  nth: number,
): void {
  let budget = 4 * (last - first);
  let followsPivot = false;
  while (last - first > SMALL) {
    const size = last - first;
    const careful = (budget -= size) < 0;
    let pivot: number;
    if (careful) pivot = medianOfMedians(a, first, last, less);
    else if (size > MIN_SAMPLED) pivot = pivotFromSample(a, first, last, less, nth);
    else pivot = choosePivot(a, first, last, less);

    const value = a.read(pivot);
    const isLeast: boolean = !careful && followsPivot && !less(a.read(first - 1), value);
    const place = isLeast ? first : partitionAround(a, first, last, less, pivot);
    if (nth < place) {
      last = place;
    } else {
      if (!isLeast) first = place + 1;
      // The guarantee counts on the pivot's equals going too.
      if (isLeast || careful) first = gatherLeast(a, first, last, less, value);
      if (nth < first) return;
      followsPivot = true;
    }
    // Only an unlawful comparator lets a median of medians fail, and then no order is right.
    if (careful && last - first > 0.7 * size + 6) return;
  }
  insertionSort(a, first, last, less);
}

/**
 * A pivot that likely falls just past `nth`, on the side that leaves `nth` in the smaller part
 * (Floyd and Rivest). Two such splits leave little of the range.
 */
function pivotFromSample<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  nth: number,
): number {
  const size = last - first;
  const stride = Math.floor(2 * Math.cbrt(size));
  const count = Math.floor(size / stride);
  for (let i = 1; i < count; i++) swap(a, first + i, first + i * stride);
  const share = (nth - first) / size;
  const margin = 1 + 2 * Math.sqrt(count * share * (1 - share));
  const pivot = first + Math.floor(share * count + (share < 0.5 ? margin : -margin));
  nthElement(a, first, first + count, less, pivot);
  return pivot;
}

/** A pivot with three tenths of the range on each side (Blum, Floyd, Pratt, Rivest and Tarjan). */
function medianOfMedians<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  let medians = first;
  for (let group = first; group + 5 <= last; group += 5) {
    insertionSort(a, group, group + 5, less);
    swap(a, medians++, group + 2);
  }
  const middle = first + halve(medians - first);
  nthElement(a, first, medians, less, middle);
  return middle;
}
