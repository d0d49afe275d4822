import { requireSyncPredicate } from '../iterator/checks.js';

/**
 * The opposite of a predicate.
 *
 * @example
 * not((n: number) => n > 0)(-1); // => true
 */
export function not<A extends unknown[]>(pred: (...args: A) => unknown): (...args: A) => boolean {
  requireSyncPredicate('not', pred);
  return (...args) => !pred(...args);
}

/**
 * A predicate that holds where all of `preds` do. It stops at the first that fails.
 *
 * @example
 * const xs = [-2, 1, 2];
 * countIf(begin(xs), end(xs), and((n) => n > 0, (n) => n % 2 === 0)); // => 1
 */
export function and<A extends unknown[]>(
  ...preds: ((...args: A) => unknown)[]
): (...args: A) => boolean {
  for (const pred of preds) requireSyncPredicate('and', pred);
  return (...args) => preds.every((pred) => pred(...args));
}

/**
 * A predicate that holds where any of `preds` does. It stops at the first that holds.
 *
 * @example
 * const xs = [-2, 1, 2];
 * countIf(begin(xs), end(xs), or((n) => n < 0, (n) => n > 1)); // => 2
 */
export function or<A extends unknown[]>(
  ...preds: ((...args: A) => unknown)[]
): (...args: A) => boolean {
  for (const pred of preds) requireSyncPredicate('or', pred);
  return (...args) => preds.some((pred) => pred(...args));
}
