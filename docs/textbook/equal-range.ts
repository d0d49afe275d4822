import type { ForwardReader } from 'halfopen';
import { lowerBound } from './lower-bound.js';
import { upperBound } from './upper-bound.js';

/** The part of a sorted range that equals `value`. */
export function equalRange<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: T,
): [ForwardReader<T>, ForwardReader<T>] {
  const lower = lowerBound(first, last, value);
  const upper = upperBound(lower, last, value);
  return [lower, upper];
}
