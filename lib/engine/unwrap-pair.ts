import type { BinaryPredicate } from '../functional/callbacks.js';
import { toEquals } from '../functional/equality.js';
import type { Reader } from '../iterator/concepts.js';
import { type Eof, EOF } from '../iterator/eof.js';
import type { Span } from './span.js';
import { unwrapCounted } from './unwrap-open.js';
import { unwrap } from './unwrap.js';

/** The arguments after `first2`, for an algorithm whose `last2` is optional. */
export type PairRest<T, U, J> =
  [pred?: BinaryPredicate<T, U>] | [last2: J | Eof, pred?: BinaryPredicate<T, U>];

/** Two ranges to be compared element by element. */
export interface Pair<T, U, I = unknown, J = unknown> {
  readonly one: Span<T, I>;
  readonly two: Span<U, J>;
  /** Whether the caller gave `last2`. If not, the second range is as long as the first. */
  readonly bounded: boolean;
  readonly equals: BinaryPredicate<T, U>;
}

export function unwrapPair<T, U, I, J>(
  name: string,
  needs: number,
  first1: I & Reader<T>,
  last1: unknown,
  first2: J & Reader<U>,
  rest: PairRest<T, U, unknown>,
  canWait = false,
): Pair<T, U, I, J> {
  const one = unwrap<T, I>(name, first1, last1, needs, '1');
  const bounded = rest[1] !== undefined || typeof rest[0] === 'object' || rest[0] === EOF;
  const two = bounded
    ? unwrap<U, J>(name, first2, rest[0], needs, '2')
    : unwrapCounted<U, J>(name, 'first2', first2, needs, one);
  return {
    one,
    two,
    bounded,
    equals: toEquals(name, rest[bounded ? 1 : 0] as BinaryPredicate<T, U> | undefined, canWait),
  };
}

/** Whether the ranges are known to differ in length, without a step through either. */
export function sizesDiffer<T, U>({ one, two, bounded }: Pair<T, U>): boolean {
  return bounded && one.isIndexed() && two.isIndexed() && one.size() !== two.size();
}
