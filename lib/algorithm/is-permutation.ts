import type { Span } from '../engine/span.js';
import { type Pair, type PairRest, sizesDiffer, unwrapPair } from '../engine/unwrap-pair.js';
import { comparing } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { equalTo, isPrimitive } from '../functional/equality.js';
import type { Unary } from '../functional/operations.js';
import { recipe } from '../functional/recipe.js';
import { mapKeys } from '../functional/map-keys.js';
import { equating } from '../functional/to-equals.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader } from '../iterator/concepts.js';
import { elementsOf } from './collect.js';
import { firstDifference } from './mismatch.js';

/**
 * Tests whether two ranges hold the same elements, in any order. Without `last2`, the second must
 * be at least as long as the first, and only that much of it counts.
 *
 * @returns Whether each element is as often in the one as in the other.
 * @complexity O(n) for primitives and default equality. Otherwise n calls of `pred` if the ranges
 * are equal, and O(n²) at worst.
 * @example
 * isPermutation(begin('listen'), end('listen'), begin('silent'), end('silent')); // => true
 */
export function isPermutation<T>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<T>,
  pred?: BinaryPredicate<T>,
): boolean;
/**
 * Tests whether two ranges, each with its own end, hold the same elements in any order. If their
 * lengths differ, they do not.
 */
export function isPermutation<T>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<T>,
  last2: ForwardReader<T>,
  pred?: BinaryPredicate<T>,
): boolean;
export function isPermutation<T>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<T>,
  ...rest: PairRest<T, T, ForwardReader<T>>
): boolean {
  return isPermutationIn(...unwrapPair('isPermutation', FORWARD, first1, last1, first2, rest));
}

export function isPermutationIn<T, U>(
  pair: Pair<T, U>,
  pred: unknown,
  proj1?: unknown,
  proj2?: unknown,
): boolean {
  const equality = equating('isPermutation', pred, proj1, proj2);
  if (sizesDiffer(pair)) return false;
  const { one, two, bounded } = pair;
  const [i, j] = firstDifference(one, two, equality);
  const these = keysIn(one.part(i), equality.proj1);
  const those = keysIn(
    two.part(j, bounded ? two.last : two.access.skip(j, these.length)),
    equality.proj2,
  );
  if (these.length !== those.length) return false;
  return equality.fn === equalTo && these.every(isPrimitive)
    ? talliesAgree(these, those)
    : pairOff(these, those, comparing(recipe(one.name, equality.fn), false));
}

function keysIn(range: Span<unknown>, proj: Unary | undefined): unknown[] {
  return proj ? elementsOf(range).map((element) => proj(element)) : elementsOf(range);
}

function talliesAgree(these: unknown[], those: unknown[]): boolean {
  const keyFor = mapKeys();
  const tally = new Map<unknown, number>();
  for (const value of these.map(keyFor)) tally.set(value, (tally.get(value) ?? 0) + 1);
  for (const value of those.map(keyFor)) {
    const left = tally.get(value);
    if (!left) return false;
    tally.set(value, left - 1);
  }
  return true;
}

function pairOff<T>(these: T[], unpaired: T[], equals: BinaryPredicate<T>): boolean {
  return these.every((value) => {
    const index = unpaired.findIndex((other) => equals(value, other));
    if (index >= 0) unpaired.splice(index, 1);
    return index >= 0;
  });
}
