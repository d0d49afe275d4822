// From a comparator in either style to the one question that a loop asks.
import { requireFunction } from '../iterator/checks.js';
import { describe } from '../iterator/printable.js';
import type { Comparator } from './callbacks.js';
import { compare, greater, less } from './order.js';

export type Less<A, B = A> = (a: A, b: B) => boolean;
export type ThreeWay<A, B = A> = (a: A, b: B) => -1 | 0 | 1;

/** What `by` records on a comparator, so that a sort can read each key once. */
export interface Keying<T> {
  /** The whole order, at one call of the first key's comparator where there is one key. */
  readonly less: Less<T>;
  readonly key: (value: T) => unknown;
  readonly keyLess: Less<never>;
}

export const KEYING: unique symbol = Symbol();

export function keyingOf<T>(comp: Comparator<T> | undefined): Keying<T> | undefined {
  return (comp as { [KEYING]?: Keying<T> } | undefined)?.[KEYING];
}

/** Whether `comp` stands for the default order, either way round. */
export function isDefaultOrder(comp: unknown): boolean {
  return comp === undefined || comp === less || comp === greater || comp === compare;
}

/** Gives `less` and `greater` back as they are, so that a caller can know them by identity. */
export function toLess<A, B = A>(name: string, comp: Comparator<A, B> | undefined): Less<A, B> {
  if (!isDefaultOrder(comp)) return checkedLess(name, comp!);
  return (comp === greater ? greater : less) as Less<unknown>;
}

/** Always a closure of one literal, so a loop that has seen many comparators still inlines it. */
export function checkedLess<A, B>(name: string, comp: Comparator<A, B>): Less<A, B> {
  requireFunction(name, 'comp', comp);
  const ask = keyingOf(comp as Comparator<unknown>)?.less ?? comp;
  return (a, b) => {
    const answer = ask(a, b);
    if (typeof answer === 'number') return answer < 0;
    return typeof answer === 'boolean' ? answer : requireBigint(name, answer) < 0;
  };
}

/** Asks both ways round, so that only a comparator's "before" has to be right. */
export function orderFrom<T>(precedes: Less<T>): ThreeWay<T> {
  return precedes === less ? compare : (a, b) => (precedes(a, b) ? -1 : precedes(b, a) ? 1 : 0);
}

/**
 * Takes a number at its word. A boolean comparator is asked a second time, the other way round, to
 * tell a tie.
 */
export function toThreeWay<T>(name: string, comp: Comparator<T> | undefined): ThreeWay<T> {
  if (comp === undefined) return compare;
  requireFunction(name, 'comp', comp);
  return (a, b) => {
    const answer = comp(a, b);
    if (typeof answer === 'boolean') return answer ? -1 : comp(b, a) ? 1 : 0;
    if (typeof answer !== 'number') requireBigint(name, answer);
    return answer < 0 ? -1 : answer > 0 ? 1 : 0;
  };
}

/** A forgotten `return` or an async comparator would otherwise make every pair a tie. */
function requireBigint(name: string, answer: unknown): bigint {
  if (typeof answer === 'bigint') return answer;
  throw new TypeError(`${name}: comp must return a boolean or a number, not ${describe(answer)}`);
}

/** The comparator for the opposite order. One that is no function is left for a check to refuse. */
export function opposite<T>(comp: Comparator<T> | undefined): Comparator<T> | undefined {
  if (isDefaultOrder(comp)) return comp === greater ? less : greater;
  const ask = keyingOf(comp)?.less ?? comp;
  return typeof ask === 'function' ? (a, b) => ask(b, a) : comp;
}
