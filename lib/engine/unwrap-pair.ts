// The arguments of an algorithm with two inputs.
import type { BinaryPredicate } from '../functional/callbacks.js';
import { INPUT } from '../iterator/abilities.js';
import type { Reader } from '../iterator/concepts.js';
import { type Eof, EOF } from '../iterator/eof.js';
import type { Span } from './span.js';
import { neededBy, unwrapOpen } from './unwrap-open.js';
import { unwrap } from './unwrap.js';

export function unwrapBoth<T, U, I, J>(
  name: string,
  first1: I & Reader<T>,
  last1: unknown,
  first2: J & Reader<U>,
  last2: unknown,
  needs = INPUT,
): [Span<T, I>, Span<U, J>] {
  return [
    unwrap<T, I>(name, first1, last1, needs, 'first1'),
    unwrap<U, J>(name, first2, last2, needs, 'first2'),
  ];
}

/** A second input that is given by its start, and must be as long as the first. */
export function unwrapSecond<U, J>(
  one: Span<unknown>,
  first2: J,
  needs = INPUT,
  label = 'first2',
): Span<U, J> {
  return unwrapOpen(one.name, label, first2, needs, neededBy(first2, one));
}

/** The arguments after `first2`, for an algorithm whose `last2` is optional. */
export type PairRest<T, U, J> =
  [pred?: BinaryPredicate<T, U>] | [last2: J | Eof, pred?: BinaryPredicate<T, U>];

/** Two ranges to be compared element by element. */
export interface Pair<T, U, I = unknown, J = unknown> {
  readonly one: Span<T, I>;
  readonly two: Span<U, J>;
  /** Whether the caller gave an end for the second. If not, it is as long as the first. */
  readonly bounded: boolean;
}

/** The pair, and the predicate among the arguments. */
export function unwrapPair<T, U, I, J>(
  name: string,
  needs: number,
  first1: I & Reader<T>,
  last1: unknown,
  first2: J & Reader<U>,
  rest: PairRest<T, U, unknown>,
): [Pair<T, U, I, J>, pred: unknown] {
  const one = unwrap<T, I>(name, first1, last1, needs, 'first1');
  const bounded = rest[1] !== undefined || typeof rest[0] === 'object' || rest[0] === EOF;
  const two = bounded
    ? unwrap<U, J>(name, first2, rest[0], needs, 'first2')
    : unwrapSecond<U, J>(one, first2, needs);
  return [{ one, two, bounded }, rest[bounded ? 1 : 0]];
}

/** Whether the ranges are known to differ in length, without a step through either. */
export function sizesDiffer<T, U>({ one, two, bounded }: Pair<T, U>): boolean {
  return bounded && one.isIndexed() && two.isIndexed() && one.size() !== two.size();
}
