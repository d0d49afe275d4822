import * as algorithm from '../index.js';
import { distance } from '../algorithm/distance.js';
import type { BinaryPredicate, Comparator } from '../functional/callbacks.js';
import type { ForwardReader, InputIterator } from '../iterator/concepts.js';
import { next } from '../iterator/stepping.js';
import { mapped, subrange } from '../sources/views/adaptors.js';
import { type At, bounds, into, over, overBoth, second } from './bounds.js';
import { equality, keyOf } from './project.js';
import type { ForwardRange, InputRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * {@link halfopen!equal} over a whole range. `range2` may also be an iterator, as `first2` is
 * there.
 *
 * @returns Whether they have the same length and equal elements.
 * @complexity At most min(n, m) calls of `pred`; none if random access shows the lengths to differ.
 * @example
 * ranges.equal([1, 2], new List([1, 2])); // => true
 */
export function equal<
  R extends InputRange,
  S extends InputRange | InputIterator<unknown>,
  K = Item<R>,
  L = Item<S>,
>(
  range1: R,
  range2: S,
  pred?: BinaryPredicate<Seen<R, K>, Seen<S, L>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, L>,
): boolean {
  return over('equal', range1, (...one) =>
    second('equal', range2, (...two) =>
      algorithm.equal(...one, ...(two as [At<S>, At<S>]), equality('equal', pred, proj1, proj2)),
    ),
  );
}

/**
 * {@link halfopen!mismatch} over a whole range. `range2` may also be an iterator, as `first2` is
 * there.
 *
 * @returns The position in each range of the first pair that is not equal, or of the shorter's end.
 * @complexity At most min(n, m) calls of `pred`.
 * @example
 * ranges.mismatch('abcd', 'abx').map((it) => it.read()); // => ['c', 'x']
 */
export function mismatch<
  R extends InputRange,
  S extends InputRange | InputIterator<unknown>,
  K = Item<R>,
  L = Item<S>,
>(
  range1: R,
  range2: S,
  pred?: BinaryPredicate<Seen<R, K>, Seen<S, L>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, L>,
): [PositionIn<R>, PositionIn<S>] {
  return into('mismatch', range1, (...one) =>
    second(
      'mismatch',
      range2,
      (...two) =>
        algorithm.mismatch(
          ...one,
          ...(two as [At<S>, At<S>]),
          equality('mismatch', pred, proj1, proj2),
        ),
      into,
    ),
  );
}

/**
 * {@link halfopen!isPermutation} over a whole range. `range2` may also be an iterator, as `first2`
 * is there.
 *
 * @returns Whether each element is as often in the one as in the other.
 * @complexity O(n) for primitives and default equality. Otherwise n calls of `pred` if the ranges
 * are equal, and O(n²) at worst.
 * @example
 * ranges.isPermutation('listen', 'silent'); // => true
 */
export function isPermutation<
  R extends ForwardRange,
  S extends ForwardRange | ForwardReader<unknown>,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  pred?: BinaryPredicate<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): boolean {
  const [first1, last1] = bounds('isPermutation', range1);
  if (proj1 === undefined && proj2 === undefined) {
    return second('isPermutation', range2, (...two) =>
      algorithm.isPermutation(
        first1,
        last1,
        ...(two as unknown as [At<R>, At<R>]),
        pred as BinaryPredicate<Item<R>>,
      ),
    );
  }
  return second('isPermutation', range2, (first2, last2 = next(first2, distance(first1, last1))) =>
    algorithm.isPermutation(
      ...keys<R, K>('isPermutation', first1, last1, proj1),
      ...keys<S, K>('isPermutation', first2, last2, proj2),
      pred,
    ),
  );
}

/** The keys of a range, so that an order need not know which range a value is from. */
function keys<R, K>(
  name: string,
  first: At<R>,
  last: At<R>,
  proj: Projection<R, K> | undefined,
): [ForwardReader<K>, ForwardReader<K>] {
  if (proj === undefined) return [first, last] as [ForwardReader<K>, ForwardReader<K>];
  const view = mapped(
    subrange<ForwardReader<unknown>>(first, last),
    keyOf(name, proj) as (value: unknown) => K,
  );
  return [view.begin(), view.end()];
}

/**
 * {@link halfopen!lexicographicalCompare} over a whole range.
 *
 * @returns Whether the first range comes before the second.
 * @complexity At most 2 min(n, m) comparisons.
 * @example
 * ranges.lexicographicalCompare('app', 'apple'); // => true
 */
export function lexicographicalCompare<R extends InputRange, S extends InputRange, K = Item<R>>(
  range1: R,
  range2: S,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): boolean {
  return overBoth('lexicographicalCompare', range1, range2, (first1, last1, first2, last2) =>
    algorithm.lexicographicalCompare(
      ...keys<R, K>('lexicographicalCompare', first1, last1, proj1),
      ...keys<S, K>('lexicographicalCompare', first2, last2, proj2),
      comp,
    ),
  );
}

/**
 * {@link halfopen!lexicographicalCompareThreeWay} over a whole range.
 *
 * @returns -1 if the first range comes first, 1 if the second does, and otherwise 0.
 * @complexity At most min(n, m) calls of a numeric comparator, or twice that of a boolean one.
 * @example
 * ranges.lexicographicalCompareThreeWay('b', 'ab'); // => 1
 */
export function lexicographicalCompareThreeWay<
  R extends InputRange,
  S extends InputRange,
  K = Item<R>,
>(
  range1: R,
  range2: S,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): -1 | 0 | 1 {
  return overBoth(
    'lexicographicalCompareThreeWay',
    range1,
    range2,
    (first1, last1, first2, last2) =>
      algorithm.lexicographicalCompareThreeWay(
        ...keys<R, K>('lexicographicalCompareThreeWay', first1, last1, proj1),
        ...keys<S, K>('lexicographicalCompareThreeWay', first2, last2, proj2),
        comp,
      ),
  );
}

/**
 * {@link halfopen!includes} over a whole range.
 *
 * @returns True if the second range is empty.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * ranges.includes('abcd', 'bd'); // => true
 */
export function includes<R extends InputRange, S extends InputRange, K = Item<R>>(
  range1: R,
  range2: S,
  comp?: Comparator<Seen<S, K>>,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, K>,
): boolean {
  return overBoth('includes', range1, range2, (first1, last1, first2, last2) =>
    algorithm.includes(
      ...keys<R, K>('includes', first1, last1, proj1),
      ...keys<S, K>('includes', first2, last2, proj2),
      comp,
    ),
  );
}
