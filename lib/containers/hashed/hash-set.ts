import { requireIterable } from '../../iterator/checks.js';
import { NAME } from '../../iterator/describe.js';
import { requireOneKey } from '../arguments.js';
import { around, EDITED } from '../container.js';
import * as sets from '../set-methods.js';
import type { SetLike } from '../set-methods.js';
import { HashedContainer, insertUnique, tableOf } from './hashed-container.js';
import type { HashIterator } from './table-iterator.js';
import { TableWalk } from './table-walk.js';
import { type HashOptions, HashTable } from './hash-table.js';

/**
 * `std::unordered_set`, with the members of `Set`: a forward range, in the order of arrival. Keys
 * match by `equalTo`, so `[1, 2]` finds `[1, 2]`, and one that is an array is copied when it is
 * stored. An object that has `equals` needs `hash()` too.
 *
 * @example
 * const seen = new HashSet([[0, 0], [0, 1]]);
 * [seen.has([0, 1]), seen.add([0, 0]).size]; // => [true, 2]
 */
export class HashSet<K> extends HashedContainer<K, K, K, HashIterator<K>> {
  constructor(keys?: Iterable<K> | null, options?: HashOptions<K>) {
    super(new HashTable('HashSet', (options ?? {}) as HashOptions<unknown>, false));
    for (const key of requireIterable('HashSet', 'keys', keys ?? [])) this.add(key);
  }

  /** Adds `key`, unless one that equals it is there. */
  add(key: K): this {
    const table = tableOf(this);
    const { size } = table;
    table.add('add', key);
    if (table.size > size) this[EDITED] = true;
    return this;
  }

  /** As {@link add}, and gives the key's position and whether it is new. */
  insert(key: K): [position: HashIterator<K>, inserted: boolean] {
    requireOneKey(key, arguments.length);
    return insertUnique(this, key);
  }

  /** A new set of the keys that are in either. */
  union(other: SetLike<K>): HashSet<K>;
  /** The union with a set of another type of key. */
  union<U>(other: SetLike<U>): HashSet<K | U>;
  union(other: SetLike<unknown>): unknown {
    return around(HashSet, sets.union(tableOf(this), other));
  }

  /** A new set of the keys that are in both. */
  intersection(other: SetLike<K>): HashSet<K>;
  /** The intersection with a set of another type of key. */
  intersection<U>(other: SetLike<U>): HashSet<K & U>;
  intersection(other: SetLike<unknown>): unknown {
    return around(HashSet, sets.intersection(tableOf(this), new TableWalk(tableOf(this)), other));
  }

  /** A new set of the keys that are not in `other`. */
  difference(other: SetLike<unknown>): HashSet<K> {
    return around(HashSet, sets.difference(tableOf(this), new TableWalk(tableOf(this)), other));
  }

  /** A new set of the keys that are in just one of the two. */
  symmetricDifference(other: SetLike<K>): HashSet<K>;
  /** The symmetric difference with a set of another type of key. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    return around(HashSet, sets.symmetricDifference(tableOf(this), other));
  }

  /** Whether all keys are in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return sets.isSubsetOf(tableOf(this), new TableWalk(tableOf(this)), other);
  }

  /** Whether all keys of `other` are in this set. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return sets.isSupersetOf(tableOf(this), other);
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return sets.isDisjointFrom(tableOf(this), new TableWalk(tableOf(this)), other);
  }

  /** The type `Set` asks for one. It is that of a plain object, as Vue watches no other. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  get [NAME](): string {
    return 'HashSet';
  }
}
