import { requireFunction } from '../../iterator/checks.js';
import { NAME } from '../../iterator/describe.js';
import { requireGiven, requireKeyAndValue, requireUpdate } from '../arguments.js';
import { EDITED } from '../container.js';
import { entriesOf } from '../entries.js';
import { isShared, withoutMinusZero } from '../keys.js';
import { HashedContainer, insertUnique, tableOf } from './hashed-container.js';
import { type HashOptions, HashTable } from './hash-table.js';
import type { HashMapIterator } from './table-iterator.js';

/**
 * `std::unordered_map`, with the members of `Map`: a forward range of `[key, value]`, in the order
 * of arrival. Keys match as those of a {@link HashSet} do.
 *
 * @example
 * const visits = new HashMap<[number, number], number>();
 * visits.update([2, 3], (n) => n + 1, 0);
 * visits.get([2, 3]); // => 1
 */
export class HashMap<K, V> extends HashedContainer<K, V, [K, V], HashMapIterator<K, V>> {
  /** Of two entries with one key, the later wins, as in a `Map`. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashOptions<K>) {
    super(new HashTable('HashMap', (options ?? {}) as HashOptions<unknown>, true));
    for (const [key, value] of entriesOf('HashMap', entries)) this.set(key, value);
  }

  /** The value at `key`, or `undefined`. */
  get(key: K): V | undefined {
    const table = tableOf(this);
    const index = table.find('get', key);
    return index < 0 ? undefined : (table.values![index] as V);
  }

  /** Stores `value` at `key`. */
  set(key: K, value: V): this {
    requireGiven('set', 'value', arguments.length > 1);
    tableOf(this).set('set', key, value);
    this[EDITED] = true;
    return this;
  }

  /** The value at `key`, where `value` is stored first if there is none. */
  getOrInsert(key: K, value: V): V {
    requireGiven('getOrInsert', 'value', arguments.length > 1);
    const table = tableOf(this);
    const { size } = table;
    const index = table.add('getOrInsert', key, value);
    const found = table.values![index] as V;
    if (table.size > size) this[EDITED] = true;
    return found;
  }

  /** As {@link getOrInsert}, with `make(key)`, which is called only if it is needed. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    requireFunction('getOrInsertComputed', 'make', make);
    const table = tableOf(this);
    const index = table.find('getOrInsertComputed', key);
    if (index >= 0) return table.values![index] as V;
    const own = table.ownKey(key); // `make` may change `key`
    const value = make(withoutMinusZero(key));
    table.set('getOrInsertComputed', own, value);
    this[EDITED] = true;
    return value;
  }

  /** Stores and returns `fn` of the value at `key`, or of `initial`: `m[key] += x` in C++. */
  update(key: K, fn: (value: V) => V, initial: V): V {
    requireUpdate(fn, arguments.length);
    const table = tableOf(this);
    const index = table.find('update', key);
    const { version, size, hash } = table;
    const own = index < 0 ? table.ownKey(key) : table.keys.at(index); // `fn` may change `key`
    const value = fn(index < 0 ? initial : (table.values![index] as V));
    if (table.version !== version || table.size !== size || (index < 0 && isShared(own, key)))
      table.set('update', own, value);
    else if (index < 0) table.appendOwn(own, value, hash);
    else table.values![index] = value;
    this[EDITED] = true;
    return value;
  }

  /** Adds an entry unless its key is there, and gives the key's position and whether it is new. */
  insert(key: K, value: V): [position: HashMapIterator<K, V>, inserted: boolean] {
    requireKeyAndValue(key, arguments.length);
    return insertUnique(this, key, value);
  }

  /** @internal */
  get [NAME](): string {
    return 'HashMap';
  }
}
