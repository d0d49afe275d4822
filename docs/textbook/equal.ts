import type { Eof, InputIterator } from 'halfopen';
import { mismatch } from './mismatch.js';

/** Whether two ranges hold the same values in the same order. */
export function equal<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
): boolean {
  const [here, there] = mismatch(first1, last1, first2, last2);
  return here.equals(last1) && there.equals(last2);
}
