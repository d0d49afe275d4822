import { twoContainers } from '../iterator/checks.js';
import type { BidiReader } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { Position } from '../iterator/position.js';
import { type BinaryNode, sizeOf, type Subtree } from './tree.js';

/**
 * A node and the way up from it. Shared nodes cannot point to a parent, so an iterator keeps this.
 */
export interface Path<K, V> {
  readonly node: BinaryNode<K, V>;
  readonly up: Path<K, V> | undefined;
}

/** A position in an `AvlMap` or an `RbMap`, which reads `[key, value]`. It never goes stale. */
export interface EntryReader<K, V> extends BidiReader<[K, V]> {
  /** `it->first` in C++. */
  readonly key: K;
  /** `it->second` in C++. */
  readonly value: V;
  /** The number of entries before this position, in O(log n). */
  readonly index: number;
  /** The following position. */
  next(): EntryReader<K, V>;
  /** The preceding position. */
  prev(): EntryReader<K, V>;
}

type Child = 'left' | 'right';

/** The way to the first or last node of `tree`, which hangs below `up`. */
export function descend<K, V>(
  tree: Subtree<K, V>,
  side: Child,
  up?: Path<K, V>,
): Path<K, V> | undefined {
  for (; tree; tree = tree[side]) up = { node: tree, up };
  return up;
}

function neighbour<K, V>(path: Path<K, V>, onward: Child, back: Child): Path<K, V> | undefined {
  if (path.node[onward]) return descend(path.node[onward], back, path);
  while (path.up?.node[onward] === path.node) path = path.up;
  return path.up;
}

/** A whole walk goes down and up each edge once, so a step is amortised O(1). */
export class MapIterator<K, V> extends Position implements EntryReader<K, V> {
  constructor(
    private readonly root: Subtree<K, V>,
    /** Undefined at the end. */
    private readonly path: Path<K, V> | undefined,
  ) {
    super();
  }

  get multiPass(): true {
    return true;
  }
  get key(): K {
    return this.here('key').node.key;
  }
  get value(): V {
    return this.here('value').node.value;
  }
  get index(): number {
    if (!this.path) return sizeOf(this.root);
    let index = sizeOf(this.path.node.left);
    for (let { node, up } = this.path; up; { node, up } = up)
      if (up.node.right === node) index += sizeOf(up.node.left) + 1;
    return index;
  }
  read(): [K, V] {
    const { key, value } = this.here('read').node;
    return [key, value];
  }
  next(): MapIterator<K, V> {
    return new MapIterator(this.root, neighbour(this.here('next'), 'right', 'left'));
  }
  prev(): MapIterator<K, V> {
    const path = this.path ? neighbour(this.path, 'left', 'right') : descend(this.root, 'right');
    if (path) return new MapIterator(this.root, path);
    throw new RangeError('prev: the iterator is at the start of its map');
  }
  equals(other: unknown): boolean {
    if (other instanceof MapIterator && other.root === this.root)
      return other.path?.node === this.path?.node;
    if (!(other instanceof MapIterator)) throw twoContainers('equals');
    throw new RangeError(
      'equals: the iterators belong to two maps, or two versions of one; an edit gives a new version',
    );
  }
  toString(): string {
    return `MapIterator(${this.path ? this.read().map(describe).join(' => ') : 'end'})`;
  }

  private here(name: string): Path<K, V> {
    if (this.path) return this.path;
    throw new RangeError(`${name}: the iterator is at the end of its map`);
  }
}
