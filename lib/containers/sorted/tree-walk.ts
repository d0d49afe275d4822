import type { KeyBounds } from '../key-range.js';
import { ContainerWalk, type Part } from '../walk.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

const UNSTARTED = -1;

const EVERYTHING: KeyBounds = { lo: undefined, hi: undefined, inclusive: false, reverse: false };

/**
 * It stands between two slots of a leaf, and compares no key on its way. After an edit, it goes on
 * from the first element that follows the one that it gave last.
 */
export class TreeWalk<R> extends ContainerWalk implements IterableIterator<R> {
  private version = UNSTARTED;
  private readonly step: 1 | -1;
  /** Undefined once the walk is over. */
  private leaf: Node | undefined;
  private slot = 0;
  /** The slot at which it leaves this leaf. */
  private limit = 0;
  /** Where it ends, unless that bound is open. */
  private lastLeaf: Node | undefined = undefined;
  private lastSlot = 0;
  private key: unknown = undefined;
  private serial: number | undefined = undefined;

  constructor(
    private readonly tree: Tree,
    private readonly part: Part = tree.hasValues ? 'entry' : 'key',
    private readonly bounds = EVERYTHING,
  ) {
    super();
    this.step = bounds.reverse ? -1 : 1;
    this.leaf = tree.root;
  }

  next(): IteratorResult<R> {
    if (this.version !== this.tree.version || this.slot === this.limit) this.move();
    const { leaf, part, step } = this;
    let element: unknown;
    if (leaf !== undefined) {
      const slot = this.slot + (step >> 1); // going back, the one before
      this.slot += step;
      const key = (this.key = leaf.keys[slot]);
      const value = leaf.values === undefined || part === 'key' ? key : leaf.values[slot];
      this.serial = leaf.serials?.[slot];
      element = part === 'entry' ? [key, value] : value;
    }
    return { value: element, done: leaf === undefined } as IteratorResult<R>;
  }

  private move(): void {
    if (this.leaf !== undefined && this.version !== this.tree.version) this.findPlace();
    while (this.leaf !== undefined && this.slot === this.limit) {
      const leaf: Node | undefined =
        this.leaf === this.lastLeaf ? undefined : this.leaf.neighbour(this.step);
      if (leaf) this.enter(leaf, this.step > 0 ? 0 : leaf.keys.length);
      else this.leaf = undefined;
    }
  }

  private findPlace(): void {
    const { tree, bounds } = this;
    this.lastLeaf = this.seekBound(!bounds.reverse);
    this.lastSlot = tree.slot;
    const leaf =
      this.version === UNSTARTED
        ? (this.seekBound(bounds.reverse) ?? tree.leafAt(bounds.reverse ? tree.size : 0))
        : tree.leafAt(this.rankPastLatest());
    this.enter(leaf, tree.slot);
    this.version = tree.version;
  }

  /** The leaf and the tree's `slot` of a bound that is not open. */
  private seekBound(isHigh: boolean): Node | undefined {
    const { lo, hi, inclusive } = this.bounds;
    const key = isHigh ? hi : lo;
    return key === undefined ? key : this.tree.seek('between', key, isHigh && inclusive);
  }

  private enter(leaf: Node, slot: number): void {
    const { step } = this;
    const limit = leaf === this.lastLeaf ? this.lastSlot : step > 0 ? leaf.keys.length : 0;
    this.leaf = leaf;
    this.slot = slot;
    // A comparator that lies may have put the end before the start.
    this.limit = (limit - slot) * step < 0 ? slot : limit;
  }

  /** The rank just after the element given last or, going back, just before it. */
  private rankPastLatest(): number {
    const { tree, key, serial } = this;
    const isForward = this.step > 0;
    if (serial === undefined) return tree.rankOf('for…of', key, isForward);
    const sought = isForward ? serial + 1 : serial;
    let last = tree.rankOf('for…of', key, true);
    for (let first = tree.rankOf('for…of', key, false); first < last;) {
      const middle = (first + last) >>> 1;
      if (tree.leafAt(middle).serials![tree.slot] < sought) first = middle + 1;
      else last = middle;
    }
    return last;
  }
}
