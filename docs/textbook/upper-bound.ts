import { less } from 'halfopen';
import type { ForwardReader } from 'halfopen';
import { partitionPoint } from './partition-point.js';

/** The first value of a sorted range greater than `value`. */
export function upperBound<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: T,
): ForwardReader<T> {
  return partitionPoint(first, last, (other) => !less(value, other));
}
