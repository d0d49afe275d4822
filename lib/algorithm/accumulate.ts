// The folds of <numeric>. C++ lets `reduce` and `transformReduce` regroup their operands; here
// all of them fold from the left.
import type { Span } from '../engine/span.js';
import { unwrapCounted } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { multiplies, plus, requireInit, type Widened } from '../functional/arithmetic.js';
import type { Binary, Unary } from '../functional/operations.js';
import { INPUT } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { fold, foldFromFirst } from './fold.js';
import { pairedWith } from './transform.js';

/**
 * Adds the elements to `init`, from the left.
 *
 * @returns The total, or `init` for an empty range.
 * @complexity Exactly n calls of `op`.
 * @example
 * const xs = [1, 2, 3];
 * accumulate(begin(xs), end(xs), 0); // => 6
 * accumulate(begin(xs), end(xs), '', (text, n) => `${n}${text}`); // => '321'
 */
export function accumulate<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
): Widened<A>;
/** Folds from the left with `op(total, element)`. */
export function accumulate<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
  op?: (total: A, value: T) => A,
): A;
export function accumulate<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
  op?: (total: A, value: T) => A,
): A {
  return fold('accumulate', unwrap('accumulate', first, last, INPUT), init, op)[1];
}

/**
 * Adds up the elements.
 *
 * @returns Their sum, or 0 for an empty range.
 * @complexity At most n additions.
 * @example
 * const xs = [1n, 2n];
 * reduce(begin(xs), end(xs)); // => 3n
 */
export function reduce<T>(first: InputIterator<T>, last: InputIterator<T> | Eof): Widened<T> | 0;
/** Adds the elements to `init`. */
export function reduce<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
): Widened<A>;
/** The same as {@link accumulate}. */
export function reduce<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
  op?: (total: A, value: T) => A,
): A;
export function reduce<T, A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  ...rest: [init?: A, op?: (total: A, value: T) => A]
): unknown {
  const range = unwrap('reduce', first, last, INPUT);
  if (rest.length === 0) return foldFromFirst('reduce', range, undefined, 0)[1];
  return fold('reduce', range, rest[0] as A, rest[1])[1];
}

/**
 * Adds to `init` the product of each element and its counterpart from `first2` on.
 *
 * @returns The total, or `init` for an empty range.
 * @complexity Exactly n calls of each operation.
 * @example
 * const prices = [2, 5];
 * const amounts = [3, 10];
 * innerProduct(begin(prices), end(prices), begin(amounts), 0); // => 56
 */
export function innerProduct<T, A>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  init: A,
): Widened<A>;
/** Folds from the left with `sum(total, product(a, b))`. */
export function innerProduct<T, U, A, P = A>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  init: A,
  sum: (total: A, value: NoInfer<P>) => A,
  product: (a: T, b: U) => P,
): A;
export function innerProduct(
  first1: InputIterator<unknown>,
  last1: unknown,
  ...rest: PairedFold
): unknown {
  return foldPairs('innerProduct', unwrap('innerProduct', first1, last1, INPUT, '1'), rest);
}

/**
 * Folds the transformed elements: `reduce(total, transform(element))`.
 *
 * @returns The total, or `init` for an empty range.
 * @complexity Exactly n calls of each operation.
 * @example
 * const words = ['half', 'open'];
 * transformReduce(begin(words), end(words), 0, plus, (word) => word.length); // => 8
 */
export function transformReduce<T, A, R = A>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  init: A,
  reduce: (total: A, value: NoInfer<R>) => A,
  transform: (value: T) => R,
): A;
/** The same as {@link innerProduct}. */
export function transformReduce<T, A>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  init: A,
): Widened<A>;
/** The same as {@link innerProduct} with its two operations. */
export function transformReduce<T, U, A, R = A>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  init: A,
  reduce: (total: A, value: NoInfer<R>) => A,
  transform: (a: T, b: U) => R,
): A;
export function transformReduce(
  first: InputIterator<unknown>,
  last: unknown,
  ...rest: unknown[]
): unknown {
  const name = 'transformReduce';
  const range = unwrap(name, first, last, INPUT);
  if (rest.length !== 3) return foldPairs(name, range, rest as PairedFold);
  const [init, op, transform] = rest as [unknown, Binary, Unary];
  requireFunction(name, 'reduce', op);
  requireFunction(name, 'transform', transform);
  requireInit(name, init, op);
  return fold(name, range, init, (total, value) => op(total, transform(value)))[1];
}

type PairedFold = [first2: InputIterator<unknown>, init: unknown, sum?: Binary, product?: Binary];

function foldPairs(
  name: string,
  range: Span<unknown>,
  [first2, init, sum = plus, product = multiplies]: PairedFold,
): unknown {
  requireFunction(name, 'the operation that sums', sum);
  requireFunction(name, 'the operation that multiplies', product);
  requireInit(name, init, sum);
  const productOf = pairedWith(unwrapCounted(name, 'first2', first2, INPUT, range), product);
  return fold(name, range, init, (total, value) => sum(total, productOf(value)))[1];
}
