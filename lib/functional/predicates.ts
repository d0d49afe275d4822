import { requireSyncPredicate } from '../iterator/checks.js';
import { refusePromise } from './answers.js';
import type { BinaryPredicate, Predicate } from './callbacks.js';
import type { Test } from './operations.js';
import { toEquals } from './to-equals.js';

/** Checks a predicate of any number of values, and its answers. */
function checked<A extends unknown[]>(
  name: string,
  pred: (...args: A) => unknown,
): (...args: A) => boolean {
  requireSyncPredicate(name, pred);
  return (...args) => {
    const answer = pred(...args);
    if (typeof answer === 'object') refusePromise(name, answer, pred as () => unknown, ...args);
    return Boolean(answer);
  };
}

/** For a caller with no loop of its own to copy. */
export const toTest: <T>(name: string, pred: Predicate<T>) => Test<T> = checked;

/** As `toTest`, for an equality. */
export function toSyncEquals<T>(name: string, pred: unknown): BinaryPredicate<T> {
  return checked(name, toEquals(name, pred));
}

/**
 * The opposite of a predicate.
 *
 * @param pred Any predicate, of any number of arguments.
 * @example
 * not((n: number) => n > 0)(-1); // => true
 */
export function not<A extends unknown[]>(pred: (...args: A) => unknown): (...args: A) => boolean {
  const holds = checked('not', pred);
  return (...args) => !holds(...args);
}

/**
 * A predicate that holds where all of `preds` do. It stops at the first that fails.
 *
 * @param preds Predicates, each of which is given the same arguments.
 * @example
 * const xs = [-2, 1, 2];
 * countIf(begin(xs), end(xs), and((n) => n > 0, (n) => n % 2 === 0)); // => 1
 */
export function and<A extends unknown[]>(
  ...preds: ((...args: A) => unknown)[]
): (...args: A) => boolean {
  const tests = preds.map((pred) => checked('and', pred));
  return (...args) => tests.every((holds) => holds(...args));
}

/**
 * A predicate that holds where any of `preds` does. It stops at the first that holds.
 *
 * @param preds Predicates, each of which is given the same arguments.
 * @example
 * const xs = [-2, 1, 2];
 * countIf(begin(xs), end(xs), or((n) => n < 0, (n) => n > 1)); // => 2
 */
export function or<A extends unknown[]>(
  ...preds: ((...args: A) => unknown)[]
): (...args: A) => boolean {
  const tests = preds.map((pred) => checked('or', pred));
  return (...args) => tests.some((holds) => holds(...args));
}
