import { equalTo } from 'halfopen';
import type { Eof, InputIterator } from 'halfopen';

/** The first position that holds `value`, or the end. */
export function find<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: T,
): InputIterator<T> {
  while (!first.equals(last) && !equalTo(first.read(), value)) {
    first = first.next();
  }
  return first;
}
