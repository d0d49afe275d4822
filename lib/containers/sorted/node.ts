import { privateCopy } from '../../engine/copies.js';
import { type Copier, same } from '../copier.js';

/** A node is split above the first size, and joined with a neighbour below the second. */
export const MAX_KEYS = 64;
export const MIN_KEYS = 16;

/** What an iterator is to a leaf: it is told when its element moves or goes. */
export interface Mark {
  leaf: Node | undefined;
}

/** A tuple's lead is the number that it starts with. */
export const hasLead = (key: unknown): key is [number] =>
  Array.isArray(key) && typeof key[0] === 'number';

/**
 * A node of a B+ tree. Its arrays run side by side. In a leaf, `keys` are those of the elements; in
 * a branch, each is the greatest key below the child beside it.
 */
export class Node {
  parent: Node | undefined = undefined;
  /** The number of elements below. */
  size = 0;
  /** The iterators, in a leaf that has had one. */
  marks: (Mark | undefined)[] | undefined = undefined;
  /** If all keys have a lead, those: a search then fetches only the keys whose leads tie. */
  leads: number[] | undefined = undefined;

  constructor(
    public keys: unknown[],
    public children: Node[] | undefined,
    public values: unknown[] | undefined,
    /** The order of insertion, where keys may tie. */
    public serials: number[] | undefined,
  ) {}

  setKey(slot: number, key: unknown): void {
    this.keys[slot] = key;
    if (this.leads && hasLead(key)) this.leads[slot] = key[0];
    else this.leads = undefined;
  }

  insertKey(slot: number, key: unknown): void {
    insertInto(this.keys, slot, key);
    if (this.leads && hasLead(key)) insertLead(this.leads, slot, key[0]);
    else this.leads = undefined;
  }

  removeKey(slot: number): void {
    removeFrom(this.keys, slot);
    if (this.leads) removeLead(this.leads, slot);
  }

  /** Moves the upper half to a new node. */
  split(): Node {
    const half = this.keys.length >> 1;
    const upper = new Node(
      this.keys.slice(half),
      this.children?.slice(half),
      this.values?.slice(half),
      this.serials?.slice(half),
    );
    upper.marks = this.marks?.slice(half);
    upper.leads = this.leads?.slice(half);
    // Copies, as a shortened array would keep its room.
    this.keys = this.keys.slice(0, half);
    this.children &&= this.children.slice(0, half);
    this.values &&= this.values.slice(0, half);
    this.serials &&= this.serials.slice(0, half);
    this.marks &&= this.marks.slice(0, half);
    this.leads &&= this.leads.slice(0, half);
    upper.adopt();
    this.size -= upper.size;
    return upper;
  }

  /** Takes over all of the node that follows. */
  absorb(next: Node): void {
    if (this.marks ?? next.marks) this.ownMarks().push(...next.ownMarks());
    this.keys.push(...next.keys);
    this.children?.push(...next.children!);
    this.values?.push(...next.values!);
    this.serials?.push(...next.serials!);
    this.leads = next.leads && this.leads?.concat(next.leads);
    this.adopt();
  }

  /** A copy of all that is below, with no iterators. */
  copied(copy: Copier): Node {
    const children = this.children?.map((child) => child.copied(copy));
    const node = new Node(this.keys.slice(), children, this.values?.slice(), this.serials?.slice());
    node.leads = this.leads?.slice();
    for (let i = 0; copy !== same && i < node.keys.length; i++) {
      node.keys[i] = children ? children[i].keys.at(-1) : copy(node.keys[i]);
      if (node.values) node.values[i] = copy(node.values[i]);
    }
    return node.adopt();
  }

  ownMarks(): (Mark | undefined)[] {
    return (this.marks ??= this.keys.map(() => undefined));
  }

  /** Counts what is here, and points it to this node. */
  adopt(): this {
    this.size = this.children ? 0 : this.keys.length;
    for (const child of this.children ?? []) {
      child.parent = this;
      this.size += child.size;
    }
    for (const mark of this.marks ?? []) if (mark) mark.leaf = this;
    return this;
  }

  /** The number of elements before this node. */
  start(): number {
    const { parent } = this;
    if (!parent) return 0;
    let start = parent.start();
    for (let i = 0; parent.children![i] !== this; i++) start += parent.children![i].size;
    return start;
  }

  /** The node beside this one, at the same depth. */
  neighbour(step: 1 | -1): Node | undefined {
    const siblings = this.parent?.children;
    if (!siblings) return undefined;
    const index = siblings.indexOf(this) + step;
    if (index >= 0 && index < siblings.length) return siblings[index];
    return this.parent!.neighbour(step)?.children!.at(step > 0 ? 0 : -1);
  }

  /** Brings the keys above up to date, after a change to the last key here. */
  publishLastKey(): void {
    const { parent, keys } = this;
    if (!parent) return;
    const index = parent.children!.indexOf(this);
    parent.setKey(index, keys[keys.length - 1]);
    if (index === parent.keys.length - 1) parent.publishLastKey();
  }
}

// `splice` makes an array of what it takes out, which costs more than these few moves.

export function insertInto<T>(array: T[], slot: number, value: T): void {
  array.push(value);
  for (let i = array.length - 1; i > slot; i--) array[i] = array[i - 1];
  array[slot] = value;
}

export function removeFrom(array: unknown[], slot: number): void {
  for (let i = slot + 1; i < array.length; i++) array[i - 1] = array[i];
  array.pop();
}

// Where it met the other arrays too, V8 would box the leads.
const insertLead = privateCopy(insertInto);
const removeLead = privateCopy(removeFrom);
