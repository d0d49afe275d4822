import * as algorithm from '../index.js';
import type { Predicate } from '../functional/callbacks.js';
import { over } from './bounds.js';
import { hasKey, predicate, unary } from './project.js';
import type { InputRange, Item, Projection, Seen } from './types.js';

/**
 * {@link halfopen!allOf} over a whole range.
 *
 * @returns True for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.allOf(new Set([2, 4]), (n) => n % 2 === 0); // => true
 */
export function allOf<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return over('allOf', range, (first, last) =>
    algorithm.allOf(first, last, predicate('allOf', pred, proj)),
  );
}

/**
 * {@link halfopen!anyOf} over a whole range.
 *
 * @returns False for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.anyOf(new Set([2, 4]), (n) => n % 2 === 0); // => true
 */
export function anyOf<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return over('anyOf', range, (first, last) =>
    algorithm.anyOf(first, last, predicate('anyOf', pred, proj)),
  );
}

/**
 * {@link halfopen!noneOf} over a whole range.
 *
 * @returns True for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.noneOf(new Set([2, 4]), (n) => n % 2 === 0); // => false
 */
export function noneOf<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return over('noneOf', range, (first, last) =>
    algorithm.noneOf(first, last, predicate('noneOf', pred, proj)),
  );
}

/**
 * {@link halfopen!contains} over a whole range.
 *
 * @returns Whether there is one.
 * @complexity At most n comparisons.
 * @example
 * ranges.contains(['fig', 'pear', 'kiwi'], 4, (word) => word.length); // => true
 */
export function contains<R extends InputRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): boolean {
  return proj === undefined
    ? over('contains', range, (first, last) => algorithm.contains(first, last, value as Item<R>))
    : anyOf(range, hasKey('contains', value, proj));
}

/**
 * {@link halfopen!count} over a whole range.
 *
 * @returns Their number.
 * @complexity Exactly n comparisons.
 * @example
 * ranges.count(['fig', 'pear', 'kiwi'], 4, (word) => word.length); // => 2
 */
export function count<R extends InputRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): number {
  return proj === undefined
    ? over('count', range, (first, last) => algorithm.count(first, last, value as Item<R>))
    : countIf(range, hasKey('count', value, proj));
}

/**
 * {@link halfopen!countIf} over a whole range.
 *
 * @returns Their number.
 * @complexity Exactly n calls of `pred`.
 * @example
 * ranges.countIf([1, -2, 3], (n) => n > 0); // => 2
 */
export function countIf<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): number {
  return over('countIf', range, (first, last) =>
    algorithm.countIf(first, last, predicate('countIf', pred, proj)),
  );
}

/**
 * {@link halfopen!forEach} over a whole range.
 *
 * @returns `fn`, as in C++.
 * @complexity Exactly n calls of `fn`.
 * @example
 * const seen: string[] = [];
 * ranges.forEach('ab', (c) => seen.push(c));
 * seen; // => ['a', 'b']
 */
export function forEach<R extends InputRange, K = Item<R>>(
  range: R,
  fn: (value: NoInfer<K>) => unknown,
  proj?: Projection<R, K>,
): (value: K) => unknown {
  over('forEach', range, (first, last) =>
    algorithm.forEach(first, last, unary('forEach', fn, proj)),
  );
  return fn;
}
