// An immutable binary tree. All that keeps one balanced is its `Join`; every other operation is
// written in terms of that (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets").

export type Subtree<K, V> = BinaryNode<K, V> | undefined;

export class BinaryNode<K, V> {
  // What a search reads comes first, to share a cache line.
  constructor(
    readonly key: K,
    readonly left: Subtree<K, V>,
    readonly right: Subtree<K, V>,
    readonly value: V,
    readonly red: boolean,
    /** The nodes that are not red on the longest way down: the height, or the black height. */
    readonly rank = Math.max(rankOf(left), rankOf(right)) + (red ? 0 : 1),
    /** The number of elements in this node and below. */
    readonly size = sizeOf(left) + 1 + sizeOf(right),
  ) {}

  /** A node with this key and value, and other children. */
  withChildren(left: Subtree<K, V>, right: Subtree<K, V>, red = false): BinaryNode<K, V> {
    return new BinaryNode(this.key, left, right, this.value, red);
  }
}

export const rankOf = (tree: Subtree<unknown, unknown>): number =>
  tree === undefined ? 0 : tree.rank;

export const sizeOf = (tree: Subtree<unknown, unknown>): number =>
  tree === undefined ? 0 : tree.size;

/** A balanced tree of `left`, `entry` and `right`, in time for the difference of their ranks. */
export type Join = <K, V>(
  left: Subtree<K, V>,
  entry: BinaryNode<K, V>,
  right: Subtree<K, V>,
) => BinaryNode<K, V>;

/**
 * Whether `child` can take the place of `old` with no change to the balance above, as it mostly can.
 * That spares a `join`, which would fetch the sibling from memory.
 */
export function fitsFor<K, V>(child: BinaryNode<K, V>, old: Subtree<K, V>): boolean {
  return old !== undefined && child.rank === old.rank && child.red === old.red;
}

/** The first or the last node. */
export function outermost<K, V>(node: BinaryNode<K, V>, side: 'left' | 'right'): BinaryNode<K, V> {
  while (node[side]) node = node[side];
  return node;
}

export function withoutFirst<K, V>(join: Join, node: BinaryNode<K, V>): Subtree<K, V> {
  return node.left ? join(withoutFirst(join, node.left), node, node.right) : node.right;
}

export function withoutLast<K, V>(join: Join, node: BinaryNode<K, V>): Subtree<K, V> {
  return node.right ? join(node.left, node, withoutLast(join, node.right)) : node.left;
}

export function* nodesOf<K, V>(tree: Subtree<K, V>): Generator<BinaryNode<K, V>, undefined> {
  for (const above: BinaryNode<K, V>[] = []; ; tree = tree.right) {
    for (; tree; tree = tree.left) above.push(tree);
    if (!(tree = above.pop())) return;
    yield tree;
  }
}
