// From what a caller gives as an equality to the question that a loop asks.
import { refuseAsyncKey, requireFunction, requireSyncPredicate } from '../iterator/checks.js';
import { isThenable } from './answers.js';
import { takesOne } from './arity.js';
import type { BinaryPredicate } from './callbacks.js';
import { equalTo } from './equality.js';
import { isThreeWay } from './key.js';
import type { Binary } from './operations.js';
import { type Recipe, recipe } from './recipe.js';

/** @param canWait Whether the caller waits for a promise, so that `pred` may be async. */
export function toEquals<A, B = A>(
  name: string,
  pred: unknown,
  canWait = false,
): BinaryPredicate<A, B> {
  if (pred === undefined) return equalTo<unknown>;
  const ask = (
    canWait ? requireFunction(name, 'pred', pred) : requireSyncPredicate(name, pred)
  ) as Binary;
  // These answer 0, which is falsy, for two that tie.
  if (isThreeWay(ask)) return (a, b) => ask(a, b) === 0;
  // The value that `searchN` is given may well go unused.
  if (name === 'searchN' || !takesOne(ask)) return ask;

  const requireBoolean = (answer: unknown): unknown => {
    if (typeof answer === 'boolean') return answer;
    if (canWait && isThenable(answer)) return answer.then(requireBoolean);
    throw new TypeError(
      `${name}: pred must take two values; for a key, pass by(key), or write ranges.${name}(…, undefined, key)`,
    );
  };
  return (a, b) => requireBoolean(ask(a, b));
}

export function equating(name: string, pred: unknown, proj1?: unknown, proj2?: unknown): Recipe {
  if (pred === undefined) [proj1, proj2].forEach((proj) => refuseAsyncKey(name, proj));
  const equals = toEquals(name, pred);
  return recipe(name, equals, proj1, proj2, equals === equalTo);
}
