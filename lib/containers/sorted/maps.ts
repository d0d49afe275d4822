import type { Comparator } from '../../functional/callbacks.js';
import { requireFunction } from '../../iterator/checks.js';
import { NAME } from '../../iterator/describe.js';
import { requireGiven, requireKeyAndValue, requireUpdate } from '../arguments.js';
import { EDITED } from '../container.js';
import { entriesOf } from '../entries.js';
import { isShared } from '../keys.js';
import { deleteFirst, inserted, SortedContainer, treeOf } from './sorted-container.js';
import type { SortedMapIterator } from './tree-iterator.js';
import { Tree } from './tree.js';

/**
 * `std::map`: values in the order of their keys, and a bidirectional range of `[key, value]`. A
 * look-up or an edit takes O(log n). In the default order, a key that is an array is copied when it
 * is stored.
 *
 * @example
 * const counts = new SortedMap<string, number>();
 * for (const word of ['to', 'be', 'to']) counts.update(word, (n) => n + 1, 0);
 * [...counts]; // => [['be', 1], ['to', 2]]
 */
export class SortedMap<K, V> extends SortedContainer<K, V, [K, V], SortedMapIterator<K, V>> {
  /** Of two entries with one key, the first wins, as in C++. */
  constructor(entries?: Iterable<readonly [K, V]> | null, comp?: Comparator<K>) {
    super(new Tree('SortedMap', comp, true, false));
    for (const [key, value] of entriesOf('SortedMap', entries))
      treeOf(this).add('SortedMap', key, value);
  }

  /** The value at `key`, or `undefined`. */
  get(key: K): V | undefined {
    const tree = treeOf(this);
    return tree.find('get', key)?.values![tree.slot] as V | undefined;
  }

  /** Stores `value` at `key`: `m[key] = value` in C++. */
  set(key: K, value: V): this {
    requireGiven('set', 'value', arguments.length > 1);
    treeOf(this).set('set', key, value);
    this[EDITED] = true;
    return this;
  }

  /** The value at `key`, where `value` is stored first if there is none. */
  getOrInsert(key: K, value: V): V {
    requireGiven('getOrInsert', 'value', arguments.length > 1);
    const tree = treeOf(this);
    const { size } = tree;
    const found = tree.add('getOrInsert', key, value).values![tree.slot] as V;
    if (tree.size > size) this[EDITED] = true;
    return found;
  }

  /** As {@link getOrInsert}, with `make(key)`, which is called only if it is needed. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    requireFunction('getOrInsertComputed', 'make', make);
    const tree = treeOf(this);
    const leaf = tree.find('getOrInsertComputed', key);
    if (leaf) return leaf.values![tree.slot] as V;
    const own = tree.ownKey(key); // `make` may change `key`
    const value = make(key);
    tree.set('getOrInsertComputed', own, value);
    this[EDITED] = true;
    return value;
  }

  /** Stores and returns `fn` of the value at `key`, or of `initial`: `m[key] += x` in C++. */
  update(key: K, fn: (value: V) => V, initial: V): V {
    requireUpdate(fn, arguments.length);
    const tree = treeOf(this);
    const leaf = tree.seek('update', key, false);
    const isThere = tree.ties('update', leaf, key);
    const { slot, version } = tree;
    const own = isThere ? leaf.keys[slot] : tree.ownKey(key); // `fn` may change `key`
    const value = fn(isThere ? (leaf.values![slot] as V) : initial);
    tree.slot = slot; // `fn` may have searched too
    if (tree.version !== version || (!isThere && isShared(own, key)))
      tree.set('update', own, value);
    else if (isThere) leaf.values![slot] = value;
    else tree.insert(leaf, own, value);
    this[EDITED] = true;
    return value;
  }

  /** Adds an entry unless its key is there, and gives the key's position and whether it is new. */
  insert(key: K, value: V): [position: SortedMapIterator<K, V>, inserted: boolean] {
    requireKeyAndValue(key, arguments.length);
    return inserted(this, key, value);
  }

  /** @internal */
  get [NAME](): string {
    return 'SortedMap';
  }
}

/**
 * `std::multimap`: as {@link SortedMap}, but keys may tie, and those stay in their order of arrival.
 *
 * @example
 * const byLength = new SortedMultiMap([[4, 'pear'], [3, 'fig'], [4, 'kiwi']]);
 * toArray(...byLength.equalRange(4)); // => [[4, 'pear'], [4, 'kiwi']]
 */
export class SortedMultiMap<K, V> extends SortedContainer<K, V, [K, V], SortedMapIterator<K, V>> {
  constructor(entries?: Iterable<readonly [K, V]> | null, comp?: Comparator<K>) {
    super(new Tree('SortedMultiMap', comp, true, true));
    for (const [key, value] of entriesOf('SortedMultiMap', entries))
      treeOf(this).add('SortedMultiMap', key, value);
  }

  /** Adds an entry after all whose keys tie with `key`, and gives its position. */
  insert(key: K, value: V): SortedMapIterator<K, V> {
    requireKeyAndValue(key, arguments.length);
    return inserted<SortedMapIterator<K, V>>(this, key, value)[0];
  }

  /** Erases the first entry whose key ties with `key`, and says whether there was one. */
  deleteOne(key: K): boolean {
    return deleteFirst('deleteOne', this, key);
  }

  /** @internal */
  get [NAME](): string {
    return 'SortedMultiMap';
  }
}
