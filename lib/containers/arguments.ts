// Calls that C++ has, and whose arguments JavaScript would drop or make up in silence.
import { abilitiesOf, STEP } from '../iterator/abilities.js';
import { describe, NAME } from '../iterator/describe.js';

/** `emplace(a, b)` and `insert(pos, n, value)` have no counterpart. */
export function requireOneValue(name: string, count: number): void {
  if (count !== 1)
    throw new TypeError(`${name}: it takes one value, not ${count}; write a pair as [a, b]`);
}

/** As `requireOneValue`, but a `forEach` may pass its index and its `collection` too. */
export function requireOneVisited(name: string, count: number, collection: unknown): void {
  if (count !== 3 || typeof (collection as unknown[] | undefined)?.forEach !== 'function')
    requireOneValue(name, count);
}

/** C++ starts a new value from zero, which here would be `undefined`. */
export function requireGiven(name: string, label: string, isGiven: boolean): void {
  if (!isGiven) throw new TypeError(`${name}: ${label} is missing; pass 0, say`);
}

export function requireUpdate(fn: unknown, argumentCount: number): void {
  if (typeof fn !== 'function')
    throw new TypeError(
      `update: fn must be a function, not ${describe(fn)}; write update(key, fn, initial)`,
    );
  requireGiven('update', 'initial', argumentCount > 2);
}

/** A set of C++ also has `insert(hint, key)` and `insert(first, last)`. */
export function requireOneKey(key: unknown, argumentCount: number): void {
  if (argumentCount > 1 && abilitiesOf(key) & STEP)
    throw new TypeError('insert: it takes one key and no hint; for a range, copy to inserter(set)');
  requireOneValue('insert', argumentCount);
}

/** C++ passes one pair, which here would be a key with no value. */
export function requireKeyAndValue(key: unknown, argumentCount: number): void {
  if (argumentCount !== 2 || (typeof key === 'object' && isOfKeyed(key)))
    throw new TypeError('insert: pass the key and the value as two arguments, with no hint');
}

/** Whether it is an iterator of a sorted or a hashed container. */
const isOfKeyed = (it: object | null): boolean => it !== null && NAME in it && 'key' in it;

/** In C++, `erase` takes a key too. */
export function requireErasable(first: unknown): void {
  if (abilitiesOf(first) & STEP) return;
  throw new TypeError(
    `erase: first must be an iterator, not ${describe(first)}; for a key, see delete`,
  );
}
