// The B+ tree of the four sorted containers. Every comparison is made before anything changes, and
// no edit relies on the answers, so a comparator that throws or lies cannot harm it.
import { copies } from '../../engine/copies.js';
import { emptyArrayOfAny } from '../../engine/scratch.js';
import { ordering } from '../../functional/bind.js';
import { orderOf, requireKeyed } from '../../functional/comparator.js';
import { directionOf } from '../../functional/directions.js';
import type { Less } from '../../functional/operations.js';
import { blame } from '../../functional/order.js';
import type { Copier } from '../copier.js';
import { changedMeanwhile, ownKey } from '../keys.js';
import type { Lease } from '../lease.js';
import type { KeyStore } from '../set-methods.js';
import { leaseSearch } from './custom-order.js';
import { hasLead, insertInto, MAX_KEYS, MIN_KEYS, Node, removeFrom } from './node.js';
import { firstSlot, type Search } from './slot.js';

const slotSearch = copies(firstSlot, 4);
const [inNumbers, inStrings, inTuples, inLeads] = [0, 1, 2, 3].map(() => slotSearch.take());

export class Tree implements KeyStore {
  root: Node;
  /** Counts the edits that move an element. */
  version = 0;
  /** The slot within the leaf that the latest search gave. */
  slot = 0;
  /** The one iterator at the end. */
  end: unknown = undefined;
  readonly less: Less<unknown>;
  private readonly isDefault: boolean;
  /** Undefined if the order is `less` or `greater`. */
  private readonly customOrder: Lease<Search> | undefined;
  private serial = 0;

  constructor(
    private readonly name: string,
    readonly comp: unknown,
    readonly hasValues: boolean,
    readonly isMulti: boolean,
  ) {
    const order = orderOf(name, comp);
    this.less = order.builtIn ? (order.fn as Less<unknown>) : ordering(order);
    this.customOrder = order.builtIn ? undefined : leaseSearch(name, comp);
    this.isDefault = directionOf(comp) !== undefined;
    this.root = this.emptyLeaf();
  }

  get size(): number {
    return this.root.size;
  }

  /** The leaf and the `slot` of the lower or upper bound of `key`. At the end, that is past a leaf. */
  seek(name: string, key: unknown, pastEqual: boolean): Node {
    const { customOrder, version } = this;
    let { less } = this;
    let search = inTuples;
    if (customOrder !== undefined) {
      requireKeyed(name, this.comp, key, this.root.keys[0]);
      ({ search, less } = customOrder.use());
    } else if (typeof key === 'number') search = inNumbers;
    else if (typeof key === 'string') search = inStrings;
    for (let node = this.root; ;) {
      const { keys, leads } = node;
      let first = 0;
      let last = keys.length;
      if (leads !== undefined && last > 1 && leads[0] !== leads[last - 1] && hasLead(key)) {
        first = inLeads(leads, first, last, key[0], less, false);
        const isUntied = first < last && Math.abs(leads[first] - key[0]) > 0;
        last = isUntied ? first : inLeads(leads, first, last, key[0], less, true);
      }
      let slot: number;
      try {
        slot = search(keys, first, last, key, less, pastEqual);
      } catch (error) {
        throw blame(name, error);
      }
      if (this.version !== version) throw changedMeanwhile(name);
      const { children } = node;
      if (children === undefined) return ((this.slot = slot), node);
      node = children[slot < children.length ? slot : slot - 1];
    }
  }

  /** Whether the lower bound that was just found ties with `key`. */
  ties(name: string, leaf: Node, key: unknown): boolean {
    const { slot, version } = this;
    const found = slot < leaf.keys.length && !this.less(key, leaf.keys[slot]);
    if (this.version !== version) throw changedMeanwhile(name);
    this.slot = slot; // the comparator may have searched too
    return found;
  }

  /** The leaf and the `slot` of the first element that ties with `key`. */
  find(name: string, key: unknown): Node | undefined {
    const leaf = this.seek(name, key, false);
    return this.ties(name, leaf, key) ? leaf : undefined;
  }

  has(name: string, key: unknown): boolean {
    return this.find(name, key) !== undefined;
  }

  storedKey(name: string, key: unknown): [unknown] | undefined {
    const leaf = this.find(name, key);
    return leaf && [leaf.keys[this.slot]];
  }

  /** The element at the lower or upper bound of `key` or, with a `step` of -1, the one before. */
  nearest(name: string, key: unknown, pastEqual: boolean, step: 0 | -1): unknown {
    const leaf = this.seek(name, key, pastEqual);
    const slot = this.slot + step;
    if (slot >= 0) return slot < leaf.keys.length ? this.elementAt(leaf, slot) : undefined;
    const before = leaf.neighbour(-1);
    return before && this.elementAt(before, before.keys.length - 1);
  }

  rankOf(name: string, key: unknown, pastEqual: boolean): number {
    return this.seek(name, key, pastEqual).start() + this.slot;
  }

  /** The leaf and the `slot` of the element that has `rank` others before it. */
  leafAt(rank: number): Node {
    let node = this.root;
    while (node.children !== undefined) {
      const { children } = node;
      let i = 0;
      for (; i < children.length - 1 && rank >= children[i].size; i++) rank -= children[i].size;
      node = children[i];
    }
    this.slot = rank;
    return node;
  }

