import type { ForwardReader } from 'halfopen';
import { search } from './search.js';

/** Where the second range last occurs in the first, or `last1`. */
export function findEnd<T>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<T>,
  last2: ForwardReader<T>,
): ForwardReader<T> {
  if (first2.equals(last2)) return last1;
  for (let found = last1; ; first1 = found.next()) {
    const match = search(first1, last1, first2, last2);
    if (match.equals(last1)) return found;
    found = match;
  }
}
