import type { RandomAccessReadWriter } from 'halfopen';
import { inplaceMerge } from './inplace-merge.js';

/** Merge sort, which keeps equal values in their order. */
export function stableSort<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  const size = first.distance(last);
  if (size < 2) return;
  const middle = first.advance(Math.floor(size / 2));
  stableSort(first, middle);
  stableSort(middle, last);
  inplaceMerge(first, middle, last);
}
