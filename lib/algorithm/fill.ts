import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { increment } from '../functional/arithmetic.js';
import { REVISIT, STEP, WRITE } from '../iterator/abilities.js';
import { requireFunction, requireInteger } from '../iterator/checks.js';
import type { ForwardWriter, OutputIterator, Writer } from '../iterator/concepts.js';

const generateLoop = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, make: () => T): void => {
      while (!a.same(first, last)) first = a.put(first, make());
    },
);

const generateNLoop = perLane(
  () =>
    <T, C>({ access: a, first }: Span<T, unknown, C>, n: number, make: () => T): C => {
      for (; n > 0; n--) first = a.put(first, make());
      return first;
    },
);

const FORWARD_WRITER = STEP | REVISIT | WRITE;

/**
 * Writes `value` to every position. An object is not cloned, so all positions then share it.
 *
 * @complexity Exactly n writes.
 * @example
 * const xs = [1, 2, 3];
 * fill(begin(xs).next(), end(xs), 0);
 * xs; // => [1, 0, 0]
 */
export function fill<T>(first: ForwardWriter<T>, last: ForwardWriter<T>, value: NoInfer<T>): void {
  const range = unwrap<T, unknown>('fill', first, last, FORWARD_WRITER);
  if (range.array && range.isIndexed()) (range.array as T[]).fill(value, range.first, range.last);
  else generateLoop[range.lane](range, () => value);
}

/**
 * Writes `value` `n` times, or not at all if `n` is 0 or less.
 *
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
  return generateNAs<T, O>('fillN', out, n, () => value);
}

/**
 * Writes a new result of `generator` to every position, in order.
 *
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
  const range = unwrap<T, unknown>('generate', first, last, FORWARD_WRITER);
  generateLoop[range.lane](range, requireFunction('generate', 'generator', generator));
}

/**
 * Writes `n` results of `generator`, or none if `n` is 0 or less.
 *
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
  return generateNAs<T, O>(
    'generateN',
    out,
    n,
    requireFunction('generateN', 'generator', generator),
  );
}

function generateNAs<T, O>(name: string, out: O & Writer<T>, n: number, make: () => T): O {
  const target = unwrapOutput<T, O>(name, out, requireInteger(name, 'n', n));
  return target.wrap(generateNLoop[target.lane](target, n, make));
}

/**
 * Writes `value` and its successors: by default `+ 1` of a number or bigint, and otherwise what the
 * value's `inc()` returns.
 *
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
  step: (value: NoInfer<T>) => NoInfer<T> = increment,
): void {
  const range = unwrap<T, unknown>('iota', first, last, FORWARD_WRITER);
  requireFunction('iota', 'step', step);
  let written = 0;
  generateLoop[range.lane](range, () => (written++ === 0 ? value : (value = step(value))));
}
