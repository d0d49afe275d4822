import * as algorithm from '../index.js';
import type { BinaryPredicate, Predicate } from '../functional/callbacks.js';
import { bounds, into } from './bounds.js';
import { equality, hasKey, predicate } from './project.js';
import type { ForwardRange, InputRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * {@link halfopen!find} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n comparisons.
 * @example
 * ranges.find(['fig', 'pear', 'kiwi'], 4, (word) => word.length).read(); // => 'pear'
 */
export function find<R extends InputRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return proj === undefined
    ? into('find', range, (first, last) => algorithm.find(first, last, value as Item<R>))
    : findIf(range, hasKey('find', value, proj));
}

/**
 * {@link halfopen!findIf} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.findIf([1, -2, 3], (n) => n < 0).index; // => 1
 */
export function findIf<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return into('findIf', range, (first, last) =>
    algorithm.findIf(first, last, predicate('findIf', pred, proj)),
  );
}

/**
 * {@link halfopen!findIfNot} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.findIfNot('  hi', (c) => c === ' ').index; // => 2
 */
export function findIfNot<R extends InputRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return into('findIfNot', range, (first, last) =>
    algorithm.findIfNot(first, last, predicate('findIfNot', pred, proj)),
  );
}

/**
 * {@link halfopen!findLast} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n comparisons.
 * @example
 * ranges.findLast('a.b.c', '.').index; // => 3
 */
export function findLast<R extends ForwardRange, K = Item<R>>(
  range: R,
  value: NoInfer<K>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return proj === undefined
    ? algorithm.findLast(...bounds('findLast', range), value as Item<R>)
    : findLastIf(range, hasKey('findLast', value, proj));
}

/**
 * {@link halfopen!findLastIf} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.findLastIf([2, 4, 5], (n) => n % 2 === 0).index; // => 1
 */
export function findLastIf<R extends ForwardRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.findLastIf(...bounds('findLastIf', range), predicate('findLastIf', pred, proj));
}

/**
 * {@link halfopen!findLastIfNot} over a whole range.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * ranges.findLastIfNot('hi  ', (c) => c === ' ').index; // => 1
 */
export function findLastIfNot<R extends ForwardRange, K = Item<R>>(
  range: R,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.findLastIfNot(
    ...bounds('findLastIfNot', range),
    predicate('findLastIfNot', pred, proj),
  );
}

/**
 * {@link halfopen!findFirstOf} over a whole range.
 *
 * @returns Its position, or `last1`.
 * @complexity At most n × m calls of `pred`.
 * @example
 * ranges.findFirstOf('string', 'aeiou').index; // => 3
 */
export function findFirstOf<R extends InputRange, S extends ForwardRange, K = Item<R>, L = Item<S>>(
  range1: R,
  range2: S,
  pred?: BinaryPredicate<Seen<R, K>, Seen<S, L>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, L>,
): PositionIn<R> {
  return into('findFirstOf', range1, (first, last) =>
    algorithm.findFirstOf(
      first,
      last,
      ...bounds('findFirstOf', range2),
      equality('findFirstOf', pred, proj1, proj2),
    ),
  );
}

/**
 * {@link halfopen!adjacentFind} over a whole range.
 *
 * @returns The position of the first of them, or `last`.
 * @complexity At most n - 1 calls of `pred`.
 * @example
 * ranges.adjacentFind(['fig', 'pear', 'kiwi'], undefined, (word) => word.length).index; // => 1
 */
export function adjacentFind<R extends ForwardRange, K = Item<R>>(
  range: R,
  pred?: BinaryPredicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.adjacentFind(
    ...bounds('adjacentFind', range),
    equality('adjacentFind', pred, proj, proj),
  );
}
