// From a comparator in any style to the one question that a loop asks.
import { requireFunction } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { signOf } from './answers.js';
import { refusingPairs, takesOne } from './arity.js';
import { ordering } from './bind.js';
import type { Comparator } from './callbacks.js';
import type { Binary, Less, ThreeWay, Unary } from './operations.js';
import { compare, greater, less } from './order.js';
import { inverse, projection, type Recipe, recipe, unchecked } from './recipe.js';

/** A key of a comparator that `by` made, and the order of its values. */
export interface Key {
  readonly key: Unary;
  readonly comp: Comparator<unknown> | undefined;
}

/** Where `by` records its keys, so that a loop can call them directly. */
export const KEYS: unique symbol = Symbol();

export function keysOf(comp: unknown): readonly Key[] | undefined {
  return (comp as { [KEYS]?: readonly Key[] } | undefined)?.[KEYS];
}

/** Whether `comp` stands for the default order, either way round. */
export function isDefaultOrder(comp: unknown): boolean {
  return comp === undefined || comp === less || comp === greater || comp === compare;
}

export const RISING = unchecked('', less, true);
export const FALLING = unchecked('', greater, true);

/** An order among the elements of one range. */
export function orderOf(name: string, comp: unknown, proj?: unknown): Recipe {
  if (comp === undefined && proj === undefined) return RISING;
  const written = projection(name, proj);
  const key = written && refusingPairs(name, written);
  return orderAcross(name, comp, key, key);
}

/** An order between two kinds of value, each with a projection of its own. */
export function orderAcross(name: string, comp: unknown, proj1: unknown, proj2: unknown): Recipe {
  if (!isDefaultOrder(comp)) return usersOrder(name, comp, proj1, proj2);
  const order = comp === greater ? FALLING : RISING;
  return proj1 === undefined && proj2 === undefined ? order : recipe(name, order.fn, proj1, proj2);
}

/**
 * For a binary search, whose comparator may well ignore the value that is sought.
 *
 * @param direct Whether a default order may run in a direct copy.
 */
export function searchOrder(name: string, comp: unknown = less, direct = true): Recipe {
  if (direct && isDefaultOrder(comp)) return comp === greater ? FALLING : RISING;
  return unchecked(name, requireFunction(name, 'comp', comp), false);
}

export function requireComparator<F>(name: string, comp: F): F {
  if (!takesOne(requireFunction(name, 'comp', comp))) return comp;
  throw new TypeError(`${name}: comp must take two values; for a key, pass by(key)`);
}

function usersOrder(name: string, comp: unknown, proj1: unknown, proj2: unknown): Recipe {
  const keys = keysOf(requireComparator(name, comp));
  return keys?.length === 1 && proj1 === undefined && proj2 === undefined
    ? orderOf(name, keys[0].comp, keys[0].key)
    : recipe(name, comp, proj1, proj2);
}

export function opposite(order: Recipe): Recipe {
  return order === RISING ? FALLING : order === FALLING ? RISING : inverse(order);
}

/** For a caller with no loop of its own to copy. */
export function toLess<A, B = A>(name: string, comp: Comparator<A, B> | undefined): Less<A, B> {
  return ordering(orderOf(name, comp));
}

/**
 * Only a comparator's "before" has to be right, as in `a < b ? -1 : 1`. So this asks both ways round,
 * until the comparator has shown that it tells "after" from a tie.
 */
export function toThreeWay(name: string, comp: Binary): ThreeWay<unknown> {
  let tellsTies: boolean | undefined;
  return (a, b) => {
    const sign = signOf(name, comp(a, b), a, b);
    if (sign > 0) tellsTies ??= signOf(name, comp(a, a), a, a) === 0;
    if (sign < 0 || tellsTies === true) return sign;
    return signOf(name, comp(b, a), b, a) < 0 ? 1 : 0;
  };
}

/**
 * Any comparator as a function that says whether `a` goes before `b`, for an algorithm of your own.
 * Without one, the default order.
 *
 * @example
 * const precedes = asLess((a: number, b: number) => b - a);
 * [precedes(2, 1), precedes(1, 1)]; // => [true, false]
 */
export function asLess<A, B = A>(comp?: Comparator<A, B>): (a: A, b: B) => boolean {
  return toLess('asLess', comp);
}

/**
 * `by` applies its key to a value that is sought too, which is a slip if that is a key already.
 *
 * @param sample One of the elements among which it is sought.
 */
export function requireKeyed(name: string, comp: unknown, value: unknown, sample: unknown): void {
  const key = keysOf(comp)?.[0].key;
  if (!key || value == null || sample == null || typeof value === typeof sample) return;
  const found = key(value);
  if (found !== undefined && found === found) return;
  throw new TypeError(
    `${name}: by(key) finds no key in ${describe(value)}; to seek a key, write ranges.lowerBound(range, value, undefined, key)`,
  );
}
