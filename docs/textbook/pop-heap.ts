import type { RandomAccessReadWriter } from 'halfopen';
import { siftDown } from './sift-down.js';

/** Moves the top of a heap to the end, and mends the rest. */
export function popHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  last = last.prev();
  const value = last.read();
  last.write(first.read());
  siftDown(first, last, first, value);
}
