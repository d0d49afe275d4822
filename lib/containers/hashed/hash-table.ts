import { emptyArrayOfAny } from '../../engine/scratch.js';
import type { BinaryPredicate } from '../../functional/callbacks.js';
import { equalTo } from '../../functional/equality.js';
import { toSyncEquals } from '../../functional/predicates.js';
import { requireFunction } from '../../iterator/checks.js';
import { describe } from '../../iterator/describe.js';
import type { Copier } from '../copier.js';
import { changedMeanwhile, ownKey, withoutMinusZero } from '../keys.js';
import type { KeyStore } from '../set-methods.js';
import { hashOf, requireHash } from './hash.js';
import { KeyColumn } from './key-column.js';

/** How a hashed container tells its keys apart, where not by `equalTo`. */
export interface HashOptions<K> {
  /** Gives the same number, string or array of those for keys that are equal. */
  hash?: (key: K) => number | bigint | string | readonly unknown[];
  /** It needs a `hash`. */
  equals?: BinaryPredicate<K>;
}

const MIN_CAPACITY = 8;

// Empty tables share these, as a graph may have one for each node. Nothing writes to them.
const NO_SERIALS = new Float64Array(0);
const NO_LINKS = new Int32Array(1);

/**
 * Entries in their order of arrival, with a chain through those of each bucket. An erased entry
 * leaves a gap until the table is rebuilt; its serial tells a walk where to go on after that.
 */
export class HashTable implements KeyStore {
  size = 0;
  /** Counts the edits that erase or move an entry. */
  version = 0;
  keys: KeyColumn;
  values: unknown[] | undefined;
  serials: Float64Array = NO_SERIALS;
  /** The hash of the key that was sought last. */
  hash = 0;
  private serial = 0;
  /** For each bucket, 1 more than the index of its latest entry. */
  private buckets = NO_LINKS;
  /** For each entry, its hash and then the same for the next of its chain. For a gap, a later index. */
  private links = NO_LINKS;
  private readonly equals: BinaryPredicate<unknown>;

  constructor(
    name: string,
    readonly options: HashOptions<unknown>,
    hasValues: boolean,
  ) {
    if (typeof options !== 'object')
      throw new TypeError(`${name}: options must be { hash, equals }, not ${describe(options)}`);
    const { hash, equals } = options;
    if (hash !== undefined || equals !== undefined) requireFunction(name, 'hash', hash);
    this.options = { hash, equals };
    this.equals = equals === undefined ? equalTo : toSyncEquals(name, equals);
    this.keys = new KeyColumn(equals === undefined);
    this.values = hasValues ? emptyArrayOfAny() : undefined;
  }

  get hasOwnEquality(): boolean {
    return this.options.equals !== undefined;
  }

  /** The index of the entry for `key`, or -1. */
  find(name: string, key: unknown): number {
    const hash = this.hashOf(name, key);
    const { keys, links, buckets, equals, version } = this;
    const { length } = keys;
    let index = buckets[hash & (buckets.length - 1)] - 1;
    for (; index >= 0; index = links[2 * index + 1] - 1) {
      if (links[2 * index] !== hash) continue;
      if (keys.isPlainly(index, key)) break;
      const same = equals(keys.at(index), key);
      if (this.version !== version || keys.length !== length) throw changedMeanwhile(name);
      if (same) break;
    }
    this.hash = hash;
    return index;
  }

  has(name: string, key: unknown): boolean {
    return this.find(name, key) >= 0;
  }

  storedKey(name: string, key: unknown): [unknown] | undefined {
    const index = this.find(name, key);
    return index < 0 ? undefined : [this.keys.at(index)];
  }

  /** Adds an entry unless its key is there, and gives its index. */
  add(name: string, key: unknown, value?: unknown): number {
    const index = this.find(name, key);
    if (index >= 0) return index;
    this.appendOwn(this.ownKey(key), value, this.hash);
    return this.keys.length - 1;
  }

  /** Stores `value` at `key`. */
  set(name: string, key: unknown, value: unknown): void {
    const index = this.add(name, key, value); // first, as it may replace `values`
    this.values![index] = value;
  }

  delete(name: string, key: unknown): boolean {
    const index = this.find(name, key);
    if (index >= 0) this.erase(index);
    return index >= 0;
  }

  /** The key to store. */
  ownKey(key: unknown): unknown {
    return withoutMinusZero(this.hasOwnEquality ? key : ownKey(key));
  }

