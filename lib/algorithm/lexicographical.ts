import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderFrom, type ThreeWay, toLess, toThreeWay } from '../functional/comparator.js';
import { compare } from '../functional/order.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { firstDifference } from './mismatch.js';

/**
 * Compares two ranges as a dictionary orders words: by their first difference, and else by length.
 *
 * @returns Whether the first range comes before the second.
 * @complexity At most 2 min(n, m) comparisons.
 * @example
 * lexicographicalCompare(begin('app'), end('app'), begin('apple'), end('apple')); // => true
 */
export function lexicographicalCompare<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  comp?: Comparator<T>,
): boolean {
  const one = unwrap('lexicographicalCompare', first1, last1, INPUT, '1');
  const two = unwrap('lexicographicalCompare', first2, last2, INPUT, '2');
  const [order, , j] = firstUntied(one, two, orderFrom(toLess('lexicographicalCompare', comp)));
  return order === 0 ? !two.access.same(j, two.last) : order < 0;
}

/**
 * Compares two ranges as {@link lexicographicalCompare} does, and tells a tie as well.
 *
 * @returns -1 if the first range comes first, 1 if the second does, and otherwise 0.
 * @complexity At most min(n, m) calls of a numeric comparator, or twice that of a boolean one.
 * @example
 * lexicographicalCompareThreeWay(begin('b'), end('b'), begin('ab'), end('ab')); // => 1
 */
export function lexicographicalCompareThreeWay<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  comp?: Comparator<T>,
): -1 | 0 | 1 {
  const name = 'lexicographicalCompareThreeWay';
  const one = unwrap(name, first1, last1, INPUT, '1');
  const two = unwrap(name, first2, last2, INPUT, '2');
  const [order, i, j] = firstUntied(one, two, toThreeWay(name, comp));
  return order || compare(!one.access.same(i, one.last), !two.access.same(j, two.last));
}

/** The order of the first pair that does not tie, or 0 if a range ends first, and the cursors. */
function firstUntied<T>(
  one: Span<T>,
  two: Span<T>,
  threeWay: ThreeWay<T>,
): [-1 | 0 | 1, unknown, unknown] {
  let order: -1 | 0 | 1 = 0;
  const ties = (a: T, b: T): boolean => (order = threeWay(a, b)) === 0;
  const [i, j] = firstDifference({ one, two, bounded: true, equals: ties });
  return [order, i, j];
}
