import { requireCount, requirePositive } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { END } from '../iterator/pull.js';
import { Seq } from './seq.js';

type Numeric = number | bigint;

/** `start + i * step`, so that rounding errors do not add up. `end` is undefined for no end. */
function progression(
  name: string,
  start: Numeric,
  end: Numeric | undefined,
  step: Numeric | undefined,
  inclusive: boolean,
): Seq<Numeric> {
  const big = typeof start === 'bigint';
  const by = step ?? (big ? 1n : 1);
  for (const [label, value] of Object.entries({ start, end: end ?? start, step: by })) {
    if (typeof value !== (big ? 'bigint' : 'number')) {
      throw new TypeError(
        `${name}: ${label} is ${describe(value)}; pass only numbers or only bigints`,
      );
    }
    if (!big && (label === 'end' ? Number.isNaN(value) : !Number.isFinite(value))) {
      throw new RangeError(`${name}: ${label} cannot be ${value}`);
    }
  }
  if (!by) throw new RangeError(`${name}: step cannot be 0; use repeat(value)`);
  const stop = end ?? (by > 0 ? Infinity : -Infinity);
  const landing = big ? Infinity : stepsTo(start, stop as number, by as number);
  return new Seq({
    repeatable: true,
    open() {
      let i = 0;
      return () => {
        if (i >= landing) return inclusive && i++ === landing ? stop : END;
        const value = big ? start + BigInt(i) * (by as bigint) : start + i * (by as number);
        if (value === stop ? !inclusive : value > stop === by > 0) return END;
        if (!big && i > 0 && value === start + (i - 1) * (by as number)) {
          throw new RangeError(
            `${name}: a step of ${by} is lost in rounding at ${value}; use bigints`,
          );
        }
        i++;
        return value;
      };
    },
  });
}

/**
 * How many steps land on `end`, or `Infinity` if none does. A fraction such as 0.1 is stored a little
 * off, so a miss by no more than that can explain is a landing.
 */
function stepsTo(start: number, end: number, step: number): number {
  if (start === end) return 0;
  const steps = Math.round((end - start) / step);
  const isExact = Number.isInteger(start) && Number.isInteger(step);
  const slack = isExact ? 0 : 2 * Number.EPSILON * (Math.abs(start) + Math.abs(end));
  const miss = Math.abs(start + steps * step - end);
  return steps > 0 && miss <= Math.min(slack, Math.abs(step) / 4) ? steps : Infinity;
}

/**
 * From `start` up to `end`, which is left out. A negative `step` counts down. A value that
 * misses `end` by a rounding error counts as `end`.
 *
 * @param start The first value.
 * @param end The bound, which is left out.
 * @param step What is added each time, which cannot be 0. It is 1 by default.
 * @example
 * range(0, 6, 2).toArray(); // => [0, 2, 4]
 * range(0, 0.9, 0.3).toArray(); // => [0, 0.3, 0.6]
 */
export function range(start: number, end: number, step?: number): Seq<number>;
/** Bigints from `start` up to `end`, which is left out. */
export function range(start: bigint, end: bigint, step?: bigint): Seq<bigint>;
export function range(start: Numeric, end: Numeric, step?: Numeric): Seq<Numeric> {
  return progression('range', start, requireEnd('range', end), step, false);
}

/**
 * From `start` up to `end`, which is included if a step lands on it. A negative `step` counts down.
 *
 * @param start The first value.
 * @param end The bound, which may be the last value.
 * @param step What is added each time, which cannot be 0. It is 1 by default.
 * @example
 * rangeInclusive(3n, 1n, -1n).toArray(); // => [3n, 2n, 1n]
 */
export function rangeInclusive(start: number, end: number, step?: number): Seq<number>;
/** Bigints from `start` up to `end`, which is included if a step lands on it. */
export function rangeInclusive(start: bigint, end: bigint, step?: bigint): Seq<bigint>;
export function rangeInclusive(start: Numeric, end: Numeric, step?: Numeric): Seq<Numeric> {
  return progression('rangeInclusive', start, requireEnd('rangeInclusive', end), step, true);
}

/**
 * From `start` on, without end.
 *
 * @param start The first value: 0 by default.
 * @param step What is added each time, which cannot be 0. It is 1 by default.
 * @example
 * countFrom(10, 5).take(2).toArray(); // => [10, 15]
 */
export function countFrom(start?: number, step?: number): Seq<number>;
/**
 * Bigints from `start` on, without end.
 *
 * @param start The first value.
 */
export function countFrom(start: bigint, step?: bigint): Seq<bigint>;
export function countFrom(start: Numeric = 0, step?: Numeric): Seq<Numeric> {
  return progression('countFrom', start, undefined, step, false);
}

/**
 * The index bounds `[from, to)` that cut `count` things into batches of `size`.
 *
 * @param count How many things there are.
 * @param size How many go in a batch. The last may have fewer.
 * @example
 * batches(5, 2).toArray(); // => [[0, 2], [2, 4], [4, 5]]
 */
export function batches(count: number, size: number): Seq<[from: number, to: number]> {
  requireCount('batches', 'count', count);
  requirePositive('batches', 'size', size);
  return range(0, count, size).map((from): [number, number] => [
    from,
    Math.min(from + size, count),
  ]);
}

function requireEnd(name: string, end: Numeric | undefined): Numeric {
  if (end != null) return end;
  throw new TypeError(
    `${name}: end is missing; write ${name}(0, n), or countFrom(start) for no end`,
  );
}
