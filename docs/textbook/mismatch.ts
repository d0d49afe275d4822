import { equalTo } from 'halfopen';
import type { Eof, InputIterator } from 'halfopen';

/** The first positions at which two ranges differ, or one ends. */
export function mismatch<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
): [InputIterator<T>, InputIterator<T>] {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    if (!equalTo(first1.read(), first2.read())) break;
    first1 = first1.next();
    first2 = first2.next();
  }
  return [first1, first2];
}
