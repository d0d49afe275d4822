// Each scan reads an element before it writes the result for it, so it can run in place.
import { sharedLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { minus, requireInit } from '../functional/arithmetic.js';
import type { Binary, Unary } from '../functional/operations.js';
import { INPUT } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { InputIterator, OutputIterator, Writer } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { sumOr } from './sum.js';
import { transformInto } from './transform.js';

/** Writes `start` of the first element, and then `op` of the last result and each further one. */
const scanLoop = perLane(
  () =>
    <T, A, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: out }: Span<A, unknown, D>,
      start: (value: T) => A,
      op: (total: A, value: T) => A,
    ): D => {
      if (a.same(first, last)) return out;
      let total = start(a.read(first));
      out = b.put(out, total);
      // @unroll
      for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
        out = b.put(out, (total = op(total, a.read(first))));
      }
      return out;
    },
);

const itself = <T>(value: T): T => value;

function scanInclusively<O>(
  name: string,
  range: Span<unknown>,
  out: O & Writer<unknown>,
  op: Binary | undefined,
  transform: Unary,
  init: [unknown?],
): O {
  const target = unwrapOutput<unknown, O>(name, out, range);
  if (init.length > 0) requireInit(name, init[0], op);
  const plain = transform === itself && init.length === 0;
  const { lane, op: add } = sumOr(name, op, range, plain ? sharedLane(range, target) : range.lane);
  const step: Binary = transform === itself ? add : (total, value) => add(total, transform(value));
  const start: Unary = init.length === 0 ? transform : (value) => step(init[0], value);
  return target.wrap(scanLoop[lane](range, target, start, step));
}

function scanExclusively<T, A, O>(
  name: string,
  range: Span<T>,
  out: O & Writer<A>,
  total: A,
  op: (total: A, value: T) => A,
): O {
  return transformInto<T, A, O>(name, range, out, (value) => {
    const before = total;
    total = op(total, value);
    return before;
  });
}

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
  const range = unwrap('partialSum', first, last, INPUT);
  return scanInclusively('partialSum', range, out as O & Writer<unknown>, op as Binary, itself, []);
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
  return scanInclusively<O>(
    'inclusiveScan',
    unwrap('inclusiveScan', first, last, INPUT),
    out,
    op,
    itself,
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
  const range = unwrap('exclusiveScan', first, last, INPUT);
  return scanExclusively<T, A, O>(
    'exclusiveScan',
    range,
    out,
    requireInit('exclusiveScan', init, op),
    sumOr('exclusiveScan', op, range, range.lane).op,
  );
}

/**
 * As {@link inclusiveScan}, over `transform` of each element.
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
  const name = 'transformInclusiveScan';
  const range = unwrap(name, first, last, INPUT);
  requireFunction(name, 'op', op);
  return scanInclusively<O>(
    name,
    range,
    out,
    op,
    requireFunction(name, 'transform', transform),
    init,
  );
}

/**
 * As {@link exclusiveScan}, over `transform` of each element.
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
  const name = 'transformExclusiveScan';
  const range = unwrap(name, first, last, INPUT);
  requireFunction(name, 'op', op);
  requireFunction(name, 'transform', transform);
  requireInit(name, init, op);
  return scanExclusively<T, A, O>(name, range, out, init, (total, value) =>
    op(total, transform(value)),
  );
}

/**
 * Writes the first element, and then `op(element, the one before it)`. `op` defaults to `minus`,
 * which undoes {@link partialSum}.
 *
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
  op = minus as (value: T, previous: T) => R,
): O {
  const range = unwrap('adjacentDifference', first, last, INPUT);
  return transformInto<T, T | R, O>(
    'adjacentDifference',
    range,
    out,
    differences(requireFunction('adjacentDifference', 'op', op)),
  );
}

/** Turns each value that it is given into its difference from the one before. */
export function differences<T, R>(op: (value: T, previous: T) => R): (value: T) => T | R {
  let previous: T;
  let started = false;
  return (value) => {
    const result = started ? op(value, previous) : value;
    previous = value;
    started = true;
    return result;
  };
}
