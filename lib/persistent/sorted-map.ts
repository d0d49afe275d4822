import {
  around,
  Container,
  nothingFor,
  traversal,
  type Traversal,
  twinOf,
  VAULT,
} from '../containers/container.js';
import { type Copier, COPY, same } from '../containers/copier.js';
import { entriesOf, forEachEntry } from '../containers/entries.js';
import {
  type BetweenOptions,
  endOfRange,
  keyBounds,
  KeyRange,
  startOfRange,
} from '../containers/key-range.js';
import { offsetAt } from '../containers/keys.js';
import { printed, type PrintOptions } from '../containers/printing.js';
import type { Comparator } from '../functional/callbacks.js';
import { INSPECT, type Inspect, NAME } from '../iterator/describe.js';
import { type ReverseIterator, reverseIterator } from '../sources/reverse-iterator.js';
import type { View } from '../sources/views/view.js';
import { joinAvl, joinRedBlack } from './balance.js';
import { copiedTree, KeyOrder, nodeAt } from './keyed-tree.js';
import { descend, type EntryReader, MapIterator } from './map-iterator.js';
import { type BinaryNode, nodesOf, sizeOf, type Subtree } from './tree.js';

interface Version<K, V> {
  readonly order: KeyOrder<K>;
  readonly root: Subtree<K, V>;
}

/**
 * An immutable map in key order, and a bidirectional range of `[key, value]`. A look-up or a change
 * takes O(log n), and a change gives a new map that shares all but one path with the old one.
 */
export abstract class SortedMap<K, V> extends Container<[K, V], Version<K, V>> {
  /** @internal */
  constructor(order: KeyOrder<K>, entries: Iterable<readonly [K, V]> | null | undefined) {
    let root: Subtree<K, V>;
    for (const [key, value] of entriesOf(order.name, entries))
      root = order.insert(root, key, value);
    super({ order, root });
  }

  /** The number of entries. */
  get size(): number {
    return sizeOf(this[VAULT].state.root);
  }

  /** The value at `key`, or `undefined`. */
  get(key: K): V | undefined {
    const { order, root } = this[VAULT].state;
    return order.find(root, key)?.value;
  }

  /** Whether a key ties with `key`. */
  has(key: K): boolean {
    const { order, root } = this[VAULT].state;
    return order.find(root, key) !== undefined;
  }

  /** 1 if a key ties with `key`, and otherwise 0. */
  count(key: K): number {
    return Number(this.has(key));
  }

  /** The number of entries before `key`. */
  rank(key: K): number {
    return this.lowerBound(key).index;
  }

  /** A map with `value` at `key`. A key that ties with it stays, as in `std::map`. */
  set(key: K, value: V): this {
    const { order, root } = this[VAULT].state;
    return nextVersion(this, { order, root: order.insert(root, key, value) });
  }

  /** A map without `key`: this one, if it has no such key. */
  delete(key: K): this {
    const { order, root } = this[VAULT].state;
    const rest = order.remove(root, key);
    return rest === root ? this : nextVersion(this, { order, root: rest });
  }

  /** The entry that has `index` others before it, or `undefined`. A negative one counts back. */
  at(index: number): [K, V] | undefined {
    const rank = offsetAt(index, this.size);
    return rank < 0 ? undefined : entryOf(nodeAt(this[VAULT].state.root!, rank));
  }

  /** The first entry. Throws a `RangeError` if there is none. */
  front(): [K, V] {
    if (this.empty()) throw nothingFor('front', this);
    return this.at(0)!;
  }

  /** The last entry. Throws a `RangeError` if there is none. */
  back(): [K, V] {
    if (this.empty()) throw nothingFor('back', this);
    return this.at(-1)!;
  }

  /** The last entry whose key is not after `key`, or `undefined`. */
  floor(key: K): [K, V] | undefined {
    return nearest(this, key, true, -1);
  }

  /** The first entry whose key is not before `key`, or `undefined`. */
  ceiling(key: K): [K, V] | undefined {
    return nearest(this, key, false, 0);
  }

  /** The last entry whose key is before `key`, or `undefined`. */
  lower(key: K): [K, V] | undefined {
    return nearest(this, key, false, -1);
  }

  /** The first entry whose key is after `key`, or `undefined`. */
  higher(key: K): [K, V] | undefined {
    return nearest(this, key, true, 0);
  }

  /**
   * The entries whose keys lie in `[lo, hi)`, as an iterable range that starts in O(log n). A bound
   * that is `undefined` is open, and `lo` after `hi` gives nothing.
   *
   * @param options With `inclusive`, the range is `[lo, hi]`; with `reverse`, it runs backwards.
   * @example
   * [...new AvlMap([[1, 'a'], [2, 'b'], [3, 'c']]).between(2)]; // => [[2, 'b'], [3, 'c']]
   */
  between(lo?: K, hi?: K, options?: BetweenOptions & { reverse?: false }): View<EntryReader<K, V>>;
  /** The same entries from `hi` down to `lo`, whose iterators walk backwards. */
  between(
    lo: K | undefined,
    hi: K | undefined,
    options: BetweenOptions & { reverse: true },
  ): View<ReverseIterator<EntryReader<K, V>>>;
  /** The same, in a direction that is known only at run time. */
  between(
    lo?: K,
    hi?: K,
    options?: BetweenOptions,
  ): View<EntryReader<K, V> | ReverseIterator<EntryReader<K, V>>>;
  between(lo?: K, hi?: K, options?: BetweenOptions): unknown {
    const bounds = keyBounds(this[VAULT].state.order.less, lo, hi, options);
    // No edit can move the ends, so they are sought once. A comparator that lies may cross them.
    const [first, found] = [startOfRange(this, bounds), endOfRange(this, bounds)];
    const last = found.index < first.index ? first : found;
    return new KeyRange(
      () => first,
      () => last,
      bounds,
    );
  }

