import { boundIn } from '../../algorithm/binary-search.js';
import { emptyArrayOfAny, spanOfArray } from '../../engine/scratch.js';
import { partOf } from '../../engine/span-queries.js';
import type { Span } from '../../engine/span.js';
import type { BinaryPredicate } from '../../functional/callbacks.js';
import { equalTo } from '../../functional/equality.js';
import { toSyncEquals } from '../../functional/predicates.js';
import { requireFunction } from '../../iterator/checks.js';
import { describe } from '../../iterator/describe.js';
import { changedMeanwhile, ownKey } from '../keys.js';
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

/**
 * Entries in their order of arrival, with a chain through those of each bucket. An erased entry
 * leaves a gap until the table is rebuilt; its serial tells a walk where to go on after that.
 */
export class Table {
  size = 0;
  /** Counts the edits that erase or move an entry. */
  version = 0;
  keys: KeyColumn;
  values: unknown[] | undefined;
  serials: Float64Array = new Float64Array(MIN_CAPACITY);
  /** The hash of the key that was sought last. */
  hash = 0;
  /** No entry before this index is left. */
  private start = 0;
  private serial = 0;
  /** For each bucket, 1 more than the index of its latest entry. */
  private buckets = new Int32Array(MIN_CAPACITY);
  /** For each entry, its hash and then the same for the next of its chain. */
  private links = new Int32Array(2 * MIN_CAPACITY);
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

  /** The index of the entry for `key`, or -1. */
  find(name: string, key: unknown): number {
    const own = this.options.hash;
    const hash = hashOf(name, own ? requireHash(name, own(key)) : key);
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

  /** Adds a key that was just sought and not found. */
  append(key: unknown, value: unknown): void {
    this.appendOwn(this.ownKey(key), value, this.hash);
  }

  ownKey(key: unknown): unknown {
    return this.options.equals ? key : ownKey(key);
  }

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
    if (index === this.start) this.start = this.firstFrom(index);
    if (4 * this.size + MIN_CAPACITY < this.keys.length) this.rebuild();
  }

  clear(): void {
    this.keys = new KeyColumn(this.keys.isDefault);
    this.size = 0;
    this.rebuild();
  }

  /** Takes the entries of a table, which may be this one, with no gaps and room for as many again. */
  rebuild(from: Table = this): void {
    const { keys, values, links, serials, size, serial } = from;
    let capacity = MIN_CAPACITY;
    while (capacity < 2 * size) capacity *= 2;
    const moves = from !== this || keys.length !== size || size === 0;
    if (moves) {
      this.keys = new KeyColumn(this.keys.isDefault);
      this.values &&= emptyArrayOfAny();
      this.version++;
    }
    this.serials = new Float64Array(capacity);
    this.buckets = new Int32Array(capacity);
    this.links = new Int32Array(2 * capacity);
    this.size = this.start = 0;
    this.serial = serial;
    for (let i = 0; i < keys.length; i++) {
      if (keys.isErased(i)) continue;
      if (moves) {
        this.keys.push(keys.at(i));
        this.values?.push(values![i]);
      }
      this.link(this.size, links[2 * i], serials[i]);
    }
  }

  /** What an iterator reads: a key, or a new `[key, value]`. */
  elementAt(index: number): unknown {
    const key = this.keys.at(index);
    return this.values ? [key, this.values[index]] : key;
  }

  /** The index of the first entry from `index` on, or the end. */
  firstFrom(index: number): number {
    const { keys } = this;
    for (index = Math.max(index, this.start); index < keys.length && keys.isErased(index);) index++;
    return index;
  }

  /** The index of the first entry whose serial is `serial` or more, or the end. */
  indexFrom(serial: number): number {
    const used = partOf(spanOfArray('', this.serials), 0, this.keys.length);
    return this.firstFrom(
      boundIn(used as Span<number, { index: number }>, serial, undefined, undefined, false).index,
    );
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
