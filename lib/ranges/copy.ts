import { distance } from '../algorithm/distance.js';
import type { Predicate, RandomSource } from '../functional/callbacks.js';
import type { Binary, Unary } from '../functional/operations.js';
import { abilitiesOf } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type {
  BidiWriter,
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
} from '../iterator/concepts.js';
import { next } from '../iterator/stepping.js';
import { subrange, zipped } from '../sources/views/adaptors.js';
import { type At, bounds, boundsAround, over, second } from './bounds.js';
import { binary, predicate, unary } from './project.js';
import type {
  BidiRange,
  ForwardRange,
  InputRange,
  Item,
  MutableForwardRange,
  PositionIn,
  Projection,
  Seen,
} from './types.js';
import * as algorithm from '../index.js';

/**
 * {@link halfopen!copy} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * ranges.copy(new Set('aab'), stringBuilder()).toString(); // => 'ab'
 */
export function copy<R extends InputRange, O extends OutputIterator<Item<R>>>(range: R, out: O): O {
  return over('copy', range, (first, last) => algorithm.copy(first, last, out));
}

/**
 * {@link halfopen!move} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * ranges.move(new Set('aab'), stringBuilder()).toString(); // => 'ab'
 */
export function move<R extends InputRange, O extends OutputIterator<Item<R>>>(range: R, out: O): O {
  return over('move', range, (first, last) => algorithm.move(first, last, out));
}

/**
 * {@link halfopen!copyBackward} over a whole range.
 *
 * @returns The position of the first element of the copy.
 * @complexity Exactly n writes.
 * @example
 * const xs = [0, 0, 0];
 * ranges.copyBackward([1, 2], end(xs));
 * xs; // => [0, 1, 2]
 */
export function copyBackward<R extends BidiRange, O extends BidiWriter<Item<R>>>(
  range: R,
  outLast: O,
): O {
  return algorithm.copyBackward(...bounds('copyBackward', range), outLast);
}

/**
 * {@link halfopen!moveBackward} over a whole range.
 *
 * @returns The position of the first element of the copy.
 * @complexity Exactly n writes.
 * @example
 * const xs = [0, 0, 0];
 * ranges.moveBackward([1, 2], end(xs));
 * xs; // => [0, 1, 2]
 */
export function moveBackward<R extends BidiRange, O extends BidiWriter<Item<R>>>(
  range: R,
  outLast: O,
): O {
  return algorithm.moveBackward(...bounds('moveBackward', range), outLast);
}

/**
 * {@link halfopen!copyIf} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n calls of `pred`.
 * @example
 * ranges.copyIf('a1b2', stringBuilder(), (c) => c <= '9').toString(); // => '12'
 */
export function copyIf<R extends InputRange, O extends OutputIterator<Item<R>>, K = Item<R>>(
  range: R,
  out: O,
  pred: Predicate<Seen<R, K>>,
  proj?: Projection<R, K>,
): O {
  return over('copyIf', range, (first, last) =>
    algorithm.copyIf(first, last, out, predicate('copyIf', pred, proj)),
  );
}

/**
 * {@link halfopen!swapRanges} over a whole range. It stops at the end of the shorter. `range2` may
 * also be an iterator, as `first2` is there.
 *
 * @returns The position after the last one exchanged in the second range.
 * @complexity Exactly n swaps.
 * @example
 * const [xs, ys] = [[1, 2], [7]];
 * ranges.swapRanges(xs, ys);
 * [xs, ys]; // => [[7, 2], [1]]
 */
export function swapRanges<
  R extends MutableForwardRange,
  S extends MutableForwardRange | ForwardReadWriter<Item<R>>,
>(range1: R, range2: S): PositionIn<S> {
  const [first1, last1] = bounds('swapRanges', range1);
  return second('swapRanges', range2, (first2, last2) => {
    const stop = last2
      ? next(first1, Math.min(distance(first1, last1), distance(first2, last2)))
      : last1;
    return algorithm.swapRanges(first1, stop, first2 as unknown as At<R>) as PositionIn<S>;
  });
}

/**
 * {@link halfopen!transform} over a whole range. Given two, it stops at the end of the shorter; the
 * second may also be an iterator.
 *
 * @returns The position after the last result.
 * @complexity Exactly n calls of `op`.
 * @example
 * ranges.transform([1, 2], stringBuilder(' '), (n) => n * n).toString(); // => '1 4'
 * ranges.transform([1, 2], [10, 20, 30], stringBuilder(' '), plus).toString(); // => '11 22'
 */
export function transform<
  R extends InputRange,
  O extends OutputIterator<X>,
  X = never,
  K = Item<R>,
>(range: R, out: O, op: (value: NoInfer<K>) => X, proj?: Projection<R, K>): O;
export function transform<
  R extends InputRange,
  S extends InputRange | InputIterator<unknown>,
  O extends OutputIterator<X>,
  X = never,
  K = Item<R>,
  L = Item<S>,
>(
  range1: R,
  range2: S,
  out: O,
  op: (a: NoInfer<K>, b: NoInfer<L>) => X,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, L>,
): O;
export function transform(range: InputRange, ...rest: unknown[]): unknown {
  if (abilitiesOf(rest[1]) === 0) {
    const [out, op, proj] = rest as [OutputIterator<unknown>, Unary, Unary?];
    return over('transform', range, (first, last) =>
      algorithm.transform(first, last, out, unary('transform', op, proj)),
    );
  }
  const [range2, out, op, proj1, proj2] = rest as [
    Iterable<unknown>,
    OutputIterator<unknown>,
    Binary,
    Unary?,
    Unary?,
  ];
  const combine = requireFunction('transform', 'op', binary('transform', op, proj1, proj2));
  return over('transform', range, (first1, last1) =>
    second('transform', range2, (first2, last2) => {
      if (last2 === undefined) return algorithm.transform(first1, last1, first2, out, combine);
      const pairs = zipped(subrange(first1, last1), subrange(first2, last2));
      return algorithm.transform(pairs.begin(), pairs.end(), out, ([a, b]) => combine(a, b));
    }),
  );
}

/**
 * {@link halfopen!reverseCopy} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * ranges.reverseCopy('abc', stringBuilder()).toString(); // => 'cba'
 */
export function reverseCopy<R extends BidiRange, O extends OutputIterator<Item<R>>>(
  range: R,
  out: O,
): O {
  return algorithm.reverseCopy(...bounds('reverseCopy', range), out);
}

/**
 * {@link halfopen!rotateCopy} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * ranges.rotateCopy('abcde', 2, stringBuilder()).toString(); // => 'cdeab'
 */
export function rotateCopy<R extends ForwardRange, O extends OutputIterator<Item<R>>>(
  range: R,
  middle: PositionIn<R> | number,
  out: O,
): O {
  return algorithm.rotateCopy(...boundsAround('rotateCopy', 'middle', range, middle), out);
}

/**
 * {@link halfopen!sample} over a whole range.
 *
 * @returns The position after the last element written.
 * @complexity One pass, with at most one call of `random` per element.
 * @example
 * ranges.sample('abcd', stringBuilder(), 2, () => 0).toString(); // => 'ab'
 */
export function sample<R extends InputRange, O extends OutputIterator<Item<R>>>(
  range: R,
  out: O,
  n: number,
  random?: RandomSource,
): O {
  return over('sample', range, (first, last) => algorithm.sample(first, last, out, n, random));
}
