import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import { requireInit } from '../functional/arithmetic.js';
import { INPUT } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { BidiReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { sumOr } from './sum.js';
import { unwrapReversed } from './unwrap-reversed.js';

/** Folds from the left, and gives the cursor at the end as well. */
const foldLoop = perLane(
  () =>
    <T, A, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      init: A,
      op: (total: A, value: T) => A,
    ): [C, A] => {
      if (a.same(first, last)) return [first, init];
      // The first step stands apart, so that V8 sees `total` come from `op` alone and unboxes it.
      let total = op(init, a.read(first));
      // @unroll
      for (first = a.next(first); !a.same(first, last); first = a.next(first))
        total = op(total, a.read(first));
      return [first, total];
    },
);

function foldFrom<T, A, C>(
  name: string,
  range: Span<T, unknown, C>,
  init: A,
  op: ((total: A, value: T) => A) | undefined,
): [C, A] {
  const operation = sumOr(
    name,
    op,
    range,
    typeof init === 'number' ? range.directLane : range.lane,
  );
  return foldLoop[operation.lane](range, init, operation.op);
}

/** Folds from the caller's `init`. */
export const fold: typeof foldFrom = (name, range, init, op) =>
  foldFrom(name, range, requireInit(name, init, op), op);

/** Folds with the first element as the initial value, or gives `ifEmpty`. */
export function foldFromFirst<T, E, C>(
  name: string,
  range: Span<T, unknown, C>,
  op: ((total: T, value: T) => T) | undefined,
  ifEmpty: E,
): [C, T | E] {
  const { access: a, first, last } = range;
  if (a.same(first, last)) return [first, ifEmpty];
  const init = a.read(first);
  return foldFrom(name, range.part(a.next(first), last), init, op);
}

/**
 * Folds from the left: `op(op(op(init, a), b), c)`.
 *
 * @returns The final value, or `init` for an empty range.
 * @complexity Exactly n calls of `op`.
 * @example
 * foldLeft(begin('abc'), end('abc'), '', (text, c) => c + text); // => 'cba'
 */
export function foldLeft<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
  op: (total: A, value: T) => A,
): A {
  const range = unwrap('foldLeft', first, last, INPUT);
  return fold('foldLeft', range, init, requireFunction('foldLeft', 'op', op))[1];
}

/**
 * Folds from the left, starting from the first element: `op(op(a, b), c)`.
 *
 * @returns The final value, or `undefined` for an empty range.
 * @complexity Exactly n - 1 calls of `op`.
 * @example
 * const xs = [10, 3, 2];
 * foldLeftFirst(begin(xs), end(xs), minus); // => 5
 */
export function foldLeftFirst<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  op: (total: T, value: T) => T,
): T | undefined {
  const range = unwrap('foldLeftFirst', first, last, INPUT);
  return foldFromFirst(
    'foldLeftFirst',
    range,
    requireFunction('foldLeftFirst', 'op', op),
    undefined,
  )[1];
}

/**
 * As {@link foldLeft}, and also gives the iterator that reached the end.
 *
 * @returns That iterator and the final value.
 * @complexity Exactly n calls of `op`.
 * @example
 * const [stop, sum] = foldLeftWithIter(reader([1, 2]), EOF, 0, plus);
 * [stop.equals(EOF), sum]; // => [true, 3]
 */
export function foldLeftWithIter<T, I extends InputIterator<T>, A>(
  first: I & Reader<T>,
  last: I | Eof,
  init: A,
  op: (total: A, value: T) => A,
): [I, A] {
  const name = 'foldLeftWithIter';
  const range = unwrap<T, I>(name, first, last, INPUT);
  const [stop, total] = fold(name, range, init, requireFunction(name, 'op', op));
  return [range.wrap(stop), total];
}

/**
 * As {@link foldLeftFirst}, and also gives the iterator that reached the end.
 *
 * @returns That iterator and the final value, which is `undefined` for an empty range.
 * @complexity Exactly n - 1 calls of `op`.
 * @example
 * const [stop, text] = foldLeftFirstWithIter(begin('ab'), end('ab'), plus);
 * [stop.index, text]; // => [2, 'ab']
 */
export function foldLeftFirstWithIter<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  last: I | Eof,
  op: (total: T, value: T) => T,
): [I, T | undefined] {
  const name = 'foldLeftFirstWithIter';
  const range = unwrap<T, I>(name, first, last, INPUT);
  const [stop, total] = foldFromFirst(name, range, requireFunction(name, 'op', op), undefined);
  return [range.wrap(stop), total];
}

/**
 * Folds from the right, with the element as the first operand: `op(a, op(b, op(c, init)))`.
 *
 * @returns The final value, or `init` for an empty range.
 * @complexity Exactly n calls of `op`.
 * @example
 * foldRight(begin('ab'), end('ab'), 'nil', (c, rest) => `(${c} ${rest})`); // => '(a (b nil))'
 */
export function foldRight<T, A>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  init: A,
  op: (value: T, total: A) => A,
): A {
  const range = unwrapReversed('foldRight', first, last);
  requireInit('foldRight', init, requireFunction('foldRight', 'op', op));
  return fold('foldRight', range, init, (total, value) => op(value, total))[1];
}

/**
 * Folds from the right, starting from the last element: `op(a, op(b, c))`.
 *
 * @returns The final value, or `undefined` for an empty range.
 * @complexity Exactly n - 1 calls of `op`.
 * @example
 * const xs = [10, 3, 2];
 * foldRightLast(begin(xs), end(xs), minus); // => 9
 */
export function foldRightLast<T>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  op: (value: T, total: T) => T,
): T | undefined {
  const range = unwrapReversed('foldRightLast', first, last);
  requireFunction('foldRightLast', 'op', op);
  return foldFromFirst('foldRightLast', range, (total, value) => op(value, total), undefined)[1];
}
