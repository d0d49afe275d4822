import { less } from 'halfopen';
import type { RandomAccessReadWriter } from 'halfopen';

/** Sinks a hole in a heap until `value` fits there. */
export function siftDown<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  hole: RandomAccessReadWriter<T>,
  value: T,
): void {
  for (;;) {
    const left = 2 * first.distance(hole) + 1;
    if (left >= first.distance(last)) break;
    let child = first.advance(left);
    const right = child.next();
    if (!right.equals(last) && less(child.read(), right.read())) {
      child = right;
    }
    if (!less(value, child.read())) break;
    hole.write(child.read());
    hole = child;
  }
  hole.write(value);
}
