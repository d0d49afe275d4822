import { less } from 'halfopen';
import type { Eof, InputIterator, OutputIterator } from 'halfopen';
import { copy } from './copy.js';

/** Writes the values of the first sorted range that have no match. */
export function setDifference<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    const value = first1.read();
    if (less(value, first2.read())) {
      out.write(value);
      out = out.next?.() ?? out;
      first1 = first1.next();
    } else {
      if (!less(first2.read(), value)) first1 = first1.next();
      first2 = first2.next();
    }
  }
  return copy(first1, last1, out);
}
