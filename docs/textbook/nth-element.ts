import type { RandomAccessReadWriter } from 'halfopen';
import { splitAtPivot } from './split-at-pivot.js';

/** Quickselect: a quicksort of only the part that holds `nth`. */
export function nthElement<T>(
  first: RandomAccessReadWriter<T>,
  nth: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  if (nth.equals(last)) return;
  while (first.distance(last) > 1) {
    const split = splitAtPivot(first, last);
    if (split.equals(nth)) return;
    if (split.distance(nth) > 0) first = split.next();
    else last = split;
  }
}
