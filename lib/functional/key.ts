// Refuses a comparator in the place of a key, where it would give every value the same key.
import { comparesTwo, refusingPairs } from './arity.js';
import { presentOrderOf } from './columns.js';
import { keysOf } from './comparator.js';
import { descending, missingFirst } from './directions.js';
import { compare, greater, less } from './order.js';

/** Whether `fn` is a comparator of this library's that answers -1, 0 or 1. */
export function isThreeWay(fn: unknown): boolean {
  return (
    fn === compare ||
    fn === descending ||
    fn === missingFirst ||
    (keysOf(fn) ?? presentOrderOf(fn)) !== undefined
  );
}

/** @param written The function as the caller gave it, if `key` wraps it. */
export function requireKey<T, K>(
  name: string,
  key: (value: T) => K,
  written: (a: T, b: T) => unknown = key,
): (value: T) => K {
  if (written === less || written === greater || isThreeWay(written)) throw comparesTwo(name);
  return refusingPairs(name, key, written);
}
