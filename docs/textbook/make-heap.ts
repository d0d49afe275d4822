import type { RandomAccessReadWriter } from 'halfopen';
import { siftDown } from './sift-down.js';

/** Makes a heap, from the last parent up to the top (Floyd). */
export function makeHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  let parent = first.advance(Math.floor(first.distance(last) / 2));
  while (!parent.equals(first)) {
    parent = parent.prev();
    siftDown(first, last, parent, parent.read());
  }
}
