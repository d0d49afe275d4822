// The two balancing rules. Each goes down the inner edge of the taller tree until the shorter one
// fits beside it, and rotates on the way back up.
import { type Join, type BinaryNode, rankOf, type Subtree } from './tree.js';

/** Names children by where the taller tree is, so that one text serves both mirror images. */
interface Side {
  outer<K, V>(node: BinaryNode<K, V>): Subtree<K, V>;
  inner<K, V>(node: BinaryNode<K, V>): Subtree<K, V>;
  node<K, V>(
    outer: Subtree<K, V>,
    entry: BinaryNode<K, V>,
    inner: Subtree<K, V>,
    red?: boolean,
  ): BinaryNode<K, V>;
}

const LEFT: Side = {
  outer: (node) => node.left,
  inner: (node) => node.right,
  node: (outer, entry, inner, red) => entry.withChildren(outer, inner, red),
};

const RIGHT: Side = {
  outer: (node) => node.right,
  inner: (node) => node.left,
  node: (outer, entry, inner, red) => entry.withChildren(inner, outer, red),
};

/** Adelson-Velsky and Landis: the heights of two siblings differ by at most one. */
export const joinAvl: Join = (left, entry, right) => {
  const lean = rankOf(left) - rankOf(right);
  if (Math.abs(lean) <= 1) return entry.withChildren(left, right);
  const { outer, inner, node } = lean > 0 ? LEFT : RIGHT;
  const tall = lean > 0 ? left! : right!;
  const joined = lean > 0 ? joinAvl(tall.right, entry, right) : joinAvl(left, entry, tall.left);
  if (joined.rank <= rankOf(outer(tall)) + 1) return node(outer(tall), tall, joined);

  const near = outer(joined);
  const far = inner(joined);
  if (!near || near.rank <= rankOf(far)) return node(node(outer(tall), tall, near), joined, far);
  return node(node(outer(tall), tall, outer(near)), near, node(inner(near), joined, far));
};

/**
 * Guibas and Sedgewick: no red node has a red child, and every way down meets as many black ones.
 */
export const joinRedBlack: Join = (left, entry, right) => {
  const lean = rankOf(left) - rankOf(right);
  if (lean === 0) return entry.withChildren(left, right, entry.red && !left?.red && !right?.red);
  const side = lean > 0 ? LEFT : RIGHT;
  const root =
    lean > 0
      ? graft(side, left, entry, blackened(right))
      : graft(side, right, entry, blackened(left));
  return side.inner(root)?.red ? blackened(root)! : root;
};

/** Keeps the black height of `tall`. Only the root may come back red with a red child. */
function graft<K, V>(
  side: Side,
  tall: Subtree<K, V>,
  entry: BinaryNode<K, V>,
  short: Subtree<K, V>,
): BinaryNode<K, V> {
  const { outer, inner, node } = side;
  if (!tall || (!tall.red && tall.rank === rankOf(short))) return node(tall, entry, short, true);
  const joined = graft(side, inner(tall), entry, short);
  if (tall.red || !joined.red || !inner(joined)?.red)
    return node(outer(tall), tall, joined, tall.red);
  return node(node(outer(tall), tall, outer(joined)), joined, blackened(inner(joined)), true);
}

function blackened<K, V>(tree: Subtree<K, V>): Subtree<K, V> {
  return tree?.red ? tree.withChildren(tree.left, tree.right) : tree;
}
