import {
  DIFFERENCE,
  INTERSECTION,
  type SetRule,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from '../algorithm/set-rules.js';
import { combine } from '../algorithm/set.js';
import type { Comparator } from '../functional/callbacks.js';
import type { OutputIterator, Writer } from '../iterator/concepts.js';
import { overBoth } from './bounds.js';
import { crossOrder } from './project.js';
import type { InputRange, Item, Projection, Seen } from './types.js';
import * as algorithm from '../index.js';

function combineRanges<T, U, K, O>(
  rule: SetRule,
  range1: InputRange,
  range2: InputRange,
  out: O,
  comp: Comparator<K> | undefined,
  proj1: ((value: T) => K) | undefined,
  proj2: ((value: U) => K) | undefined,
): O {
  const order = crossOrder(rule.name, comp, proj1, proj2) as Comparator<unknown>;
  const orderBack = crossOrder(rule.name, comp, proj2, proj1) as Comparator<unknown>;
  return overBoth(rule.name, range1, range2, (...both) =>
    combine<unknown, O>(rule, ...both, out as O & Writer<unknown>, order, orderBack),
  );
}

/**
 * {@link halfopen!merge} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity At most n + m - 1 comparisons.
 * @example
 * ranges.merge('ace', 'bcd', stringBuilder()).toString(); // => 'abccde'
 */
export function merge<
  R extends InputRange,
  S extends InputRange,
  O extends OutputIterator<Item<R> | Item<S>>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  out: O,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): O {
  // It only ever asks whether the second range's element is the lesser.
  const order = crossOrder('merge', comp, proj2, proj1) as Comparator<Item<R> | Item<S>>;
  return overBoth('merge', range1, range2, (...both) =>
    algorithm.merge<Item<R> | Item<S>, O>(...both, out, order),
  );
}

/**
 * {@link halfopen!setUnion} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * ranges.setUnion('abc', 'bcd', stringBuilder()).toString(); // => 'abcd'
 */
export function setUnion<
  R extends InputRange,
  S extends InputRange,
  O extends OutputIterator<Item<R> | Item<S>>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  out: O,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): O {
  return combineRanges(UNION, range1, range2, out, comp, proj1, proj2);
}

/**
 * {@link halfopen!setIntersection} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * ranges.setIntersection('abc', 'bcd', stringBuilder()).toString(); // => 'bc'
 */
export function setIntersection<
  R extends InputRange,
  S extends InputRange,
  O extends OutputIterator<Item<R>>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  out: O,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): O {
  return combineRanges(INTERSECTION, range1, range2, out, comp, proj1, proj2);
}

/**
 * {@link halfopen!setDifference} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * ranges.setDifference('abc', 'bcd', stringBuilder()).toString(); // => 'a'
 */
export function setDifference<
  R extends InputRange,
  S extends InputRange,
  O extends OutputIterator<Item<R>>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  out: O,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): O {
  return combineRanges(DIFFERENCE, range1, range2, out, comp, proj1, proj2);
}

/**
 * {@link halfopen!setSymmetricDifference} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * ranges.setSymmetricDifference('abc', 'bcd', stringBuilder()).toString(); // => 'ad'
 */
export function setSymmetricDifference<
  R extends InputRange,
  S extends InputRange,
  O extends OutputIterator<Item<R> | Item<S>>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  out: O,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): O {
  return combineRanges(SYMMETRIC_DIFFERENCE, range1, range2, out, comp, proj1, proj2);
}
