import { less } from 'halfopen';
import type { RandomAccessReader } from 'halfopen';

/** The first value greater than its parent, or `last`. */
export function isHeapUntil<T>(
  first: RandomAccessReader<T>,
  last: RandomAccessReader<T>,
): RandomAccessReader<T> {
  for (let i = 1; i < first.distance(last); i++) {
    const child = first.advance(i);
    const parent = first.advance(Math.floor((i - 1) / 2));
    if (less(parent.read(), child.read())) return child;
  }
  return last;
}
