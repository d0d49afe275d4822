// A sequence as an AVL tree with a short array in each node.
import { joinAvl } from './balance.js';
import { BinaryNode, outermost, sizeOf, type Subtree, withoutFirst, withoutLast } from './tree.js';

/** The most elements in a chunk. Any two neighbours hold more than this between them. */
const CHUNK = 128;

export type Chunks<T> = Subtree<undefined, readonly T[]>;

/** A node that counts as all the elements that it holds. */
class Chunk<T> extends BinaryNode<undefined, readonly T[]> {
  constructor(elements: readonly T[], left?: Chunks<T>, right?: Chunks<T>) {
    super(
      undefined,
      left,
      right,
      elements,
      false,
      undefined,
      sizeOf(left) + elements.length + sizeOf(right),
    );
  }

  override withChildren(left: Chunks<T>, right: Chunks<T>): Chunk<T> {
    return new Chunk(this.value, left, right);
  }
}

/** A perfectly balanced tree of the chunks `[from, to)` of `values`. */
export function build<T>(
  values: readonly T[],
  from = 0,
  to = Math.ceil(values.length / CHUNK),
): Chunks<T> {
  if (from === to) return undefined;
  const middle = (from + to) >>> 1;
  const own = values.slice(middle * CHUNK, (middle + 1) * CHUNK);
  return new Chunk(own, build(values, from, middle), build(values, middle + 1, to));
}

/** Fuses the two chunks that meet if they fit in one, so that cuts leave no crumbs behind. */
export function joinChunks<T>(left: Chunks<T>, right: Chunks<T>): Chunks<T> {
  if (!left || !right) return left ?? right;
  const last = outermost(left, 'right');
  const first = outermost(right, 'left');
  const rest = withoutFirst(joinAvl, right);
  if (last.value.length + first.value.length > CHUNK) return joinAvl(left, first, rest);
  return joinAvl(withoutLast(joinAvl, left), new Chunk(last.value.concat(first.value)), rest);
}

/** The chunks before the one that holds `index`, that one cut in two, and the chunks after it. */
export function cut<T>(
  node: NonNullable<Chunks<T>>,
  index: number,
): [Chunks<T>, T[], T[], Chunks<T>] {
  const { left, value, right } = node;
  const offset = index - sizeOf(left);
  if (offset < 0) {
    const [before, head, tail, after] = cut(left!, index);
    return [before, head, tail, joinAvl(after, node, right)];
  }
  if (offset < value.length) return [left, value.slice(0, offset), value.slice(offset), right];
  const [before, head, tail, after] = cut(right!, offset - value.length);
  return [joinAvl(left, node, before), head, tail, after];
}

export function replaceAt<T>(node: NonNullable<Chunks<T>>, index: number, element: T): Chunks<T> {
  const { left, value, right } = node;
  const offset = index - sizeOf(left);
  if (offset < 0) return node.withChildren(replaceAt(left!, index, element), right);
  if (offset < value.length) return new Chunk(value.with(offset, element), left, right);
  return node.withChildren(left, replaceAt(right!, offset - value.length, element));
}
