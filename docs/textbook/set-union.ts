import { less } from 'halfopen';
import type { Eof, InputIterator, OutputIterator } from 'halfopen';
import { copy } from './copy.js';

/** Merges two sorted ranges, with one of each matched pair. */
export function setUnion<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    const a = first1.read();
    const b = first2.read();
    if (less(b, a)) {
      out.write(b);
      first2 = first2.next();
    } else {
      out.write(a);
      if (!less(a, b)) first2 = first2.next();
      first1 = first1.next();
    }
    out = out.next?.() ?? out;
  }
  return copy(first2, last2, copy(first1, last1, out));
}
