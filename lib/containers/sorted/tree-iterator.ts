import { IndexAccess } from '../../engine/access.js';
import { CONTAINERS } from '../../engine/lanes.js';
import { LOCATE, type Place } from '../../engine/place.js';
import { twoContainers } from '../../iterator/checks.js';
import { describe } from '../../iterator/describe.js';
import { Position } from '../../iterator/position.js';
import { ERASED } from '../../sources/pinning.js';
import { changedMeanwhile, erasedElement, noElement } from '../keys.js';
import type { Mark, Node } from './node.js';
import type { Tree } from './tree.js';

/** A position in a sorted container. It stays valid until its own element is erased. */
export interface SortedIterator<T> {
  readonly multiPass: true;
  /** The number of elements before this position, in O(log n). */
  readonly index: number;
  /** The element here. Throws a `RangeError` at the end. */
  read(): T;
  /** The following position. */
  next(): this;
  /** The preceding position. */
  prev(): this;
  /** Whether `other` is the same position. Throws a `RangeError` if it is in another container. */
  equals(other: SortedIterator<T>): boolean;
}

/** A position in a sorted map, which reads `[key, value]`. */
export interface SortedMapIterator<K, V> extends SortedIterator<[K, V]> {
  /** `it->first` in C++. */
  readonly key: K;
  /** `it->second` in C++. Assigning to it changes the map. */
  value: V;
}

/** An element has at most one iterator, which its leaf keeps and takes along when it moves it. */
export class TreeIterator extends Position implements Mark, SortedMapIterator<unknown, unknown> {
  private constructor(
    readonly tree: Tree,
    /** Undefined at the end, and once the element is erased. */
    public leaf: Node | undefined,
    /** Where in the leaf the element was when it was last needed. */
    private slot: number,
  ) {
    super();
  }

  /** The iterator at a slot, which may be one past its leaf; the end if there is no leaf. */
  static at(tree: Tree, leaf: Node | undefined, slot: number): TreeIterator {
    if (leaf?.keys.length === slot) [leaf, slot] = [leaf.neighbour(1), 0];
    if (!leaf) return (tree.end ??= new TreeIterator(tree, undefined, 0)) as TreeIterator;
    return (leaf.ownMarks()[slot] ??= new TreeIterator(tree, leaf, slot)) as TreeIterator;
  }

  get multiPass(): true {
    return true;
  }
  get index(): number {
    return this.indexFor('index');
  }
  get key(): unknown {
    return this.settle('key').keys[this.slot];
  }
  get value(): unknown {
    return this.settle('value').values?.[this.slot];
  }
  set value(value: unknown) {
    this.settle('value').values![this.slot] = value;
  }
  read(): [unknown, unknown] {
    return this.tree.elementAt(this.settle('read'), this.slot) as [unknown, unknown];
  }
  next(): this {
    return TreeIterator.at(this.tree, this.settle('next'), this.slot + 1) as this;
  }
  prev(): this {
    const { tree } = this;
    const atEnd = this === tree.end;
    let leaf: Node | undefined = atEnd ? tree.leafAt(tree.root.size) : this.settle('prev');
    let slot = atEnd ? tree.slot : this.slot;
    if (slot === 0) slot = (leaf = leaf.neighbour(-1))?.keys.length ?? 0;
    if (leaf) return TreeIterator.at(tree, leaf, slot - 1) as this;
    throw new RangeError('prev: the iterator is at the start of its container');
  }
  equals(other: unknown): boolean {
    if (!(other instanceof TreeIterator) || other.tree !== this.tree) throw twoContainers('equals');
    if (this[ERASED] || other[ERASED]) throw erasedElement('equals');
    return this === other;
  }
  toString(): string {
    return `SortedIterator(${this.leaf ? describe(this.key) : this[ERASED] ? 'erased' : 'end'})`;
  }

  /** Keeps a reactive proxy away, as an iterator is known by its identity. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  [LOCATE](name: string): Place<unknown, number> {
    const { tree } = this;
    const cursor = this.indexFor(name);
    return {
      container: tree,
      access: new TreeAccess(name, tree),
      lane: CONTAINERS,
      start: 0,
      cursor,
      end: tree.root.size,
    };
  }

  /** Erases its element, and gives the following position. */
  erase(): TreeIterator {
    const leaf = this.settle('erase');
    const next = this.next();
    this.tree.erase(leaf, this.slot);
    return next;
  }

  get [ERASED](): boolean {
    return this.leaf === undefined && this !== this.tree.end;
  }

  private indexFor(name: string): number {
    return this === this.tree.end ? this.tree.root.size : this.settle(name).start() + this.slot;
  }

  /** Gives the leaf, and brings `slot` up to date. */
  private settle(name: string): Node {
    const { leaf } = this;
    if (!leaf) throw this[ERASED] ? erasedElement(name) : noElement(name);
    const marks = leaf.marks!;
    if (this.slot >= marks.length || marks[this.slot] !== this) this.slot = marks.indexOf(this);
    return leaf;
  }
}

/** The cursor is a rank. A loop mostly stays within a leaf, so the latest is kept at hand. */
class TreeAccess extends IndexAccess<unknown> {
  private readonly version: number;
  private leaf: Node | undefined = undefined;
  private start = 0;
  private stop = 0;

  constructor(
    private readonly name: string,
    private readonly tree: Tree,
  ) {
    super();
    this.version = tree.version;
  }

  read(rank: number): unknown {
    return this.tree.elementAt(this.leafOf(rank), rank - this.start);
  }
  declare write: never;
  iteratorAt(rank: number): unknown {
    return TreeIterator.at(this.tree, this.leafOf(rank), rank - this.start);
  }

  private leafOf(rank: number): Node {
    const { tree } = this;
    if (tree.version !== this.version) throw changedMeanwhile(this.name);
    if (rank < this.start || rank >= this.stop) {
      this.leaf = tree.leafAt(rank);
      this.start = rank - tree.slot;
      this.stop = this.start + this.leaf.keys.length;
    }
    return this.leaf!;
  }
}
