import { less } from 'halfopen';
import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes one of each matched pair of two sorted ranges. */
export function setIntersection<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  while (!first1.equals(last1) && !first2.equals(last2)) {
    const a = first1.read();
    const b = first2.read();
    if (less(a, b)) first1 = first1.next();
    else if (less(b, a)) first2 = first2.next();
    else {
      out.write(a);
      out = out.next?.() ?? out;
      first1 = first1.next();
      first2 = first2.next();
    }
  }
  return out;
}
