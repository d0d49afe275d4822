import { less } from 'halfopen';
import type { RandomAccessReadWriter } from 'halfopen';

/** Takes the last value into the heap before it. */
export function pushHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): void {
  let hole = last.prev();
  const value = hole.read();
  while (!hole.equals(first)) {
    const parent = first.advance((first.distance(hole) - 1) >> 1);
    if (!less(parent.read(), value)) break;
    hole.write(parent.read());
    hole = parent;
  }
  hole.write(value);
}
