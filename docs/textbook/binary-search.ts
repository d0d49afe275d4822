import { less } from 'halfopen';
import type { ForwardReader } from 'halfopen';
import { lowerBound } from './lower-bound.js';

/** Whether a sorted range holds `value`. */
export function binarySearch<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: T,
): boolean {
  const found = lowerBound(first, last, value);
  return !found.equals(last) && !less(value, found.read());
}
