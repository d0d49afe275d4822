// What a callback's answer means, and what is wrong with it.
import { builtInName } from '../iterator/built-in.js';
import { describe } from '../iterator/describe.js';
import { absence } from './order.js';

/** What a comparator's answer for `a` and `b` says. `false` is 0, though it may mean "after". */
export function signOf(name: string, answer: unknown, a: unknown, b: unknown): -1 | 0 | 1 {
  if (typeof answer === 'boolean') return answer ? -1 : 0;
  // A forgotten `return` or an async comparator would otherwise make every pair a tie.
  if (typeof answer !== 'number' && typeof answer !== 'bigint')
    throw new TypeError(`${name}: comp must return a boolean or a number, not ${describe(answer)}`);
  const sign = answer === answer ? answer : orderOnNaN(name, a, b);
  return sign < 0 ? -1 : sign > 0 ? 1 : 0;
}

/**
 * The order of two values for which a comparator such as `a - b` has answered `NaN`. Taken for a
 * tie, that would make a missing value equal to every other. Two of one type may well tie, as
 * `Infinity - Infinity` does, and so may an infinite key that is sought and the row that has it.
 */
export function orderOnNaN(name: string, a: unknown, b: unknown): number {
  const [missingA, missingB] = [absence(a), absence(b)];
  if (missingA + missingB > 0 || typeof a === typeof b) return Math.sign(missingA - missingB);
  if (isInfinite(a) || isInfinite(b)) return 0;
  throw new TypeError(
    `${name}: comp answers NaN for ${describe(a)} and ${describe(b)}, which are of two types`,
  );
}

const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * Whether `ask` has answered with a promise made for the call. That is truthy, so it would pass
 * every element. One that is data, as in `(job) => job.pending`, is held by an element, or else is
 * the same when `ask` is called again.
 */
export function isLateAnswer(
  answer: unknown,
  ask: (...values: never[]) => unknown,
  values: unknown[],
): boolean {
  if (!isThenable(answer)) return false;
  if (values.some((value) => value === answer || Object.values(Object(value)).includes(answer)))
    return false;
  const again = ask(...(values as never[]));
  if (again === answer) return false;
  // The refusal is the one error to report.
  for (const promise of [answer, again])
    if (builtInName(promise) === 'Promise') (promise as Promise<unknown>).catch(() => {});
  return true;
}

export function refusePromise(
  name: string,
  answer: unknown,
  pred: (...values: never[]) => unknown,
  ...values: unknown[]
): void {
  if (isLateAnswer(answer, pred, values))
    throw new TypeError(`${name}: pred gave a promise; only halfopen/async waits for an answer`);
}
