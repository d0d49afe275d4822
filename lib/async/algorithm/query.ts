import { seeking, seekingAny } from '../../engine/element-types.js';
import { unwrapOpen } from '../../engine/unwrap-open.js';
import { unary } from '../../functional/bind.js';
import type { Predicate } from '../../functional/callbacks.js';
import { INPUT } from '../../iterator/abilities.js';
import { requireCount, requireFunction } from '../../iterator/checks.js';
import type { InputIterator, Reader } from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { when } from '../../pipeline/eventually.js';
import { inlet, type Inlet, inletOf } from './ends.js';
import { drain, repeat, seek } from './loops.js';

/**
 * @example
 * await allOf(reader([2, 4]), EOF, (n) => n % 2 === 0); // => true
 */
export async function allOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): Promise<boolean> {
  return !(await seek(inlet('allOf', first, last), requireFunction('allOf', 'pred', pred), false));
}

/**
 * @example
 * await anyOf(reader([1, 4]), EOF, async (n) => n % 2 === 0); // => true
 */
export async function anyOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): Promise<boolean> {
  return seek(inlet('anyOf', first, last), requireFunction('anyOf', 'pred', pred), true);
}

/**
 * @example
 * await noneOf(reader([1, 3]), EOF, (n) => n % 2 === 0); // => true
 */
export async function noneOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): Promise<boolean> {
  return !(await seek(inlet('noneOf', first, last), requireFunction('noneOf', 'pred', pred), true));
}

/**
 * @example
 * await contains(reader('abc'), EOF, 'b'); // => true
 */
export async function contains<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: NoInfer<T>,
): Promise<boolean> {
  const input = inlet('contains', first, last);
  return seek(input, unary(seekingAny(input.span, value)), true);
}

async function tally<T>(input: Inlet<T>, pred: Predicate<T>): Promise<number> {
  let count = 0;
  const add = (passes: unknown): number => (count += passes ? 1 : 0);
  await drain(input, (value) => when(pred(value), add));
  return count;
}

/**
 * @example
 * await count(reader('banana'), EOF, 'a'); // => 3
 */
export async function count<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  value: NoInfer<T>,
): Promise<number> {
  const input = inlet('count', first, last);
  return tally(input, unary(seeking(input.span, value)));
}

/**
 * @example
 * await countIf(reader([2, 3, 4]), EOF, (n) => n % 2 === 0); // => 2
 */
export async function countIf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): Promise<number> {
  return tally(inlet('countIf', first, last), requireFunction('countIf', 'pred', pred));
}

/**
 * @example
 * await distance(reader('abc'), EOF); // => 3
 */
export async function distance<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
): Promise<number> {
  const input = inlet('distance', first, last);
  return input.span.isMultiPass() ? input.span.size() : tally(input, () => true);
}

/**
 * @example
 * const seen: string[] = [];
 * await forEach(reader('ab'), EOF, async (c) => seen.push(c));
 * seen; // => ['a', 'b']
 */
export async function forEach<T, F extends (value: T) => unknown>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  fn: F,
): Promise<F> {
  await drain(inlet('forEach', first, last), requireFunction('forEach', 'fn', fn));
  return fn;
}

/**
 * @example
 * const seen: string[] = [];
 * await forEachN(reader('abc'), 2, (c) => seen.push(c));
 * seen; // => ['a', 'b']
 */
export async function forEachN<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  n: number,
  fn: (value: T) => unknown,
): Promise<I> {
  const input = inletOf(
    unwrapOpen<T, I>('forEachN', 'first', first, INPUT, requireCount('forEachN', 'n', n)),
  );
  requireFunction('forEachN', 'fn', fn);
  await repeat(n, () => input.take(fn));
  if (n > 0) input.step();
  return input.position();
}

/**
 * @example
 * await isPartitioned(reader([2, 4, 1]), EOF, (n) => n % 2 === 0); // => true
 */
export async function isPartitioned<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): Promise<boolean> {
  const input = inlet('isPartitioned', first, last);
  if (!(await seek(input, requireFunction('isPartitioned', 'pred', pred), false))) return true;
  input.step();
  return !(await seek(input, pred, true));
}
