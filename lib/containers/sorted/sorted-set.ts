import type { Comparator } from '../../functional/callbacks.js';
import { NAME } from '../../iterator/describe.js';
import { requireOneKey } from '../arguments.js';
import { around, EDITED } from '../container.js';
import { requireSeed } from '../keys.js';
import * as sets from '../set-methods.js';
import type { SetLike } from '../set-methods.js';
import { inserted, SortedContainer, treeOf } from './sorted-container.js';
import type { SortedIterator } from './tree-iterator.js';
import { TreeWalk } from './tree-walk.js';
import { Tree } from './tree.js';

/**
 * `std::set`: keys in order, no two of which tie, and a bidirectional range. A look-up or an edit
 * takes O(log n). In the default order, a key that is an array is copied when it is stored.
 *
 * @example
 * const primes = new SortedSet([7, 2, 5]).add(3);
 * [primes.lowerBound(4).read(), primes.rank(5), primes.at(-1)]; // => [5, 2, 7]
 */
export class SortedSet<K> extends SortedContainer<K, K, K, SortedIterator<K>> {
  constructor(keys?: Iterable<K> | null, comp?: Comparator<K>) {
    super(new Tree('SortedSet', comp, false, false));
    for (const key of requireSeed('SortedSet', keys)) treeOf(this).add('SortedSet', key);
  }

  /** Adds `key`, unless one that ties with it is there. */
  add(key: K): this {
    const tree = treeOf(this);
    const { size } = tree;
    tree.add('add', key);
    if (tree.size > size) this[EDITED] = true;
    return this;
  }

  /** As {@link add}, and gives the key's position and whether it is new. */
  insert(key: K): [position: SortedIterator<K>, inserted: boolean] {
    requireOneKey(key, arguments.length);
    return inserted(this, key);
  }

  /** A new set of the keys that are in either. */
  union(other: SetLike<K>): SortedSet<K>;
  /** The union with a set of another type of key. */
  union<U>(other: SetLike<U>): SortedSet<K | U>;
  union(other: SetLike<unknown>): unknown {
    return around(SortedSet, sets.union(treeOf(this), other));
  }

  /** A new set of the keys that are in both. */
  intersection(other: SetLike<K>): SortedSet<K>;
  /** The intersection with a set of another type of key. */
  intersection<U>(other: SetLike<U>): SortedSet<K & U>;
  intersection(other: SetLike<unknown>): unknown {
    return around(SortedSet, sets.intersection(treeOf(this), new TreeWalk(treeOf(this)), other));
  }

  /** A new set of the keys that are not in `other`. */
  difference(other: SetLike<unknown>): SortedSet<K> {
    return around(SortedSet, sets.difference(treeOf(this), new TreeWalk(treeOf(this)), other));
  }

  /** A new set of the keys that are in just one of the two. */
  symmetricDifference(other: SetLike<K>): SortedSet<K>;
  /** The symmetric difference with a set of another type of key. */
  symmetricDifference<U>(other: SetLike<U>): SortedSet<K | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    return around(SortedSet, sets.symmetricDifference(treeOf(this), other));
  }

  /** Whether all keys are in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return sets.isSubsetOf(treeOf(this), new TreeWalk(treeOf(this)), other);
  }

  /** Whether all keys of `other` are in this set. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return sets.isSupersetOf(treeOf(this), other);
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return sets.isDisjointFrom(treeOf(this), new TreeWalk(treeOf(this)), other);
  }

  /** The type `Set` asks for one. It is that of a plain object, as Vue watches no other. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  get [NAME](): string {
    return 'SortedSet';
  }
}
