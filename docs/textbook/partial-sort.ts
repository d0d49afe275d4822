import { iterSwap, less } from 'halfopen';
import type { RandomAccessReadWriter } from 'halfopen';
import { makeHeap } from './make-heap.js';
import { siftDown } from './sift-down.js';
import { sortHeap } from './sort-heap.js';

/** Puts the least values, in order, before `middle`. */
export function partialSort<T>(
  first: RandomAccessReadWriter<T>,
  middle: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  if (first.equals(middle)) return;
  makeHeap(first, middle);
  for (let it = middle; !it.equals(last); it = it.next()) {
    if (!less(it.read(), first.read())) continue;
    iterSwap(it, first);
    siftDown(first, middle, first, first.read());
  }
  sortHeap(first, middle);
}
