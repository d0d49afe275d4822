// The searches and edits of a tree that is in the order of its keys.
import type { Copier } from '../containers/copier.js';
import { rises } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { requireKeyed, toLess } from '../functional/comparator.js';
import type { Less } from '../functional/operations.js';
import type { Path } from './map-iterator.js';
import {
  fitsFor,
  type Join,
  BinaryNode,
  outermost,
  sizeOf,
  type Subtree,
  withoutFirst,
} from './tree.js';

/** All that the versions of one map share. */
export class KeyOrder<K> {
  readonly less: Less<K>;

  constructor(
    readonly name: string,
    private readonly join: Join,
    private readonly comp: Comparator<K> | undefined,
  ) {
    this.less = toLess(name, comp);
  }

  find<V>(root: Subtree<K, V>, key: K): Subtree<K, V> {
    let node = this.searched(root, key);
    while (node !== undefined) {
      const side = this.side(key, node);
      if (side < 0) node = node.left;
      else if (side > 0) node = node.right;
      else break;
    }
    return node;
  }

  /** The way to the lower or upper bound of `key` or, with a `step` of -1, to the node before. */
  seek<V>(
    root: Subtree<K, V>,
    key: K,
    pastEqual: boolean,
    step: 0 | -1 = 0,
  ): Path<K, V> | undefined {
    let found: Path<K, V> | undefined;
    for (let node = this.searched(root, key), path = found; node;) {
      path = { node, up: path };
      const isBefore: boolean = pastEqual ? !this.less(key, node.key) : this.less(node.key, key);
      if (isBefore === step < 0) found = path;
      node = isBefore ? node.right : node.left;
    }
    return found;
  }

  insert<V>(node: Subtree<K, V>, key: K, value: V): BinaryNode<K, V> {
    if (node === undefined) {
      return this.join(
        undefined,
        new BinaryNode(key, undefined, undefined, value, true),
        undefined,
      );
    }
    const side = this.side(key, node);
    if (side < 0) {
      const left = this.insert(node.left, key, value);
      return fitsFor(left, node.left)
        ? new BinaryNode(
            node.key,
            left,
            node.right,
            node.value,
            node.red,
            node.rank,
            node.size + left.size - node.left!.size,
          )
        : this.join(left, node, node.right);
    }
    if (side > 0) {
      const right = this.insert(node.right, key, value);
      return fitsFor(right, node.right)
        ? new BinaryNode(
            node.key,
            node.left,
            right,
            node.value,
            node.red,
            node.rank,
            node.size + right.size - node.right!.size,
          )
        : this.join(node.left, node, right);
    }
    return new BinaryNode(node.key, node.left, node.right, value, node.red, node.rank, node.size);
  }

  remove<V>(node: Subtree<K, V>, key: K): Subtree<K, V> {
    if (!node) return node;
    const { join } = this;
    const side = this.side(key, node);
    let { left, right } = node;
    if (side < 0) left = this.remove(left, key);
    else if (side > 0) right = this.remove(right, key);
    else return right ? join(left, outermost(right, 'left'), withoutFirst(join, right)) : left;
    return left === node.left && right === node.right ? node : join(left, node, right);
  }

  /** Negative if `key` goes to the left of `node`, positive if to the right, and 0 if they tie. */
  private side(key: K, { key: other }: BinaryNode<K, unknown>): number {
    if (this.less === rises && typeof key === 'number' && typeof other === 'number') {
      // The commonest keys need no call. `NaN` passes all three tests by.
      if (key < other) return -1;
      if (key > other) return 1;
      if (key === other) return 0;
    }
    return this.less(key, other) ? -1 : this.less(other, key) ? 1 : 0;
  }

  private searched<V>(root: Subtree<K, V>, key: K): Subtree<K, V> {
    if (this.comp) requireKeyed(this.name, this.comp, key, root?.key);
    return root;
  }
}

/** The node that has `rank` others before it. */
export function nodeAt<K, V>(node: BinaryNode<K, V>, rank: number): BinaryNode<K, V> {
  const before = sizeOf(node.left);
  if (rank === before) return node;
  return rank < before ? nodeAt(node.left!, rank) : nodeAt(node.right!, rank - before - 1);
}

/** A tree of the same shape, with a copy of each key and value. */
export function copiedTree<K, V>(node: Subtree<K, V>, copy: Copier): Subtree<K, V> {
  if (!node) return node;
  const { key, left, right, value, red } = node;
  return new BinaryNode(
    copy(key),
    copiedTree(left, copy),
    copiedTree(right, copy),
    copy(value),
    red,
  );
}
