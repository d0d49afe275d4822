import { less } from 'halfopen';
import type { Eof, InputIterator } from 'halfopen';

/** Whether one sorted range has all the values of another. */
export function includes<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
): boolean {
  for (; !first2.equals(last2); first1 = first1.next()) {
    if (first1.equals(last1)) return false;
    if (less(first2.read(), first1.read())) return false;
    if (!less(first1.read(), first2.read())) first2 = first2.next();
  }
  return true;
}
