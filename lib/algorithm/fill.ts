import { storable } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { increment } from '../functional/arithmetic.js';
import { nullary, unary } from '../functional/bind.js';
import { calling } from '../functional/recipe.js';
import { REVISIT, STEP, WRITE } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type { ForwardWriter, OutputIterator, Writer } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';

/** What a range needs to be filled. */
export const FILLABLE = STEP | REVISIT | WRITE;

/**
 * Writes `value` to every position. An object is not cloned, so all positions then share it.
 *
 * @param value The value to write.
 * @complexity Exactly n writes.
 * @example
 * const xs = [1, 2, 3];
 * fill(begin(xs).next(), end(xs), 0);
 * xs; // => [1, 0, 0]
 */
export function fill<T>(first: ForwardWriter<T>, last: ForwardWriter<T>, value: NoInfer<T>): void {
  fillIn(unwrap<T, unknown>('fill', first, last, FILLABLE), value);
}

/**
 * Writes `value` `n` times, or not at all if `n` is 0 or less.
 *
 * @param n How many values to write.
 * @param value The value to write.
 * @returns The position after the last write.
 * @complexity Exactly n writes.
 * @example
 * fillN(stringBuilder(), 3, '-').toString(); // => '---'
 */
export function fillN<T, O extends OutputIterator<T>>(
  out: O & Writer<T>,
  n: number,
  value: NoInfer<T>,
): O {
  const range = unwrapOutput<O>('fillN', out, Math.max(requireInteger('fillN', 'n', n), 0));
  fillIn(range, value);
  return range.wrap(range.last);
}

/**
 * Writes a new result of `generator` to every position, in order.
 *
 * @param generator Is called with no argument, once for each position.
 * @complexity Exactly n calls of `generator`.
 * @example
 * const xs = [0, 0, 0];
 * generate(begin(xs), end(xs), iotaGenerator(7));
 * xs; // => [7, 8, 9]
 */
export function generate<T>(
  first: ForwardWriter<T>,
  last: ForwardWriter<T>,
  generator: () => NoInfer<T>,
): void {
  generateIn(unwrap<T, unknown>('generate', first, last, FILLABLE), generator);
}

/**
 * Writes `n` results of `generator`, or none if `n` is 0 or less.
 *
 * @param n How many values to write.
 * @param generator Is called with no argument, once for each position.
 * @returns The position after the last write.
 * @complexity Exactly n calls of `generator`.
 * @example
 * generateN(stringBuilder(' '), 3, iotaGenerator(1)).toString(); // => '1 2 3'
 */
export function generateN<T, O extends OutputIterator<T>>(
  out: O & Writer<T>,
  n: number,
  generator: () => NoInfer<T>,
): O {
  const range = unwrapOutput<O>('generateN', out, Math.max(requireInteger('generateN', 'n', n), 0));
  generateIn(range, generator);
  return range.wrap(range.last);
}

/**
 * Writes `value` and its successors: by default `+ 1` of a number or bigint, and otherwise what the
 * value's `inc()` returns.
 *
 * @param value The first value to write.
 * @param step Gives the successor of a value. By default, `+ 1` or `inc()`.
 * @complexity Exactly n writes and n - 1 calls of `step`.
 * @example
 * const xs = new Int32Array(4);
 * iota(begin(xs), end(xs), 1, (n) => n * 2);
 * [...xs]; // => [1, 2, 4, 8]
 */
export function iota<T>(
  first: ForwardWriter<T>,
  last: ForwardWriter<T>,
  value: NoInfer<T>,
  step?: (value: NoInfer<T>) => NoInfer<T>,
): void {
  iotaIn(unwrap<T, unknown>('iota', first, last, FILLABLE), value, step);
}

const generating = perCallback(loops.generate, nullary);
const numbering = perCallback(loops.iota, unary);

export function generateIn(range: Span<unknown>, generator: unknown): void {
  generating(range, calling(range.name, 'generator', generator), range.access);
}

export function fillIn(range: Span<unknown>, value: unknown): void {
  if (range.array && range.isIndexed())
    (range.array as unknown[]).fill(storable(range, value), range.first, range.last);
  else generateIn(range, () => value);
}

export function iotaIn(range: Span<unknown>, value: unknown, step: unknown = increment): void {
  numbering(range, calling('iota', 'step', step), storable(range, value), range.access);
}
