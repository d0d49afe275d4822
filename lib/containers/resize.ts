import { requireCount } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { requireGiven } from './arguments.js';
import { canResize, fixedLength } from './array-length.js';
import { isTypedArrayKind, type Primitive, requireUnshared } from './init.js';
import { requireLength } from '../iterator/limits.js';

/** An array that grows takes room for half as many elements again. */
const MAX_GROWN = 80_000_000;

/**
 * Cuts an array to `n` elements, or fills it up: `v.resize(n, init)` in C++. It grows to at most
 * 80 million elements.
 *
 * @param array The array to change.
 * @param n Its new length.
 * @param init A primitive, or a function that makes each new element from its index. If that
 * throws, the array is unchanged. Without it, the array can only shrink.
 * @example
 * const lists = [[7]];
 * resize(lists, 3, () => []);
 * lists; // => [[7], [], []]
 */
export function resize<T>(
  array: T[],
  n: number,
  init?: NoInfer<(T & Primitive) | ((index: number) => T)>,
): void;
export function resize(array: unknown[], n: number, init?: unknown): void {
  if (!Array.isArray(array))
    throw new TypeError(`resize: array must be a plain array, not ${describe(array)}`);
  requireCount('resize', 'n', n);
  requireUnshared('resize', init);
  if (isTypedArrayKind(init))
    throw new TypeError(`resize: init must make an element; write () => new Int32Array(n), say`);
  const { length } = array;
  if (n === length) return;
  if (!canResize(array, n > length)) throw fixedLength('resize');
  if (n < length) return void (array.length = n);
  requireGiven('resize', 'init', arguments.length > 2);
  requireLength('resize', n, MAX_GROWN);
  const isMade = typeof init === 'function';
  try {
    for (let i = length; i < n; i++) array.push(isMade ? init(i) : init);
  } catch (error) {
    array.length = length;
    throw error;
  }
}
