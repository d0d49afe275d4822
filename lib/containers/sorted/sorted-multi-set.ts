import type { Comparator } from '../../functional/callbacks.js';
import { NAME } from '../../iterator/describe.js';
import { requireOneKey } from '../arguments.js';
import { EDITED } from '../container.js';
import { requireSeed } from '../keys.js';
import { deleteFirst, inserted, SortedContainer, treeOf } from './sorted-container.js';
import type { SortedIterator } from './tree-iterator.js';
import { Tree } from './tree.js';

/**
 * `std::multiset`: as {@link SortedSet}, but keys may tie, and those stay in their order of arrival.
 *
 * @example
 * const scores = new SortedMultiSet([3, 1, 3, 3]);
 * scores.deleteOne(3);
 * [[...scores], scores.count(3)]; // => [[1, 3, 3], 2]
 */
export class SortedMultiSet<K> extends SortedContainer<K, K, K, SortedIterator<K>> {
  constructor(keys?: Iterable<K> | null, comp?: Comparator<K>) {
    super(new Tree('SortedMultiSet', comp, false, true));
    for (const key of requireSeed('SortedMultiSet', keys)) treeOf(this).add('SortedMultiSet', key);
  }

  /** Adds `key` after all that tie with it. */
  add(key: K): this {
    treeOf(this).add('add', key);
    this[EDITED] = true;
    return this;
  }

  /** As {@link add}, and gives the key's position. */
  insert(key: K): SortedIterator<K> {
    requireOneKey(key, arguments.length);
    return inserted<SortedIterator<K>>(this, key)[0];
  }

  /** Erases the first key that ties with `key`, and says whether there was one. */
  deleteOne(key: K): boolean {
    return deleteFirst('deleteOne', this, key);
  }

  /** @internal */
  get [NAME](): string {
    return 'SortedMultiSet';
  }
}