  /** What an iterator reads: a key, or a new `[key, value]`. */
  elementAt(leaf: Node, slot: number): unknown {
    return leaf.values ? [leaf.keys[slot], leaf.values[slot]] : leaf.keys[slot];
  }

  /** The key to store. */
  ownKey(key: unknown): unknown {
    return this.isDefault ? ownKey(key) : key;
  }

  /**
   * Inserts an element after its ties or, if there can be none, unless its key is there already.
   * Gives the leaf and the `slot` of the element.
   */
  add(name: string, key: unknown, value?: unknown): Node {
    const leaf = this.seek(name, key, this.isMulti);
    if (!this.isMulti && this.ties(name, leaf, key)) return leaf;
    return this.insert(leaf, this.ownKey(key), value);
  }

  /** Stores `value` at `key`. */
  set(name: string, key: unknown, value: unknown): void {
    this.add(name, key, value).values![this.slot] = value;
  }

  /** Erases the first element that ties with `key`, and says whether there was one. */
  delete(name: string, key: unknown): boolean {
    const leaf = this.find(name, key);
    if (leaf) this.erase(leaf, this.slot);
    return leaf !== undefined;
  }

  /** Inserts a key to store at the bound that was just found, and gives its leaf and `slot`. */
  insert(leaf: Node, key: unknown, value: unknown): Node {
    const { slot } = this;
    if (this.root.size === 0 && this.isDefault) this.less(key, key); // throws if it has no order
    this.version++;
    if (this.root.size === 0 && !this.customOrder) leaf.leads = [];
    leaf.insertKey(slot, key);
    if (leaf.values) insertInto(leaf.values, slot, value);
    if (leaf.marks) insertInto(leaf.marks, slot, undefined);
    leaf.serials?.splice(slot, 0, this.serial++);
    for (let node: Node | undefined = leaf; node !== undefined; node = node.parent) node.size++;
    if (slot === leaf.keys.length - 1) leaf.publishLastKey();
    if (leaf.keys.length <= MAX_KEYS) return leaf;
    const upper = this.split(leaf);
    if (slot < leaf.keys.length) return leaf;
    this.slot -= leaf.keys.length;
    return upper;
  }

  erase(leaf: Node, slot: number): void {
    this.version++;
    leaf.removeKey(slot);
    if (leaf.values) removeFrom(leaf.values, slot);
    leaf.serials?.splice(slot, 1);
    if (leaf.marks) {
      const mark = leaf.marks[slot];
      if (mark) mark.leaf = undefined;
      removeFrom(leaf.marks, slot);
    }
    for (let node: Node | undefined = leaf; node !== undefined; node = node.parent) node.size--;
    if (slot === leaf.keys.length) leaf.publishLastKey();
    if (leaf.keys.length < MIN_KEYS) this.refill(leaf);
  }

  eraseRanks(first: number, last: number): void {
    if (last - first === this.root.size) this.clear();
    else while (last > first) this.erase(this.leafAt(--last), this.slot);
  }

  clear(): void {
    for (let leaf: Node | undefined = this.leafAt(0); leaf; leaf = leaf.neighbour(1))
      for (const mark of leaf.marks ?? []) if (mark) mark.leaf = undefined;
    this.version++;
    this.root = this.emptyLeaf();
  }

  emptied(): Tree {
    return new Tree(this.name, this.comp, this.hasValues, this.isMulti);
  }

  /** Makes no comparison. */
  copied(copy: Copier): Tree {
    const tree = this.emptied();
    tree.root = this.root.copied(copy);
    tree.serial = this.serial;
    return tree;
  }

  private emptyLeaf(): Node {
    return new Node(
      emptyArrayOfAny(),
      undefined,
      this.hasValues ? emptyArrayOfAny() : undefined,
      this.isMulti ? [] : undefined,
    );
  }

  private addRoot(): Node {
    const root = new Node(emptyArrayOfAny(), [this.root], undefined, undefined).adopt();
    root.leads = this.root.leads && [];
    return (this.root = root);
  }

  /** Gives the new node. */
  private split(node: Node): Node {
    const parent = node.parent ?? this.addRoot();
    const index = parent.children!.indexOf(node);
    const upper = node.split();
    upper.parent = parent;
    parent.setKey(index, upper.keys.at(-1));
    parent.insertKey(index, node.keys.at(-1));
    insertInto(parent.children!, index + 1, upper);
    if (parent.keys.length > MAX_KEYS) this.split(parent);
    return upper;
  }

  /** Joins a node with a neighbour, and splits the two evenly if they are then too many. */
  private refill(node: Node): void {
    const { parent } = node;
    if (!parent) {
      if (node.children?.length === 1) (this.root = node.children[0]).parent = undefined;
      return;
    }
    const children = parent.children!;
    const index = Math.max(children.indexOf(node) - 1, 0);
    children[index].absorb(children[index + 1]);
    removeFrom(children, index + 1);
    parent.removeKey(index);
    if (children[index].keys.length > MAX_KEYS) this.split(children[index]);
    else if (children.length < MIN_KEYS) this.refill(parent);
  }
}
