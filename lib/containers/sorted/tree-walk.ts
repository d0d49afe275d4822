import { ContainerWalk, type Part } from '../walk.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

const UNSTARTED = -1;

/** After an edit, it goes on from the first element that follows the one that it gave last. */
export class TreeWalk<R> extends ContainerWalk implements IterableIterator<R> {
  private version = UNSTARTED;
  /** Undefined once the walk is over. */
  private leaf: Node | undefined;
  private slot = 0;
  private key: unknown = undefined;
  private serial: number | undefined = undefined;

  constructor(
    private readonly tree: Tree,
    private readonly part: Part = tree.hasValues ? 'entry' : 'key',
  ) {
    super();
    this.leaf = tree.root;
  }

  next(): IteratorResult<R> {
    if (this.version !== this.tree.version || this.slot === this.leaf?.keys.length) this.move();
    const { leaf, part } = this;
    let element: unknown;
    if (leaf !== undefined) {
      const slot = this.slot++;
      const key = (this.key = leaf.keys[slot]);
      const value = leaf.values === undefined || part === 'key' ? key : leaf.values[slot];
      this.serial = leaf.serials?.[slot];
      element = part === 'entry' ? [key, value] : value;
    }
    return { value: element, done: leaf === undefined } as IteratorResult<R>;
  }

  private move(): void {
    const { tree } = this;
    if (this.leaf !== undefined && this.version !== tree.version) {
      this.leaf = tree.leafAt(this.version === UNSTARTED ? 0 : this.rankAfterLatest());
      this.slot = tree.slot;
    }
    this.version = tree.version;
    if (this.slot !== this.leaf?.keys.length) return;
    this.leaf = this.leaf.neighbour(1);
    this.slot = 0;
  }

  private rankAfterLatest(): number {
    const { tree, key, serial } = this;
    let last = tree.rankOf('for…of', key, true);
    if (serial === undefined) return last;
    for (let first = tree.rankOf('for…of', key, false); first < last;) {
      const middle = (first + last) >>> 1;
      if (tree.leafAt(middle).serials![tree.slot] <= serial) first = middle + 1;
      else last = middle;
    }
    return last;
  }
}
