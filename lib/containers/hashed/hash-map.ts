import { requireFunction } from '../../iterator/checks.js';
import { NAME } from '../../iterator/describe.js';
import { requireGiven, requireUpdate } from '../arguments.js';
import { entriesOf } from '../entries.js';
import { HashedContainer } from './hashed-container.js';
import { type HashOptions, Table } from './table.js';

/**
 * `std::unordered_map`, with the members of `Map`: a forward range of `[key, value]`, in the order
 * of arrival. Keys match as those of a {@link HashSet} do.
 *
 * @example
 * const visits = new HashMap<[number, number], number>();
 * visits.update([2, 3], (n) => n + 1, 0);
 * visits.get([2, 3]); // => 1
 */
export class HashMap<K, V> extends HashedContainer<K, V, [K, V]> {
  /** Of two entries with one key, the later wins, as in a `Map`. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashOptions<K>) {
    super(new Table('HashMap', (options ?? {}) as HashOptions<unknown>, true));
    for (const [key, value] of entriesOf('HashMap', entries)) this.set(key, value);
  }

  /** The value at `key`, or `undefined`. */
  get(key: K): V | undefined {
    const table = this.state;
    const index = table.find('get', key);
    return index < 0 ? undefined : (table.values![index] as V);
  }

  /** Stores `value` at `key`. */
  set(key: K, value: V): this {
    requireGiven('set', 'value', arguments.length > 1);
    const table = this.state;
    const index = table.find('set', key);
    if (index < 0) table.append(key, value);
    else table.values![index] = value;
    return this.edited(this);
  }

  /** The value at `key`, where `value` is stored first if there is none. */
  getOrInsert(key: K, value: V): V {
    requireGiven('getOrInsert', 'value', arguments.length > 1);
    const table = this.state;
    const index = table.find('getOrInsert', key);
    if (index >= 0) return table.values![index] as V;
    table.append(key, value);
    return this.edited(value);
  }

  /** As {@link getOrInsert}, with `make(key)`, which is called only if it is needed. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    requireFunction('getOrInsertComputed', 'make', make);
    const index = this.state.find('getOrInsertComputed', key);
    if (index >= 0) return this.state.values![index] as V;
    const made = make(key);
    this.set(key, made);
    return made;
  }

  /** Stores and returns `fn` of the value at `key`, or of `initial`: `m[key] += x` in C++. */
  update(key: K, fn: (value: V) => V, initial: V): V {
    requireUpdate(fn, arguments.length);
    const table = this.state;
    const index = table.find('update', key);
    const { version, size, hash } = table;
    const own = index < 0 ? table.ownKey(key) : table.keys.at(index); // `fn` may change `key`
    const value = fn(index < 0 ? initial : (table.values![index] as V));
    if (table.version !== version || table.size !== size) this.set(own as K, value);
    else if (index < 0) table.appendOwn(own, value, hash);
    else table.values![index] = value;
    return this.edited(value);
  }

  /** @internal */
  get [NAME](): string {
    return 'HashMap';
  }
}
