import { matching, satisfying, type Test } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapCounted } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { Predicate } from '../functional/callbacks.js';
import { INPUT } from '../iterator/abilities.js';
import { requireCount, requireFunction, requireSyncPredicate } from '../iterator/checks.js';
import type { InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { findFirst, findValue } from './find.js';

export const countLoop = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, pred: Predicate<T>): number => {
      let count = 0;
      // @unroll
      for (; !a.same(first, last); first = a.next(first)) count += +!!pred(a.read(first));
      return count;
    },
);

function exists<T>(range: Span<T>, test: Test<T>, wanted: boolean): boolean {
  return !range.access.same(findFirst(range, test, wanted), range.last);
}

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
  const range = unwrap('allOf', first, last, INPUT);
  return !exists(range, satisfying('allOf', pred, range), false);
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
  const range = unwrap('anyOf', first, last, INPUT);
  return exists(range, satisfying('anyOf', pred, range), true);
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
  const range = unwrap('noneOf', first, last, INPUT);
  return !exists(range, satisfying('noneOf', pred, range), true);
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
  const range = unwrap('contains', first, last, INPUT);
  return !range.access.same(findValue(range, value), range.last);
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
  const { lane, pred } = matching(value, range);
  return countLoop[lane](range, pred);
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
  const range = unwrap('countIf', first, last, INPUT);
  return countLoop[range.lane](range, requireSyncPredicate('countIf', pred));
}

/**
 * Calls `fn` with each element, in order.
 *
 * @returns `fn`, as in C++.
 * @complexity Exactly n calls of `fn`.
 * @example
 * const seen: string[] = [];
 * forEach(begin('ab'), end('ab'), (c) => seen.push(c));
 * seen; // => ['a', 'b']
 */
export function forEach<T, F extends (value: T) => unknown>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  fn: F,
): F {
  const range = unwrap('forEach', first, last, INPUT);
  countLoop[range.lane](range, requireFunction('forEach', 'fn', fn));
  return fn;
}

const forEachNLoop = perLane(
  () =>
    <T, C>({ access: a, first }: Span<T, unknown, C>, n: number, fn: (value: T) => unknown): C => {
      for (; n > 0; n--, first = a.next(first)) fn(a.read(first));
      return first;
    },
);

/**
 * Calls `fn` with each of the `n` elements from `first` on.
 *
 * @returns The position after them.
 * @complexity Exactly n calls of `fn`.
 * @example
 * const seen: number[] = [];
 * forEachN(iotaReader(5), 2, (n) => seen.push(n)).read(); // => 7
 * seen; // => [5, 6]
 */
export function forEachN<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  n: number,
  fn: (value: T) => unknown,
): I {
  const range = unwrapCounted<T, I>(
    'forEachN',
    'first',
    first,
    INPUT,
    requireCount('forEachN', 'n', n),
  );
  return range.wrap(forEachNLoop[range.lane](range, n, requireFunction('forEachN', 'fn', fn)));
}
