import { less } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first value less than the one before it, or `last`. */
export function isSortedUntil<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
): ForwardReader<T> {
  if (first.equals(last)) return last;
  let ahead = first.next();
  while (!ahead.equals(last) && !less(ahead.read(), first.read())) {
    first = ahead;
    ahead = ahead.next();
  }
  return ahead;
}
