import { equalTo } from 'halfopen';
import type { Eof, InputIterator } from 'halfopen';

/** How many values equal `value`. */
export function count<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: T,
): number {
  let matches = 0;
  for (; !first.equals(last); first = first.next()) {
    if (equalTo(first.read(), value)) matches++;
  }
  return matches;
}
