import { type Copier, COPY } from '../copier.js';
import type { Predicate } from '../../functional/callbacks.js';
import { toTest } from '../../functional/predicates.js';
import type { ForwardReader } from '../../iterator/concepts.js';
import { SealedContainer } from '../container.js';
import { forEachEntry } from '../entries.js';
import { changedMeanwhile } from '../keys.js';
import { TableIterator } from './table-iterator.js';
import { TableWalk } from './table-walk.js';
import type { Table } from './table.js';

/** What `HashSet` and `HashMap` have in common: keys `K`, values `V` and elements `T`. */
export abstract class HashedContainer<K, V, T> extends SealedContainer<T, Table> {
  get size(): number {
    return this.state.size;
  }

  /** Whether a key equals `key`. */
  has(key: K): boolean {
    return this.state.find('has', key) >= 0;
  }

  /** Erases the element whose key equals `key`, and says whether there was one. */
  delete(key: K): boolean {
    const index = this.state.find('delete', key);
    if (index >= 0) this.edited(this.state.erase(index));
    return index >= 0;
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const table = this.state;
    const passes = toTest('removeIf', pred);
    let erased = 0;
    const walk = new TableWalk<T>(table);
    for (const element of walk) {
      const { version } = table;
      if (!passes(element)) continue;
      if (table.version !== version) throw changedMeanwhile('removeIf');
      this.edited(table.erase(walk.index));
      erased++;
    }
    return erased;
  }

  /** Erases every element. */
  clear(): void {
    this.edited(this.state.clear());
  }

  /** An independent container of the same elements and options, in O(n). */
  clone(): this {
    const copy = new (this.constructor as new (values: undefined, options: unknown) => this)(
      undefined,
      this.state.options,
    );
    copy.state.rebuild(this.state);
    return copy;
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    return Reflect.construct(this.constructor, [Array.from(this, copy), this.state.options]);
  }

  /** The position of the first element. */
  begin(): ForwardReader<T> {
    return new TableIterator(this.state, this.state.firstFrom(0)) as ForwardReader<T>;
  }

  /** The position after the last element. */
  end(): ForwardReader<T> {
    return new TableIterator(this.state, this.state.keys.length) as ForwardReader<T>;
  }

  /** Gives the keys in their order of arrival. */
  keys(): IterableIterator<K> {
    return new TableWalk(this.state, 'key');
  }

  /** Gives the values in their order of arrival. Those of a set are its keys. */
  values(): IterableIterator<V> {
    return new TableWalk(this.state, 'value');
  }

  /** Gives each `[key, value]` in their order of arrival. */
  entries(): IterableIterator<[K, V]> {
    return new TableWalk(this.state, 'entry');
  }

  /** Calls `fn` with each value and its key, as `Map#forEach` does. */
  forEach(fn: (value: V, key: K, container: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, fn, thisArg);
  }

  /** Gives the elements in their order of arrival. The loop may edit the container. */
  [Symbol.iterator](): IterableIterator<T> {
    return new TableWalk(this.state);
  }
}
