import type { Predicate } from '../../functional/callbacks.js';
import { toTest } from '../../functional/predicates.js';
import type { ForwardReader } from '../../iterator/concepts.js';
import { requireErasable } from '../arguments.js';
import { Container, EDITED, traversal, type Traversal, twinOf, VAULT } from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { forEachEntry } from '../entries.js';
import { changedMeanwhile } from '../keys.js';
import { foreignIterator, wrongWayRound } from '../positions.js';
import { TableIterator } from './table-iterator.js';
import { TableWalk } from './table-walk.js';
import type { HashTable } from './hash-table.js';

/** What `HashSet` and `HashMap` have in common: keys `K`, values `V`, elements `T`, iterators `I`. */
export abstract class HashedContainer<K, V, T, I> extends Container<T, HashTable> {
  get size(): number {
    return tableOf(this).size;
  }

  /** Whether a key equals `key`. */
  has(key: K): boolean {
    return tableOf(this).has('has', key);
  }

  /** 1 if a key equals `key`, and otherwise 0. */
  count(key: K): number {
    return Number(tableOf(this).has('count', key));
  }

  /** Erases the element whose key equals `key`, and says whether there was one. */
  delete(key: K): boolean {
    const wasThere = tableOf(this).delete('delete', key);
    if (wasThere) this[EDITED] = true;
    return wasThere;
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const table = tableOf(this);
    const passes = toTest('removeIf', pred);
    let erased = 0;
    const walk = new TableWalk<T>(table);
    for (const element of walk) {
      const { version } = table;
      if (!passes(element)) continue;
      if (table.version !== version) throw changedMeanwhile('removeIf');
      table.erase(walk.index);
      this[EDITED] = true;
      erased++;
    }
    return erased;
  }

  /** Erases every element. */
  clear(): void {
    tableOf(this).clear();
    this[EDITED] = true;
  }

  /** The position of the first element. */
  begin(): I {
    const table = tableOf(this);
    return new TableIterator(table, table.firstFrom(0)) as I;
  }

  /** The position after the last element. It is valid for as long as the container lives. */
  end(): I {
    return new TableIterator(tableOf(this), Infinity) as I;
  }

  /** The position of the element whose key equals `key`, or the end. */
  find(key: K): I {
    const table = tableOf(this);
    const index = table.find('find', key);
    return new TableIterator(table, index < 0 ? Infinity : index) as I;
  }

  /**
   * Erases the one element at `first`, or those of `[first, last)`. To erase by key, see `delete`.
   *
   * @returns The position after the elements erased.
   */
  erase(first: ForwardReader<T>, last?: ForwardReader<T>): I {
    const table = tableOf(this);
    requireErasable(first);
    let it = ownIterator(table, 'first', first);
    const stop = last === undefined ? it.next('erase') : ownIterator(table, 'last', last);
    if (stop.indexFor('erase') < it.indexFor('erase')) throw wrongWayRound();
    while (!it.equals(stop)) {
      const index = it.indexFor('erase');
      it = it.next();
      table.erase(index);
    }
    this[EDITED] = true;
    return stop as I;
  }

  /** Gives the keys in their order of arrival. */
  keys(): Traversal<K> {
    return traversal(new TableWalk<K>(tableOf(this), 'key'));
  }

  /** Gives the values in their order of arrival. Those of a set are its keys. */
  values(): Traversal<V> {
    return traversal(new TableWalk<V>(tableOf(this), 'value'));
  }

  /** Gives each `[key, value]` in their order of arrival. */
  entries(): Traversal<[K, V]> {
    return traversal(new TableWalk<[K, V]>(tableOf(this), 'entry'));
  }

  /** Calls `fn` with each value and its key, as `Map#forEach` does. */
  forEach(fn: (value: V, key: K, container: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, new TableWalk<[K, V]>(tableOf(this), 'entry'), fn, thisArg);
  }

  /** Gives the elements in their order of arrival. The loop may edit the container, as with a `Map`. */
  [Symbol.iterator](): Traversal<T> {
    return traversal(new TableWalk<T>(tableOf(this)));
  }

  /** @internal */
  [COPY](copy: Copier): this {
    return twinOf(this, tableOf(this).copied(copy), copy);
  }
}

export function tableOf(container: Container<unknown, HashTable>): HashTable {
  void container[EDITED];
  return container[VAULT].state;
}

/** Adds an element unless its key is there, and gives the key's position and whether it is new. */
export function insertUnique<I>(
  container: Container<unknown, HashTable>,
  key: unknown,
  value?: unknown,
): [I, boolean] {
  const table = tableOf(container);
  const { size } = table;
  const result: [I, boolean] = [
    new TableIterator(table, table.add('insert', key, value)) as I,
    table.size > size,
  ];
  if (result[1]) container[EDITED] = true;
  return result;
}

function ownIterator(table: HashTable, label: string, it: unknown): TableIterator {
  if (it instanceof TableIterator && it.table === table) return it;
  throw foreignIterator('erase', label);
}
