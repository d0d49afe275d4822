import { distance, next } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first value that fails, if those that pass come first. */
export function partitionPoint<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  pred: (x: T) => boolean,
): ForwardReader<T> {
  let size = distance(first, last);
  while (size > 0) {
    const half = Math.floor(size / 2);
    const middle = next(first, half); // a jump, or a walk
    if (pred(middle.read())) {
      first = middle.next();
      size -= half + 1;
    } else {
      size = half;
    }
  }
  return first;
}
