// Sorted ranges as multisets: an element that is m times in one and n times in the other is paired
// off min(m, n) times, and the rest count as being in one range only.
import { across } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputForSome } from '../engine/unwrap-open.js';
import { unwrapBoth } from '../engine/unwrap-pair.js';
import { ranking } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderAcross, orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import type { InputIterator, OutputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { copySpan } from './copy.js';

/**
 * Copies the elements that are in either of two sorted ranges. Of a tied pair it takes the first
 * range's.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setUnion(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'abcd'
 */
export function setUnion<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combineIn(...unwrapBoth('setUnion', first1, last1, first2, last2), out, comp);
}

/**
 * Copies the elements of the first sorted range that are also in the second.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setIntersection(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'bc'
 */
export function setIntersection<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combineIn(...unwrapBoth('setIntersection', first1, last1, first2, last2), out, comp);
}

/**
 * Copies the elements of the first sorted range that are not in the second.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setDifference(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'a'
 */
export function setDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combineIn(...unwrapBoth('setDifference', first1, last1, first2, last2), out, comp);
}

/**
 * Copies the elements that are in just one of two sorted ranges.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setSymmetricDifference(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'ad'
 */
export function setSymmetricDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combineIn(
    ...unwrapBoth('setSymmetricDifference', first1, last1, first2, last2),
    out,
    comp,
  );
}

/**
 * Tests whether a sorted range has every element of a second sorted range, as often as that does.
 *
 * @returns True if the second range is empty.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * includes(begin('abcd'), end('abcd'), begin('bd'), end('bd')); // => true
 */
export function includes<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  comp?: Comparator<T>,
): boolean {
  return includesIn(
    ...unwrapBoth('includes', first1, last1, first2, last2),
    orderOf('includes', comp),
  );
}

/** What each operation keeps, by its name. */
export const SET_RULES: Record<string, loops.SetRule> = {
  setUnion: [true, true, true],
  setIntersection: [false, true, false],
  setDifference: [true, false, false],
  setSymmetricDifference: [true, false, true],
};

const combining = perCallback(loops.combine, ranking);
const including = perCallback(loops.includes, ranking);

export function combineIn<O>(
  one: Span<unknown>,
  two: Span<unknown>,
  out: O,
  comp: unknown,
  proj1?: unknown,
  proj2?: unknown,
): O {
  const rule = SET_RULES[one.name];
  const [keepsFirst, , keepsSecond] = rule;
  const target = outputForSome(one, out, keepsSecond ? two : undefined);
  const order = across(orderAcross(one.name, comp, proj1, proj2), one, two, target);
  // Asking whether single-pass input has ended takes a value, which may then be of no use.
  const [i, j, written] = combining(
    one,
    order,
    rule,
    !keepsFirst && !one.isMultiPass(),
    two,
    target,
  );
  const afterFirst = keepsFirst ? copySpan(one.part(i), target.part(written)) : written;
  return target.wrap(keepsSecond ? copySpan(two.part(j), target.part(afterFirst)) : afterFirst);
}

export function includesIn(one: Span<unknown>, two: Span<unknown>, order: Recipe): boolean {
  return including(one, across(order, one, two), two);
}
