import { iterSwap, less } from 'halfopen';
import type { RandomAccessReadWriter } from 'halfopen';

/**
 * Gives a pivot its place, with no greater value before it
 * and no lesser one after it (Hoare).
 */
export function splitAtPivot<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
): RandomAccessReadWriter<T> {
  iterSwap(first, first.advance(first.distance(last) >> 1));
  const pivot = first.read();
  let low = first;
  let high = last;
  for (;;) {
    do low = low.next();
    while (!low.equals(last) && less(low.read(), pivot));
    do high = high.prev();
    while (less(pivot, high.read()));
    if (low.distance(high) <= 0) break;
    iterSwap(low, high);
  }
  iterSwap(first, high);
  return high;
}
