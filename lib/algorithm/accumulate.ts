// The folds of <numeric>. C++ lets `reduce` and `transformReduce` regroup their operands; here
// all of them fold from the left.
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapSecond } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { multiplies, plus, requireInit, type Widened } from '../functional/arithmetic.js';
import { addingProduct } from '../functional/bind.js';
import { adding, calling, transformed } from '../functional/recipe.js';
import { INPUT } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { foldFirstIn, foldIn } from './fold.js';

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
  return foldIn(unwrap('accumulate', first, last, INPUT), init, adding('accumulate', op))[0];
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
/** Folds from the left with `op(total, element)`, as {@link accumulate} does. */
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
  return reduceIn(unwrap('reduce', first, last, INPUT), rest);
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
/**
 * Folds from the left with `sum(total, product(a, b))`.
 *
 * @param sum Gives the next total, from the total so far and a product.
 * @param product Combines an element with its counterpart.
 */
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
  first2: unknown,
  ...rest: unknown[]
): unknown {
  const one = unwrap('innerProduct', first1, last1, INPUT, 'first1');
  return innerProductIn(one, unwrapSecond(one, first2), rest);
}

/**
 * Folds the transformed elements: `reduce(total, transform(element))`.
 *
 * @param reduce Gives the next total, from the total so far and a result of `transform`.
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
/** Adds to `init` the product of each element and its counterpart from `first2` on. */
export function transformReduce<T, A>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  init: A,
): Widened<A>;
/** Folds each element `a` and its counterpart `b` with `reduce(total, transform(a, b))`. */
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
  const range = unwrap('transformReduce', first, last, INPUT);
  if (rest.length === 3) return transformReduceIn(range, rest);
  return innerProductIn(range, unwrapSecond(range, rest[0]), rest.slice(1));
}

const addingProducts = perCallback(loops.innerProduct, addingProduct);

export function reduceIn(range: Span<unknown>, initAndOp: unknown[]): unknown {
  const op = adding('reduce', initAndOp[1]);
  return (initAndOp.length === 0 ? foldFirstIn(range, op, 0) : foldIn(range, initAndOp[0], op))[0];
}

export function transformReduceIn(range: Span<unknown>, [init, op, transform]: unknown[]): unknown {
  return foldIn(range, init, transformed(range.name, 'reduce', op, transform))[0];
}

export function innerProductIn(
  one: Span<unknown>,
  two: Span<unknown>,
  [init, sum = plus, product = multiplies]: unknown[],
): unknown {
  const { name } = one;
  requireFunction(name, 'the operation that multiplies', product);
  const op = calling(name, 'the operation that sums', sum, undefined, product);
  const [total, ranOut] = addingProducts(one, op, two, requireInit(name, init, sum));
  if (ranOut)
    throw new RangeError(`${name}: the second range ended before the first; pass a longer one`);
  return total;
}
