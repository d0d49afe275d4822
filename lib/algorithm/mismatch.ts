import { across } from '../engine/per-lane.js';
import { requireComparable } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import {
  type Pair,
  type PairRest,
  sizesDiffer,
  unwrapBoth,
  unwrapPair,
} from '../engine/unwrap-pair.js';
import { comparing } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { inverse, type Recipe } from '../functional/recipe.js';
import { equating } from '../functional/to-equals.js';
import { FORWARD, INPUT } from '../iterator/abilities.js';
import type { ForwardReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

/**
 * Finds where two ranges first differ. Without `last2`, the second must be as long as the first.
 *
 * @returns The position in each range of the first pair that is not equal, or of the shorter's end.
 * @complexity At most min(n, m) calls of `pred`.
 * @example
 * const [i, j] = mismatch(begin('abcd'), end('abcd'), begin('abx'), end('abx'));
 * [i.read(), j.read()]; // => ['c', 'x']
 */
export function mismatch<T, I extends InputIterator<T>, U, J extends InputIterator<U>>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  pred?: BinaryPredicate<T, U>,
): [I, J];
/**
 * Finds where two ranges, each with its own end, first differ.
 *
 * @returns The position in each range of the first pair that is not equal, or of the shorter's end.
 */
export function mismatch<T, I extends InputIterator<T>, U, J extends InputIterator<U>>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  last2: J | Eof,
  pred?: BinaryPredicate<T, U>,
): [I, J];
export function mismatch<T, I, U, J>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  ...rest: PairRest<T, U, J>
): [I, J] {
  const [{ one, two }, pred] = unwrapPair<T, U, I, J>(
    'mismatch',
    INPUT,
    first1,
    last1,
    first2,
    rest,
  );
  return mismatchIn(one, two, equating('mismatch', pred));
}

/**
 * Compares two ranges element by element. Without `last2`, the second must be at least as long as
 * the first, and only that much of it counts.
 *
 * @returns Whether they have the same length and equal elements.
 * @complexity At most min(n, m) calls of `pred`; none if random access shows the lengths to differ.
 * @example
 * const list = new List([1, 2]);
 * const xs = [1, 2];
 * equal(begin(list), end(list), begin(xs), end(xs)); // => true
 */
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  pred?: BinaryPredicate<T, U>,
): boolean;
/**
 * Compares two ranges, each with its own end.
 *
 * @returns Whether they have the same length and equal elements.
 */
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  last2: InputIterator<U> | Eof,
  pred?: BinaryPredicate<T, U>,
): boolean;
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  ...rest: PairRest<T, U, InputIterator<U>>
): boolean {
  const [pair, pred] = unwrapPair('equal', INPUT, first1, last1, first2, rest);
  return equalIn(pair, equating('equal', pred));
}

/**
 * Tests whether the first range begins with the elements of the second.
 *
 * @returns True if the second range is empty.
 * @complexity At most min(n, m) calls of `pred`.
 * @example
 * startsWith(begin('halfopen'), end('halfopen'), begin('half'), end('half')); // => true
 */
export function startsWith<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  last2: InputIterator<U> | Eof,
  pred?: BinaryPredicate<T, U>,
): boolean {
  return startsWithIn(
    ...unwrapBoth('startsWith', first1, last1, first2, last2),
    equating('startsWith', pred),
  );
}

/**
 * Tests whether the first range ends with the elements of the second.
 *
 * @returns True if the second range is empty.
 * @complexity At most m calls of `pred`; O(n) steps without random access.
 * @example
 * endsWith(begin('halfopen'), end('halfopen'), begin('pen'), end('pen')); // => true
 */
export function endsWith<T, U>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): boolean {
  const both = unwrapBoth('endsWith', first1, last1, first2, last2, FORWARD);
  return endsWithIn(...both, equating('endsWith', pred));
}

const mismatching = perCallback(loops.mismatch, comparing);

/** The cursors at which two ranges first differ, or at which one ends. */
export function firstDifference(
  one: Span<unknown>,
  two: Span<unknown>,
  equality: Recipe,
): unknown[] {
  requireComparable(one, two, equality.builtIn);
  // Asking whether single-pass input has ended takes a value from it, so the other is asked first.
  if (!one.isMultiPass())
    return mismatching(two, across(inverse(equality), one, two), one).reverse();
  return mismatching(one, across(equality, one, two), two);
}

export function mismatchIn<I, J>(
  one: Span<unknown, I>,
  two: Span<unknown, J>,
  equality: Recipe,
): [I, J] {
  const [i, j] = firstDifference(one, two, equality);
  return [one.wrap(i), two.wrap(j)];
}

export function equalIn<T, U>(pair: Pair<T, U>, equality: Recipe): boolean {
  if (sizesDiffer(pair)) return false;
  const { one, two, bounded } = pair;
  const [i, j] = firstDifference(one, two, equality);
  return one.endsAt(i) && (!bounded || two.endsAt(j));
}

export function startsWithIn(
  range: Span<unknown>,
  prefix: Span<unknown>,
  equality: Recipe,
): boolean {
  return prefix.endsAt(firstDifference(range, prefix, equality)[1]);
}

export function endsWithIn(range: Span<unknown>, suffix: Span<unknown>, equality: Recipe): boolean {
  const spare = range.size() - suffix.size();
  return spare >= 0 && startsWithIn(range.part(range.nthCursor(spare)), suffix, equality);
}
