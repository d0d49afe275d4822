import type { RandomAccessReadWriter } from 'halfopen';
import { popHeap } from './pop-heap.js';

/** Turns a heap into a sorted range. */
export function sortHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  for (; first.distance(last) > 1; last = last.prev()) {
    popHeap(first, last);
  }
}
