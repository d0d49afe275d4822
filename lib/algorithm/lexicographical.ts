import { across } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapBoth } from '../engine/unwrap-pair.js';
import { ranking, threeWay } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf, requireComparator } from '../functional/comparator.js';
import { compare } from '../functional/order.js';
import { inverse, type Recipe, recipe } from '../functional/recipe.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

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
  const both = unwrapBoth('lexicographicalCompare', first1, last1, first2, last2);
  return precedesIn(...both, orderOf('lexicographicalCompare', comp));
}

/**
 * Compares two ranges as a dictionary orders words, and tells a tie as well.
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
  return threeWayIn(
    ...unwrapBoth('lexicographicalCompareThreeWay', first1, last1, first2, last2),
    comp,
  );
}

const rankingPairs = perCallback(loops.firstUntied, ranking);
const comparingPairs = perCallback(loops.firstUntied, threeWay);

/** The order of the first pair that does not tie, or 0 if a range ends first, and the cursors. */
function firstUntied(
  loop: typeof rankingPairs,
  one: Span<unknown>,
  two: Span<unknown>,
  order: Recipe,
): [number, unknown, unknown] {
  if (one.isMultiPass()) return loop(one, across(order, one, two), two);
  // As in `firstDifference`, the other is asked first whether it has ended.
  const [found, j, i] = loop(two, across(inverse(order), one, two), one);
  return [found, i, j];
}

export function precedesIn(one: Span<unknown>, two: Span<unknown>, order: Recipe): boolean {
  const [found, , j] = firstUntied(rankingPairs, one, two, order);
  return found === 0 ? !two.endsAt(j) : found < 0;
}

export function threeWayIn(
  one: Span<unknown>,
  two: Span<unknown>,
  comp: unknown = compare,
  proj1?: unknown,
  proj2?: unknown,
): -1 | 0 | 1 {
  const [found, i, j] = firstUntied(
    comparingPairs,
    one,
    two,
    recipe(one.name, requireComparator(one.name, comp), proj1, proj2),
  );
  return (found as -1 | 0 | 1) || compare(!one.endsAt(i), !two.endsAt(j));
}
