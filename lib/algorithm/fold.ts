import { backwards } from '../engine/mirror.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { requireInit } from '../functional/arithmetic.js';
import { operating } from '../functional/bind.js';
import { folding, indirect, inverse, type Recipe } from '../functional/recipe.js';
import { BIDI, INPUT } from '../iterator/abilities.js';
import type { BidiReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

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
  return foldIn(unwrap('foldLeft', first, last, INPUT), init, folding('foldLeft', op))[0];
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
  return foldFirstIn(
    unwrap<T, unknown>('foldLeftFirst', first, last, INPUT),
    folding('foldLeftFirst', op),
  )[0];
}

/**
 * Folds from the left, `op(op(op(init, a), b), c)`, and also gives the iterator that reached the
 * end.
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
  const range = unwrap<T, I>('foldLeftWithIter', first, last, INPUT);
  return withIter(range, foldIn(range, init, folding('foldLeftWithIter', op)));
}

/**
 * Folds from the left, starting from the first element, `op(op(a, b), c)`, and also gives the
 * iterator that reached the end.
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
  const range = unwrap<T, I>('foldLeftFirstWithIter', first, last, INPUT);
  return withIter(range, foldFirstIn(range, folding('foldLeftFirstWithIter', op)));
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
  return foldIn(
    backwards(unwrap('foldRight', first, last, BIDI)),
    init,
    inverse(folding('foldRight', op)),
  )[0];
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
  const range = backwards(unwrap<T, unknown>('foldRightLast', first, last, BIDI));
  return foldFirstIn(range, inverse(folding('foldRightLast', op)))[0];
}

const foldingLeft = perCallback(loops.foldLeft, operating);

/** The direct copy of a loop is kept for sums that start from a number. */
export const startingFrom = (init: unknown, op: Recipe): Recipe =>
  typeof init === 'number' ? op : indirect(op);

/** Gives the total, and the cursor at the end. */
export function foldIn<A>(range: Span<unknown>, init: A, op: Recipe): [A, unknown] {
  return foldingLeft(range, startingFrom(init, op), requireInit(range.name, init, op.fn));
}

/** Folds with the first element as the initial value. An empty range gives `ifEmpty`. */
export function foldFirstIn<T, E = undefined>(
  range: Span<T>,
  op: Recipe,
  ifEmpty?: E,
): [T | E, unknown] {
  const { first } = range;
  if (range.endsAt(first)) return [ifEmpty as E, first];
  const init = range.read(first);
  return foldingLeft(range.partAfter(first), startingFrom(init, op), init);
}

export function withIter<I, A>(range: Span<unknown, I>, [total, stop]: [A, unknown]): [I, A] {
  return [range.wrap(stop), total];
}
