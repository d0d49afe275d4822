import { equalTo } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first of two equal neighbours, or `last`. */
export function adjacentFind<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
): ForwardReader<T> {
  if (first.equals(last)) return last;
  let ahead = first.next();
  for (; !ahead.equals(last); ahead = ahead.next()) {
    if (equalTo(first.read(), ahead.read())) return first;
    first = ahead;
  }
  return last;
}
