// The seven methods of `Set`, by the steps that ECMAScript gives them. Each takes the keys of `this`
// as a store, and those that may walk them take a walk that has not yet started.
import { isDate } from '../iterator/built-in.js';
import { describe } from '../iterator/describe.js';
import { isAnyArray } from '../iterator/typed-array.js';
import { type Copier, same } from './copier.js';
import { withoutMinusZero } from './keys.js';

/** Another set, as the methods of `Set` take one. */
export interface SetLike<K> {
  /** The number of keys. */
  readonly size: number;
  /** Whether `key` is in the set. */
  has(key: K): boolean;
  /** Gives the keys. */
  keys(): Iterator<K>;
}

/** The state of a set. `name` is the public function, for messages. */
export interface KeyStore {
  readonly size: number;
  /** Whether an `equals` of the user's says which keys match. */
  readonly hasOwnEquality?: boolean;
  has(name: string, key: unknown): boolean;
  /** The stored key that matches `key`, if there is one, in an array. */
  storedKey(name: string, key: unknown): [unknown] | undefined;
  add(name: string, key: unknown): unknown;
  delete(name: string, key: unknown): boolean;
  copied(copy: Copier): KeyStore;
  /** A new store with the same order or hash, and no key. */
  emptied(): KeyStore;
}

/** A set-like, of which each member is read once. */
class Other {
  readonly size: number;
  private readonly ask: SetLike<unknown>['has'];
  private readonly start: SetLike<unknown>['keys'];
  private twin: KeyStore | undefined;

  constructor(
    private readonly name: string,
    private readonly own: KeyStore,
    private readonly set: SetLike<unknown>,
  ) {
    this.size = Math.trunc(+set?.size);
    if (this.size < 0) throw new RangeError(`${name}: the size of other is ${this.size}`);
    this.ask = set?.has;
    this.start = set?.keys;
    if (this.size >= 0 && typeof this.ask === 'function' && typeof this.start === 'function')
      return;
    throw new TypeError(
      `${name}: other must be a set, with size, has and keys, not ${describe(set)}`,
    );
  }

  has(key: unknown): boolean {
    const { name, ask } = this;
    if (ask.call(this.set, key)) return true;
    // A built-in goes by identity, so it cannot find a key that is merely equal to one of its own.
    if (ask !== Set.prototype.has && ask !== Map.prototype.has) return false;
    if (!this.own.hasOwnEquality && !matchesByValue(key)) return false;
    this.twin ??= addAll(name, this.own.emptied(), this.keys());
    return this.twin.has(name, key);
  }

  keys(): Iterable<unknown> {
    const iterator = this.start.call(this.set);
    return { [Symbol.iterator]: () => iterator };
  }
}

function matchesByValue(key: unknown): boolean {
  return isAnyArray(key) || isDate(key) || typeof Object(key).equals === 'function';
}

function addAll(name: string, store: KeyStore, keys: Iterable<unknown>): KeyStore {
  for (const key of keys) store.add(name, withoutMinusZero(key));
  return store;
}

export function union(own: KeyStore, set: SetLike<unknown>): KeyStore {
  const theirs = new Other('union', own, set).keys();
  return addAll('union', own.copied(same), theirs);
}

export function intersection(
  own: KeyStore,
  ours: Iterable<unknown>,
  set: SetLike<unknown>,
): KeyStore {
  const name = 'intersection';
  const other = new Other(name, own, set);
  const result = own.emptied();
  if (own.size <= other.size) {
    for (const key of ours) if (other.has(key)) result.add(name, key);
  } else {
    for (const key of other.keys()) {
      const stored = own.storedKey(name, key);
      if (stored) result.add(name, stored[0]);
    }
  }
  return result;
}

export function difference(
  own: KeyStore,
  ours: Iterable<unknown>,
  set: SetLike<unknown>,
): KeyStore {
  const name = 'difference';
  const other = new Other(name, own, set);
  const result = own.copied(same);
  if (own.size <= other.size) {
    for (const key of [...ours]) if (other.has(key)) result.delete(name, key);
  } else {
    for (const key of other.keys()) result.delete(name, key);
  }
  return result;
}

export function symmetricDifference(own: KeyStore, set: SetLike<unknown>): KeyStore {
  const name = 'symmetricDifference';
  const theirs = new Other(name, own, set).keys();
  const result = own.copied(same);
  for (const key of theirs) {
    if (own.has(name, key)) result.delete(name, key);
    else result.add(name, withoutMinusZero(key));
  }
  return result;
}

export function isSubsetOf(own: KeyStore, ours: Iterable<unknown>, set: SetLike<unknown>): boolean {
  const other = new Other('isSubsetOf', own, set);
  return own.size <= other.size && !some(ours, (key) => !other.has(key));
}

export function isSupersetOf(own: KeyStore, set: SetLike<unknown>): boolean {
  const other = new Other('isSupersetOf', own, set);
  return own.size >= other.size && !some(other.keys(), (key) => !own.has('isSupersetOf', key));
}

export function isDisjointFrom(
  own: KeyStore,
  ours: Iterable<unknown>,
  set: SetLike<unknown>,
): boolean {
  const other = new Other('isDisjointFrom', own, set);
  if (own.size <= other.size) return !some(ours, (key) => other.has(key));
  return !some(other.keys(), (key) => own.has('isDisjointFrom', key));
}

/** Closes the iterator of `keys` if it stops early. */
function some(keys: Iterable<unknown>, passes: (key: unknown) => boolean): boolean {
  for (const key of keys) if (passes(key)) return true;
  return false;
}
