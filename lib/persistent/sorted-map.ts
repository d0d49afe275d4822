import { type Copier, COPY } from '../containers/copier.js';
import type { Comparator } from '../functional/callbacks.js';
import { rises } from '../functional/bind.js';
import { requireKeyed, toLess } from '../functional/comparator.js';
import type { Less } from '../functional/operations.js';
import { requireIterable } from '../iterator/checks.js';
import type { BidiReader } from '../iterator/concepts.js';
import { describe, INSPECT, type Inspect, NAME } from '../iterator/describe.js';
import { joinAvl, joinRedBlack } from './balance.js';
import { descend, MapIterator, type Path } from './map-iterator.js';
import {
  fitsFor,
  type Join,
  Node,
  nodesOf,
  outermost,
  ROOT,
  type Tree,
  withoutFirst,
} from './tree.js';

/**
 * An immutable map in key order, and a bidirectional range of `[key, value]`. A look-up or a change
 * takes O(log n), and a change gives a new map that shares all but one path with the old one.
 */
export abstract class SortedMap<K, V> implements Iterable<[K, V]> {
  /** @internal */
  [ROOT]: Tree<K, V> = undefined;
  private count = 0;
  private less: Less<K>;
  private comp: Comparator<K> | undefined;

  /** Of two entries with one key, the later wins. */
  constructor(entries?: Iterable<readonly [K, V]> | null, comp?: Comparator<K>) {
    const name = 'a sorted map';
    this.less = toLess(name, comp);
    this.comp = comp;
    if (entries == null) return;
    for (const entry of requireIterable(name, 'entries', entries)) {
      if (!Array.isArray(entry))
        throw new TypeError(`${name}: each entry must be [key, value], not ${describe(entry)}`);
      this[ROOT] = this.insert(this[ROOT], entry[0], entry[1]);
    }
  }

  /** @internal */
  abstract get [NAME](): string;
  /** @internal */
  protected abstract get join(): Join;

  /** The number of entries. */
  get size(): number {
    return this.count;
  }

  /** The value at `key`, or `undefined`. */
  get(key: K): V | undefined {
    return this.find(key)?.value;
  }

  /** Whether a key ties with `key`. */
  has(key: K): boolean {
    return this.find(key) !== undefined;
  }

  /** A map with `value` at `key`. A key that ties with it stays, as in `std::map`. */
  set(key: K, value: V): this {
    const map = this.copy();
    map[ROOT] = map.insert(this[ROOT], key, value);
    return map;
  }

  /** A map without `key`: this one, if it has no such key. */
  delete(key: K): this {
    const root = this.remove(this[ROOT], key);
    if (root === this[ROOT]) return this;
    const map = this.copy();
    map[ROOT] = root;
    map.count--;
    return map;
  }

  /** The position of the first entry whose key is not less than `key`, or `end()`. */
  lowerBound(key: K): BidiReader<[K, V]> {
    return this.firstNot(key, (other) => this.less(other, key));
  }

  /** The position of the first entry whose key is greater than `key`, or `end()`. */
  upperBound(key: K): BidiReader<[K, V]> {
    return this.firstNot(key, (other) => !this.less(key, other));
  }

  /** The position of the first entry. It never goes stale. */
  begin(): BidiReader<[K, V]> {
    return new MapIterator(this[ROOT], descend(this[ROOT], 'left'));
  }

  /** The position after the last entry. */
  end(): BidiReader<[K, V]> {
    return new MapIterator(this[ROOT], undefined);
  }

  /** Gives the entries in key order. */
  *[Symbol.iterator](): IterableIterator<[K, V]> {
    for (const { key, value } of nodesOf(this[ROOT])) yield [key, value];
  }

  /** Gives the entries in key order. */
  entries(): IterableIterator<[K, V]> {
    return this[Symbol.iterator]();
  }

  /** Gives the keys in order. */
  *keys(): IterableIterator<K> {
    for (const { key } of nodesOf(this[ROOT])) yield key;
  }

  /** Gives the values in key order. */
  *values(): IterableIterator<V> {
    for (const { value } of nodesOf(this[ROOT])) yield value;
  }

  /** The entries, which the constructor reads back. */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return inspect(new Map(this), { ...options, depth }).replace('Map', this[NAME]);
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    return Reflect.construct(this.constructor, [Array.from(this, copy), this.comp]);
  }

  /** Negative if `key` goes to the left of `node`, positive if to the right, and 0 if they tie. */
  private side(key: K, { key: other }: Node<K, V>): number {
    if (this.less === rises && typeof key === 'number' && typeof other === 'number') {
      // The commonest keys need no call. `NaN` passes all three tests by.
      if (key < other) return -1;
      if (key > other) return 1;
      if (key === other) return 0;
    }
    return this.less(key, other) ? -1 : this.less(other, key) ? 1 : 0;
  }

  private rootFor(key: K): Tree<K, V> {
    if (this.comp) requireKeyed(this[NAME], this.comp, key, this[ROOT]?.key);
    return this[ROOT];
  }

  private find(key: K): Tree<K, V> {
    let node = this.rootFor(key);
    while (node !== undefined) {
      const side = this.side(key, node);
      if (side < 0) node = node.left;
      else if (side > 0) node = node.right;
      else break;
    }
    return node;
  }

  private firstNot(sought: K, isBefore: (key: K) => boolean): MapIterator<K, V> {
    let found: Path<K, V> | undefined;
    for (let node = this.rootFor(sought), path = found; node;) {
      path = { node, up: path };
      if (isBefore(node.key)) node = node.right;
      else [found, node] = [path, node.left];
    }
    return new MapIterator(this[ROOT], found);
  }

  /** Counts a new key, so it is only for a map that nobody has seen yet. */
  private insert(node: Tree<K, V>, key: K, value: V): Node<K, V> {
    if (node === undefined) {
      this.count++;
      return this.join(undefined, new Node(key, undefined, undefined, value, true), undefined);
    }
    const side = this.side(key, node);
    if (side < 0) {
      const left = this.insert(node.left, key, value);
      return fitsFor(left, node.left)
        ? new Node(node.key, left, node.right, node.value, node.red, node.rank)
        : this.join(left, node, node.right);
    }
    if (side > 0) {
      const right = this.insert(node.right, key, value);
      return fitsFor(right, node.right)
        ? new Node(node.key, node.left, right, node.value, node.red, node.rank)
        : this.join(node.left, node, right);
    }
    return new Node(node.key, node.left, node.right, value, node.red, node.rank);
  }

  private remove(node: Tree<K, V>, key: K): Tree<K, V> {
    if (!node) return node;
    const { join } = this;
    const side = this.side(key, node);
    let { left, right } = node;
    if (side < 0) left = this.remove(left, key);
    else if (side > 0) right = this.remove(right, key);
    else return right ? join(left, outermost(right, 'left'), withoutFirst(join, right)) : left;
    return left === node.left && right === node.right ? node : join(left, node, right);
  }

  private copy(): this {
    const map = new (this.constructor as new () => this)();
    map.count = this.count;
    map.less = this.less;
    map.comp = this.comp;
    return map;
  }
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
  /** @internal */
  protected get join(): Join {
    return joinAvl;
  }
  /** @internal */
  get [NAME](): string {
    return 'AvlMap';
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
  /** @internal */
  protected get join(): Join {
    return joinRedBlack;
  }
  /** @internal */
  get [NAME](): string {
    return 'RbMap';
  }
}
