import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { neededBy, outputFor, unwrapOutput } from '../engine/unwrap-open.js';
import { type Pair, unwrapSecond } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { binary, unary } from '../functional/bind.js';
import { calling, inverse, type Recipe } from '../functional/recipe.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator, OutputIterator, Writer } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

/**
 * Writes `op(element)` for each element, in order. The destination may be the source itself.
 *
 * @param op Gives the value to write for an element.
 * @returns The position after the last result.
 * @complexity Exactly n calls of `op`.
 * @example
 * const xs = [1, 2, 3];
 * transform(begin(xs), end(xs), begin(xs), (n) => n * n);
 * xs; // => [1, 4, 9]
 */
export function transform<T, O extends OutputIterator<R>, R = never>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op: (value: T) => R,
): O;
/**
 * Writes `op(a, b)` for each element `a` and its counterpart `b` from `first2` on.
 *
 * @param op Gives the value to write for an element and its counterpart.
 */
export function transform<T, U, O extends OutputIterator<R>, R = never>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  out: O,
  op: (a: T, b: U) => R,
): O;
export function transform<T, U, R, O>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  ...rest: [O & Writer<R>, (value: T) => R] | [InputIterator<U>, O & Writer<R>, (a: T, b: U) => R]
): O {
  const range = unwrap('transform', first, last, INPUT);
  if (rest.length !== 3) return transformIn<O>(range, rest[0], calling('transform', 'op', rest[1]));
  const [first2, out, op] = rest;
  const pair = { one: range, two: unwrapSecond(range, first2), bounded: false };
  return transformPairsIn<O>(pair, out, calling('transform', 'op', op));
}

const transforming = perCallback(loops.transform, unary);
const transformingPairs = perCallback(loops.transformPairs, binary);

export function transformIn<O>(range: Span<unknown>, out: O, op: Recipe): O {
  const target = outputFor(range, out);
  return target.wrap(transforming(range, op, target.access, target.first));
}

/** It stops at the end of the shorter input. */
export function transformPairsIn<O>(
  { one, two, bounded }: Pair<unknown, unknown>,
  out: O,
  op: Recipe,
): O {
  const sizes = [one, ...(bounded ? [two] : [])].map((range) => neededBy(out, range));
  const target = unwrapOutput(
    one.name,
    out,
    sizes.includes(Infinity) ? Infinity : Math.min(...sizes),
  );
  // Asking whether single-pass input has ended takes a value from it, so the other is asked first.
  const [a, b, recipe] =
    bounded && !one.isMultiPass() && two.isMultiPass() ? [two, one, inverse(op)] : [one, two, op];
  return target.wrap(transformingPairs(a, recipe, b, target.access, target.first));
}