  /** The position of the entry whose key ties with `key`, or `end()`. */
  find(key: K): EntryReader<K, V> {
    return this.has(key) ? this.lowerBound(key) : this.end();
  }

  /** The position of the first entry whose key is not less than `key`, or `end()`. */
  lowerBound(key: K): EntryReader<K, V> {
    const { order, root } = this[VAULT].state;
    return new MapIterator(root, order.seek(root, key, false));
  }

  /** The position of the first entry whose key is greater than `key`, or `end()`. */
  upperBound(key: K): EntryReader<K, V> {
    const { order, root } = this[VAULT].state;
    return new MapIterator(root, order.seek(root, key, true));
  }

  /** The lower bound and the upper bound of `key`. */
  equalRange(key: K): [EntryReader<K, V>, EntryReader<K, V>] {
    return [this.lowerBound(key), this.upperBound(key)];
  }

  /** The position of the first entry. It never goes stale. */
  begin(): EntryReader<K, V> {
    const { root } = this[VAULT].state;
    return new MapIterator(root, descend(root, 'left'));
  }

  /** The position after the last entry. */
  end(): EntryReader<K, V> {
    return new MapIterator(this[VAULT].state.root, undefined);
  }

  /** The position of the last entry, walking backwards. */
  rbegin(): ReverseIterator<EntryReader<K, V>> {
    return reverseIterator(this.end());
  }

  /** The position where a backward walk ends. */
  rend(): ReverseIterator<EntryReader<K, V>> {
    return reverseIterator(this.begin());
  }

  /** Gives the entries in key order. */
  [Symbol.iterator](): Traversal<[K, V]> {
    return traversal(walk(this, entryOf));
  }

  /** Gives the entries in key order. */
  entries(): Traversal<[K, V]> {
    return this[Symbol.iterator]();
  }

  /** Gives the keys in order. */
  keys(): Traversal<K> {
    return traversal(walk(this, (node) => node.key));
  }

  /** Gives the values in key order. */
  values(): Traversal<V> {
    return traversal(walk(this, (node) => node.value));
  }

  /** Calls `fn` with each value and its key, as `Map#forEach` does. */
  forEach(fn: (value: V, key: K, map: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, walk(this, entryOf), fn, thisArg);
  }

  /** @internal */
  [COPY](copy: Copier): this {
    const { order, root } = this[VAULT].state;
    return twinOf(this, { order, root: copy === same ? root : copiedTree(root, copy) }, copy);
  }

  /** @internal */
  get [NAME](): string {
    return this[VAULT].state.order.name;
  }

  /** @internal */
  override [INSPECT](depth: number | null, options: PrintOptions, inspect?: Inspect): string {
    return printed(this, depth, options, inspect, true);
  }
}

const entryOf = <K, V>({ key, value }: BinaryNode<K, V>): [K, V] => [key, value];

function* walk<K, V, R>(
  map: SortedMap<K, V>,
  part: (node: BinaryNode<K, V>) => R,
): IterableIterator<R> {
  for (const node of nodesOf(map[VAULT].state.root)) yield part(node);
}

function nearest<K, V>(
  map: SortedMap<K, V>,
  key: K,
  pastEqual: boolean,
  step: 0 | -1,
): [K, V] | undefined {
  const { order, root } = map[VAULT].state;
  const path = order.seek(root, key, pastEqual, step);
  return path && entryOf(path.node);
}

/** Only a subclass of the user's has fields to carry over. */
function nextVersion<M extends object>(map: M, version: unknown): M {
  const isOurs = Object.getPrototypeOf(map.constructor) === SortedMap;
  return isOurs ? around(map.constructor, version) : twinOf(map, version, same);
}

/**
 * An immutable map in key order: a {@link SortedMap} in an AVL tree, which is shallower than a
 * red-black one.
 *
 * @example
 * const ages = new AvlMap([['Bo', 20]]).set('Ann', 40);
 * [...ages]; // => [['Ann', 40], ['Bo', 20]]
 */
export class AvlMap<K, V> extends SortedMap<K, V> {
  /** Of two entries with one key, the later wins. */
  constructor(entries?: Iterable<readonly [K, V]> | null, comp?: Comparator<K>) {
    super(new KeyOrder('AvlMap', joinAvl, comp), entries);
  }
}

/**
 * An immutable map in key order: a {@link SortedMap} in a red-black tree.
 *
 * @example
 * const grades = new RbMap([[90, 'A'], [75, 'B'], [60, 'C']], greater);
 * grades.lowerBound(80).read(); // => [75, 'B']
 */
export class RbMap<K, V> extends SortedMap<K, V> {
  /** Of two entries with one key, the later wins. */
  constructor(entries?: Iterable<readonly [K, V]> | null, comp?: Comparator<K>) {
    super(new KeyOrder('RbMap', joinRedBlack, comp), entries);
  }
}
