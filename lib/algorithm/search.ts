import { requireComparable, seeking } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapBoth } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { comparing } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { isPrimitive } from '../functional/equality.js';
import type { Recipe } from '../functional/recipe.js';
import { equating } from '../functional/to-equals.js';
import { FORWARD } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { elementsOf } from './collect.js';

/**
 * Finds the first place where the elements of a second range occur in a row.
 *
 * @returns Where that match starts; `last1` if there is none; `first1` if the second range is
 * empty.
 * @complexity O(n + m) for primitives and default equality, otherwise at most n × m calls of
 * `pred`.
 * @example
 * search(begin('banana'), end('banana'), begin('an'), end('an')).index; // => 1
 */
export function search<T, I extends ForwardReader<T>, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I;
/**
 * Leaves the search to `searcher`, which gives the bounds of its match, or `last` twice.
 *
 * @param searcher Is called as `searcher(first, last)`.
 */
export function search<I extends ForwardReader<unknown>>(
  first: I,
  last: I,
  searcher: (first: I, last: I) => readonly [I, I],
): I;
export function search<T, I, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U> | ((first: I, last: I) => readonly [I, I]),
  last2?: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I {
  const range = unwrap<T, I>('search', first1, last1, FORWARD, 'first1');
  if (typeof first2 === 'function') return first2(first1, last1)[0];
  return searchIn(
    range,
    unwrap('search', first2, last2, FORWARD, 'first2'),
    equating('search', pred),
  );
}

/**
 * Finds the last place where the elements of a second range occur in a row.
 *
 * @returns Where that match starts; `last1` if there is none or the second range is empty.
 * @complexity O(n + m) for primitives and default equality, otherwise at most m(n - m + 1) calls of
 * `pred`.
 * @example
 * findEnd(begin('banana'), end('banana'), begin('an'), end('an')).index; // => 3
 */
export function findEnd<T, I extends ForwardReader<T>, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I {
  const both = unwrapBoth<T, U, I, unknown>('findEnd', first1, last1, first2, last2, FORWARD);
  return searchIn(...both, equating('findEnd', pred), true);
}

/**
 * Tests whether the elements of a second range occur in a row in the first.
 *
 * @returns True if the second range is empty.
 * @complexity O(n + m) for primitives and default equality, otherwise at most n × m calls of
 * `pred`.
 * @example
 * containsSubrange(begin('banana'), end('banana'), begin('nan'), end('nan')); // => true
 */
export function containsSubrange<T, U>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): boolean {
  const both = unwrapBoth('containsSubrange', first1, last1, first2, last2, FORWARD);
  return containsSubrangeIn(...both, equating('containsSubrange', pred));
}

/**
 * Finds the first `n` elements in a row that equal `value`.
 *
 * @param n How many elements in a row.
 * @param pred Is called as `pred(element, value)`.
 * @returns Where they start; `last` if there is no such run; `first` if `n` is 0 or less.
 * @complexity At most one call of `pred` per element.
 * @example
 * searchN(begin('a--b---'), end('a--b---'), 3, '-').index; // => 4
 */
export function searchN<T, I extends ForwardReader<T>, V = T>(
  first: I & Reader<T>,
  last: I,
  n: number,
  value: V,
  pred?: BinaryPredicate<T, V>,
): I {
  return searchNIn(unwrap<T, I>('searchN', first, last, FORWARD), n, value, pred);
}

const searching = perCallback(loops.search, comparing);
const searchingLinearly = perCallback(loops.searchLinearly, comparing);
const searchingN = perCallback(loops.searchN, comparing);

function matchIn<T>(
  range: Span<T>,
  wanted: Span<unknown>,
  equality: Recipe,
  final: boolean,
): unknown {
  requireComparable(range, wanted, equality.builtIn);
  const pattern = elementsOf(wanted) as T[];
  if (pattern.length === 0) return final ? range.last : range.first;
  const loop = equality.builtIn && pattern.every(isPrimitive) ? searchingLinearly : searching;
  return loop(range, equality, pattern, final);
}

export function searchIn<T, I>(
  range: Span<T, I>,
  wanted: Span<unknown>,
  equality: Recipe,
  final = false,
): I {
  return range.wrap(matchIn(range, wanted, equality, final));
}

export function containsSubrangeIn<T>(
  range: Span<T>,
  wanted: Span<unknown>,
  equality: Recipe,
): boolean {
  return wanted.isEmpty() || !range.endsAt(matchIn(range, wanted, equality, false));
}

export function searchNIn<T, I>(
  range: Span<T, I>,
  n: number,
  value: unknown,
  pred: unknown,
  proj?: unknown,
): I {
  const equality = equating('searchN', pred, proj);
  if (pred === undefined) seeking(range, value, proj);
  return range.wrap(searchingN(range, equality, requireInteger('searchN', 'n', n), value));
}
