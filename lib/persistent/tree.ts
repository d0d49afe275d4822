// An immutable binary tree. All that keeps one balanced is its `Join`; every other operation is
// written in terms of that (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets").

export type Tree<K, V> = Node<K, V> | undefined;

export class Node<K, V> {
  // What a search reads comes first, to share a cache line.
  constructor(
    readonly key: K,
    readonly left: Tree<K, V>,
    readonly right: Tree<K, V>,
    readonly value: V,
    readonly red: boolean,
    /** The nodes that are not red on the longest way down: the height, or the black height. */
    readonly rank = Math.max(rankOf(left), rankOf(right)) + (red ? 0 : 1),
    /** The number of elements in this node and below. */
    readonly size = sizeOf(left) + 1 + sizeOf(right),
  ) {}

  /** A node with this key and value, and other children. */
  between(left: Tree<K, V>, right: Tree<K, V>, red = false): Node<K, V> {
    return new Node(this.key, left, right, this.value, red);
  }
}

export const rankOf = (tree: Tree<unknown, unknown>): number =>
  tree === undefined ? 0 : tree.rank;

export const sizeOf = (tree: Tree<unknown, unknown>): number =>
  tree === undefined ? 0 : tree.size;

/** A balanced tree of `left`, `entry` and `right`, in time for the difference of their ranks. */
export type Join = <K, V>(left: Tree<K, V>, entry: Node<K, V>, right: Tree<K, V>) => Node<K, V>;

/**
 * Whether `child` can take the place of `old` with no change to the balance above, as it mostly can.
 * That spares a `join`, which would fetch the sibling from memory.
 */
export function fitsFor<K, V>(child: Node<K, V>, old: Tree<K, V>): boolean {
  return old !== undefined && child.rank === old.rank && child.red === old.red;
}

/** The first or the last node. */
export function outermost<K, V>(node: Node<K, V>, side: 'left' | 'right'): Node<K, V> {
  while (node[side]) node = node[side];
  return node;
}

export function withoutFirst<K, V>(join: Join, node: Node<K, V>): Tree<K, V> {
  return node.left ? join(withoutFirst(join, node.left), node, node.right) : node.right;
}

export function withoutLast<K, V>(join: Join, node: Node<K, V>): Tree<K, V> {
  return node.right ? join(node.left, node, withoutLast(join, node.right)) : node.left;
}

export function* nodesOf<K, V>(tree: Tree<K, V>): Generator<Node<K, V>, undefined> {
  for (const above: Node<K, V>[] = []; ; tree = tree.right) {
    for (; tree; tree = tree.left) above.push(tree);
    if (!(tree = above.pop())) return;
    yield tree;
  }
}
