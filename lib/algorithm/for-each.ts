import { perCallback } from '../engine/per-callback.js';
import { unwrapOpen } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { unary } from '../functional/bind.js';
import { calling } from '../functional/recipe.js';
import { INPUT } from '../iterator/abilities.js';
import { requireCount } from '../iterator/checks.js';
import type { InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

/**
 * Calls `fn` with each element, in order.
 *
 * @returns `fn`, as in C++.
 * @complexity Exactly n calls of `fn`.
 * @example
 * const seen: string[] = [];
 * forEach(begin('ab'), end('ab'), (c) => seen.push(c));
 * seen; // => ['a', 'b']
 */
export function forEach<T, F extends (value: T) => unknown>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  fn: F,
): F {
  forEachIn(unwrap('forEach', first, last, INPUT), calling('forEach', 'fn', fn));
  return fn;
}

/**
 * Calls `fn` with each of the `n` elements from `first` on.
 *
 * @param n How many elements to visit.
 * @returns The position after them.
 * @complexity Exactly n calls of `fn`.
 * @example
 * const seen: number[] = [];
 * forEachN(iotaReader(5), 2, (n) => seen.push(n)).read(); // => 7
 * seen; // => [5, 6]
 */
export function forEachN<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  n: number,
  fn: (value: T) => unknown,
): I {
  const range = unwrapOpen<T, I>(
    'forEachN',
    'first',
    first,
    INPUT,
    requireCount('forEachN', 'n', n),
  );
  forEachIn(range, calling('forEachN', 'fn', fn));
  return range.wrap(range.last);
}

export const forEachIn = perCallback(loops.forEach, unary);
