import { less } from 'halfopen';
import type { BidiReadWriter } from 'halfopen';
import { permute } from './permute.js';

/** Steps to the order before in the dictionary, if there is one. */
export function prevPermutation<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
): boolean {
  return permute(first, last, (a, b) => less(b, a));
}
