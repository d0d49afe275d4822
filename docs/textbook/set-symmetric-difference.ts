import { less } from 'halfopen';
import type { Eof, InputIterator, OutputIterator } from 'halfopen';
import { copy } from './copy.js';

/** Writes the values of two sorted ranges that have no match. */
export function setSymmetricDifference<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    const aIsLess = less(first1.read(), first2.read());
    const bIsLess = !aIsLess && less(first2.read(), first1.read());
    if (aIsLess || bIsLess) {
      out.write(aIsLess ? first1.read() : first2.read());
      out = out.next?.() ?? out;
    }
    if (!bIsLess) first1 = first1.next();
    if (!aIsLess) first2 = first2.next();
  }
  return copy(first2, last2, copy(first1, last1, out));
}
