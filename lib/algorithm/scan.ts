import { across } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputFor } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { minus, requireInit } from '../functional/arithmetic.js';
import { binary, operating } from '../functional/bind.js';
import type { Binary, Unary } from '../functional/operations.js';
import { adding, calling, type Recipe, transformed } from '../functional/recipe.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator, OutputIterator, Writer } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { startingFrom } from './fold.js';

/**
 * Writes the running totals: `a`, `op(a, b)`, `op(op(a, b), c)` and so on. `op` defaults to `plus`.
 *
 * @returns The position after the last total.
 * @complexity Exactly n - 1 calls of `op`.
 * @example
 * const xs = [1, 2, 3];
 * partialSum(begin(xs), end(xs), begin(xs));
 * xs; // => [1, 3, 6]
 */
export function partialSum<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op?: (total: T, value: T) => T,
): O {
  return inclusiveScanIn(
    unwrap('partialSum', first, last, INPUT),
    out,
    adding('partialSum', op),
    [],
  );
}

/**
 * Writes the running totals, each with its own element included. `op` defaults to `plus`.
 *
 * @returns The position after the last total.
 * @complexity n - 1 calls of `op`, or n with `init`.
 * @example
 * inclusiveScan(begin('abc'), end('abc'), stringBuilder(' ')).toString(); // => 'a ab abc'
 */
export function inclusiveScan<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op?: (total: T, value: T) => T,
): O;
/** The totals start from `init`, which is not written itself. */
export function inclusiveScan<T, A, O extends OutputIterator<A>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op: (total: A, value: T) => A,
  init: A,
): O;
export function inclusiveScan<O>(
  first: InputIterator<unknown>,
  last: unknown,
  out: O & Writer<unknown>,
  op?: Binary,
  ...init: [unknown?]
): O {
  return inclusiveScanIn<O>(
    unwrap('inclusiveScan', first, last, INPUT),
    out,
    adding('inclusiveScan', op),
    init,
  );
}

/**
 * Writes the running totals from `init`, each without its own element. `op` defaults to `plus`.
 *
 * @returns The position after the last total.
 * @complexity Exactly n calls of `op`.
 * @example
 * const sizes = [1, 2, 3];
 * exclusiveScan(begin(sizes), end(sizes), begin(sizes), 0);
 * sizes; // => [0, 1, 3]
 */
export function exclusiveScan<T, A, O extends OutputIterator<A>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  init: A,
  op?: (total: A, value: T) => A,
): O {
  return exclusiveScanIn(
    unwrap('exclusiveScan', first, last, INPUT),
    out,
    adding('exclusiveScan', op),
    init,
  );
}

/**
 * Writes the running totals under `op` of `transform(element)`, each with its own element included.
 *
 * @returns The position after the last total.
 * @complexity Exactly n calls of `transform`; n - 1 of `op`, or n with `init`.
 * @example
 * const words = ['a', 'bcd'];
 * const ends = [0, 0];
 * transformInclusiveScan(begin(words), end(words), begin(ends), plus, (word) => word.length, 0);
 * ends; // => [1, 4]
 */
export function transformInclusiveScan<T, R, O extends OutputIterator<R>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O & Writer<R>,
  op: (total: R, value: R) => R,
  transform: (value: T) => R,
): O;
/** The totals start from `init`, which is not written itself. */
export function transformInclusiveScan<T, A, O extends OutputIterator<A>, R = A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op: (total: A, value: NoInfer<R>) => A,
  transform: (value: T) => R,
  init: A,
): O;
export function transformInclusiveScan<O>(
  first: InputIterator<unknown>,
  last: unknown,
  out: O & Writer<unknown>,
  op: Binary,
  transform: Unary,
  ...init: [unknown?]
): O {
  const range = unwrap('transformInclusiveScan', first, last, INPUT);
  return inclusiveScanIn<O>(range, out, transformed(range.name, 'op', op, transform), init);
}

/**
 * Writes the running totals under `op` of `transform(element)`, from `init`, each without its own
 * element.
 *
 * @returns The position after the last total.
 * @complexity Exactly n calls of each operation.
 * @example
 * const words = ['a', 'bcd'];
 * const starts = [0, 0];
 * transformExclusiveScan(begin(words), end(words), begin(starts), 0, plus, (word) => word.length);
 * starts; // => [0, 1]
 */
export function transformExclusiveScan<T, A, O extends OutputIterator<A>, R = A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  init: A,
  op: (total: A, value: NoInfer<R>) => A,
  transform: (value: T) => R,
): O {
  const range = unwrap('transformExclusiveScan', first, last, INPUT);
  return exclusiveScanIn(range, out, transformed(range.name, 'op', op, transform), init);
}

/**
 * Writes the first element, and then `op(element, the one before it)`. `op` defaults to `minus`,
 * which undoes {@link partialSum}.
 *
 * @param op Gives what is written, from an element and the one before it. By default, `minus`.
 * @returns The position after the last result.
 * @complexity Exactly n - 1 calls of `op`.
 * @example
 * const xs = [1, 3, 6];
 * adjacentDifference(begin(xs), end(xs), begin(xs));
 * xs; // => [1, 2, 3]
 */
export function adjacentDifference<T, O extends OutputIterator<T | R>, R = T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op?: (value: T, previous: T) => R,
): O {
  return adjacentDifferenceIn(unwrap('adjacentDifference', first, last, INPUT), out, op);
}

const scanningInclusively = perCallback(loops.inclusiveScan, operating);
const scanningExclusively = perCallback(loops.exclusiveScan, operating);
const differencing = perCallback(loops.adjacentDifference, binary);

/** `init` holds the initial value, if the caller gave one. */
export function inclusiveScanIn<O>(range: Span<unknown>, out: O, op: Recipe, init: unknown[]): O {
  const target = outputFor(range, out);
  const { fn, proj2: transform = (value) => value } = op;
  let start = transform;
  if (init.length > 0) {
    op = startingFrom(requireInit(range.name, init[0], fn), op);
    start = (value) => fn(init[0], transform(value));
  }
  return target.wrap(
    scanningInclusively(range, across(op, range, target), start, target.access, target.first),
  );
}

export function exclusiveScanIn<O>(range: Span<unknown>, out: O, op: Recipe, init: unknown): O {
  const target = outputFor(range, out);
  op = across(startingFrom(requireInit(range.name, init, op.fn), op), range, target);
  return target.wrap(scanningExclusively(range, op, init, target.access, target.first));
}

export function adjacentDifferenceIn<O>(range: Span<unknown>, out: O, op: unknown = minus): O {
  const target = outputFor(range, out);
  return target.wrap(
    differencing(range, calling(range.name, 'op', op), target.access, target.first),
  );
}
