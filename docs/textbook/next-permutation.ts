import { less } from 'halfopen';
import type { BidiReadWriter } from 'halfopen';
import { permute } from './permute.js';

/** Steps to the next order in the dictionary, if there is one. */
export function nextPermutation<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
): boolean {
  return permute(first, last, less);
}
