import type { RandomAccessReadWriter } from 'halfopen';
import { splitAtPivot } from './split-at-pivot.js';

/** Quicksort. Unlucky pivots make this plain one quadratic. */
export function sort<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  if (first.distance(last) < 2) return;
  const split = splitAtPivot(first, last);
  sort(first, split);
  sort(split.next(), last);
}
