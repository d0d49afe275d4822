import { seeking } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { asking } from '../functional/bind.js';
import type { Predicate } from '../functional/callbacks.js';
import { failing, passing, type Recipe } from '../functional/recipe.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { firstEqual, firstPassing } from './find.js';

/**
 * Tests whether every element passes `pred`.
 *
 * @returns True for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * const xs = [2, 4];
 * allOf(begin(xs), end(xs), (n) => n % 2 === 0); // => true
 */
export function allOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): boolean {
  return !anyIn(unwrap('allOf', first, last, INPUT), failing('allOf', pred));
}

/**
 * Tests whether some element passes `pred`.
 *
 * @returns False for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * const xs = [1, -4];
 * anyOf(begin(xs), end(xs), (n) => n < 0); // => true
 */
export function anyOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): boolean {
  return anyIn(unwrap('anyOf', first, last, INPUT), passing('anyOf', pred));
}

/**
 * Tests whether no element passes `pred`.
 *
 * @returns True for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * const xs = [1, 4];
 * noneOf(begin(xs), end(xs), (n) => n < 0); // => true
 */
export function noneOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): boolean {
  return !anyIn(unwrap('noneOf', first, last, INPUT), passing('noneOf', pred));
}

/**
 * Looks for an element that equals `value`.
 *
 * @returns Whether there is one.
 * @complexity At most n comparisons.
 * @example
 * const points = [[0, 0], [1, 2]];
 * contains(begin(points), end(points), [1, 2]); // => true
 */
export function contains<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: NoInfer<T>,
): boolean {
  return containsIn(unwrap('contains', first, last, INPUT), value);
}

/**
 * Counts the elements that equal `value`.
 *
 * @returns Their number.
 * @complexity Exactly n comparisons.
 * @example
 * count(begin('banana'), end('banana'), 'a'); // => 3
 */
export function count<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: NoInfer<T>,
): number {
  const range = unwrap('count', first, last, INPUT);
  return countIn(range, seeking(range, value));
}

/**
 * Counts the elements that pass `pred`.
 *
 * @returns Their number.
 * @complexity Exactly n calls of `pred`.
 * @example
 * countIf(counting(0), counting(10), (n) => n % 3 === 0); // => 4
 */
export function countIf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): number {
  return countIn(unwrap('countIf', first, last, INPUT), passing('countIf', pred));
}

export const countIn = perCallback(loops.countIf, asking);

export function anyIn<T>(range: Span<T>, test: Recipe): boolean {
  return !range.endsAt(firstPassing(range, test));
}

export function containsIn<T>(range: Span<T>, value: unknown, proj?: unknown): boolean {
  return !range.endsAt(firstEqual(range, value, proj));
}