  /** Adds a key to store, which is not there yet. */
  appendOwn(key: unknown, value: unknown, hash: number): void {
    if (this.keys.length === this.serials.length) this.rebuild();
    this.values?.push(value);
    this.keys.push(key);
    this.link(this.keys.length - 1, hash, this.serial++);
  }

  erase(index: number): void {
    const { links, buckets } = this;
    const bucket = links[2 * index] & (buckets.length - 1);
    let before = buckets[bucket] - 1;
    if (before === index) buckets[bucket] = links[2 * index + 1];
    else {
      while (links[2 * before + 1] - 1 !== index) before = links[2 * before + 1] - 1;
      links[2 * before + 1] = links[2 * index + 1];
    }
    this.keys.erase(index);
    if (this.values) this.values[index] = undefined;
    this.size--;
    this.version++;
    links[2 * index] = index + 1;
    if (4 * this.size + MIN_CAPACITY < this.keys.length) this.rebuild();
  }

  clear(): void {
    this.dropColumns();
    this.size = 0;
    this.serials = NO_SERIALS;
    this.buckets = this.links = NO_LINKS;
  }

  emptied(): HashTable {
    return new HashTable('', this.options, this.values !== undefined);
  }

  copied(copy: Copier): HashTable {
    const { keys, values, links } = this;
    const table = this.emptied();
    if (this.size > 0) table.reserve(this.size);
    for (let i = this.firstFrom(0); i < keys.length; i = this.firstFrom(i + 1)) {
      const original = keys.at(i);
      const key = copy(original);
      // An object may be known by its identity, so its copy has a hash of its own.
      const hash = Object.is(key, original) ? links[2 * i] : this.hashOf('copyOf', key);
      table.appendOwn(key, values && copy(values[i]), hash);
    }
    return table;
  }

  /** What an iterator reads: a key, or a new `[key, value]`. */
  elementAt(index: number): unknown {
    const key = this.keys.at(index);
    return this.values ? [key, this.values[index]] : key;
  }

  /** The index of the first entry from `index` on, or the end. */
  firstFrom(index: number): number {
    const { keys } = this;
    return index < keys.length && keys.isErased(index) ? this.pastGaps(index) : index;
  }

  /** The index of the first entry whose serial is `serial` or more, or the end. */
  indexFrom(serial: number): number {
    let first = 0;
    for (let last = this.keys.length; first < last;) {
      const middle = (first + last) >>> 1;
      if (this.serials[middle] < serial) first = middle + 1;
      else last = middle;
    }
    return this.firstFrom(first);
  }

  private hashOf(name: string, key: unknown): number {
    const own = this.options.hash;
    return hashOf(name, own ? requireHash(name, own(key)) : key);
  }

  /** It shortens the way for the next call, so that many searches from one place stay cheap. */
  private pastGaps(index: number): number {
    const { keys, links } = this;
    let found = index;
    while (found < keys.length && keys.isErased(found)) found = links[2 * found];
    while (index < found) {
      const next = links[2 * index];
      links[2 * index] = found;
      index = next;
    }
    return found;
  }

  /** Closes the gaps, and makes room for as many entries again. */
  private rebuild(): void {
    const { keys, values, links, serials, size } = this;
    const moves = keys.length !== size;
    if (moves) this.dropColumns();
    this.reserve(2 * size);
    this.size = 0;
    for (let i = 0; i < keys.length; i++) {
      if (keys.isErased(i)) continue;
      if (moves) {
        this.keys.push(keys.at(i));
        this.values?.push(values![i]);
      }
      this.link(this.size, links[2 * i], serials[i]);
    }
  }

  private dropColumns(): void {
    this.keys = new KeyColumn(this.keys.isDefault);
    this.values &&= emptyArrayOfAny();
    this.version++;
  }

  private reserve(size: number): void {
    let capacity = MIN_CAPACITY;
    while (capacity < size) capacity *= 2;
    this.serials = new Float64Array(capacity);
    this.buckets = new Int32Array(capacity);
    this.links = new Int32Array(2 * capacity);
  }

  private link(index: number, hash: number, serial: number): void {
    const bucket = hash & (this.buckets.length - 1);
    this.serials[index] = serial;
    this.links[2 * index] = hash;
    this.links[2 * index + 1] = this.buckets[bucket];
    this.buckets[bucket] = index + 1;
    this.size++;
  }
}
