// A projection is folded into the callback. Without one the callback goes through as it is, so that
// the algorithm still knows a built-in when it gets one.
import { by } from '../functional/by.js';
import type { BinaryPredicate, Comparator, Predicate } from '../functional/callbacks.js';
import { toLess } from '../functional/comparator.js';
import { equalTo, toEquals } from '../functional/equality.js';
import { requireFunction, requireSyncPredicate } from '../iterator/checks.js';

type Proj<T, K> = ((value: T) => K) | undefined;

export function keyOf<T, K>(name: string, proj: Proj<T, K>): (value: T) => K {
  return proj === undefined
    ? (value) => value as unknown as K
    : requireFunction(name, 'proj', proj);
}

/** A callback that is no function goes through too, for the algorithm to refuse. */
export function unary<T, K, X>(name: string, fn: (key: K) => X, proj: Proj<T, K>): (value: T) => X {
  if (proj === undefined || typeof fn !== 'function') return fn as unknown as (value: T) => X;
  const key = keyOf(name, proj);
  return (value) => fn(key(value));
}

export function predicate<T, K>(name: string, pred: Predicate<K>, proj: Proj<T, K>): Predicate<T> {
  return unary(name, requireSyncPredicate(name, pred), proj);
}

export function binary<T, U, K, L, X>(
  name: string,
  fn: (a: K, b: L) => X,
  proj1: Proj<T, K>,
  proj2: Proj<U, L>,
): (a: T, b: U) => X {
  if ((proj1 === undefined && proj2 === undefined) || typeof fn !== 'function') {
    return fn as unknown as (a: T, b: U) => X;
  }
  const key1 = keyOf(name, proj1);
  const key2 = keyOf(name, proj2);
  return (a, b) => fn(key1(a), key2(b));
}

export function hasKey<T, K>(name: string, value: K, proj: Proj<T, K>): Predicate<T> {
  return unary(name, (key) => equalTo(key, value), proj);
}

export function equality<T, U, K, L>(
  name: string,
  pred: BinaryPredicate<K, L> | undefined,
  proj1: Proj<T, K>,
  proj2: Proj<U, L>,
): BinaryPredicate<T, U> {
  return binary(name, toEquals(name, pred), proj1, proj2);
}

/** Through `by`, so that a sort reads each numeric key once. */
export function order<T, K>(
  name: string,
  comp: Comparator<K> | undefined,
  proj: Proj<T, K>,
): Comparator<T> | undefined {
  if (proj === undefined) {
    if (typeof comp !== 'function' || comp.length !== 1) return comp as Comparator<T> | undefined;
    throw new TypeError(
      `${name}: comp must take two values; for a key, pass by(key) or undefined, key`,
    );
  }
  return by(keyOf(name, proj), toLess(name, comp));
}

/** An order between two kinds of value, each with a projection of its own. */
export function crossOrder<T, U, K, L>(
  name: string,
  comp: Comparator<K, L> | undefined,
  proj1: Proj<T, K>,
  proj2: Proj<U, L>,
): Comparator<T, U> {
  return binary(name, toLess(name, comp), proj1, proj2);
}
