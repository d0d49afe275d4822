import { distance, less, next } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first value of a sorted range not less than `value`. */
export function lowerBound<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: T,
): ForwardReader<T> {
  let size = distance(first, last);
  while (size > 0) {
    const half = Math.floor(size / 2);
    const middle = next(first, half); // a jump, or a walk
    if (less(middle.read(), value)) {
      first = middle.next();
      size -= half + 1;
    } else {
      size = half;
    }
  }
  return first;
}
