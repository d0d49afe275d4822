import { less } from 'halfopen';
import type { Eof, InputIterator, OutputIterator } from 'halfopen';
import { copy } from './copy.js';

/** Writes two sorted ranges as one. The first wins a tie. */
export function merge<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    if (less(first2.read(), first1.read())) {
      out.write(first2.read());
      first2 = first2.next();
    } else {
      out.write(first1.read());
      first1 = first1.next();
    }
    out = out.next?.() ?? out;
  }
  return copy(first2, last2, copy(first1, last1, out));
}
