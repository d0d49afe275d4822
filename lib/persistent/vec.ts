import { type Copier, COPY } from '../containers/copier.js';
import type { IndexedReader } from '../engine/indexed-iterator.js';
import { requireCount, requireFunction, requireIterable } from '../iterator/checks.js';
import { describe, INSPECT, type Inspect, NAME } from '../iterator/describe.js';
import { indexedView } from '../sources/views/indexed.js';
import type { View } from '../sources/views/view.js';
import { build, type Chunks, concat, cut, replace, sizeOf } from './chunks.js';
import { type Node, nodesOf, ROOT } from './tree.js';

interface Cache<T> {
  /** The chunk last read and the index of its first element, which make a walk O(1) a step. */
  near: readonly T[];
  nearStart: number;
  view: View<IndexedReader<T>> | undefined;
}

/**
 * An immutable vector: a balanced tree of chunks, and a random-access range. A change takes
 * O(log n) and gives a new vector that shares most of the old one.
 *
 * @example
 * const before = Vec.of('a', 'b');
 * const after = before.set(0, 'z').append('c');
 * [[...before], [...after]]; // => [['a', 'b'], ['z', 'b', 'c']]
 */
export class Vec<T> implements Iterable<T> {
  /** @internal */
  readonly [ROOT]: Chunks<T>;
  declare private readonly cache: Cache<T>;

  private constructor(root: Chunks<T>) {
    this[ROOT] = root;
    // Hidden, so that equal vectors look equal; sealed, so that a reactive proxy leaves it alone.
    const value: Cache<T> = Object.seal({ near: [], nearStart: 0, view: undefined });
    Object.defineProperty(this, 'cache', { value, writable: true });
  }

  /** A vector of the arguments. */
  static of<T>(...values: T[]): Vec<T> {
    return new Vec(build(values));
  }

  /** A vector of the elements of an iterable, in O(n). */
  static from<T>(values: Iterable<T>): Vec<T> {
    return new Vec(build(Array.from(requireIterable('Vec.from', 'values', values))));
  }

  /** A vector of the values that `fill` passes to `add` before it returns, in O(n). */
  static build<T>(fill: (add: (value: T) => void) => void): Vec<T> {
    const values: T[] = [];
    let open = true;
    requireFunction(
      'Vec.build',
      'fill',
      fill,
    )((value) => {
      if (!open)
        throw new TypeError('Vec.build: add was called after fill had returned; use append');
      values.push(value);
    });
    open = false;
    return new Vec(build(values));
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this[ROOT]);
  }

  /** The element at `index`. Throws a `RangeError` if there is none. */
  get(index: number): T {
    const { cache } = this;
    let offset = this.check('get', index, this.size - 1) - cache.nearStart;
    if (offset >= 0 && offset < cache.near.length) return cache.near[offset];
    offset = index;
    for (let node = this[ROOT]!; ;) {
      const before = sizeOf(node.left);
      if (offset < before) {
        node = node.left!;
      } else if ((offset -= before) >= node.value.length) {
        offset -= node.value.length;
        node = node.right!;
      } else {
        cache.nearStart = index - offset;
        return (cache.near = node.value)[offset];
      }
    }
  }

  /** A vector with `value` at `index`. Throws a `RangeError` if there is no element there. */
  set(index: number, value: T): Vec<T> {
    return new Vec(replace(this[ROOT]!, this.check('set', index, this.size - 1), value));
  }

  /** A vector with `value` after these elements. */
  append(value: T): Vec<T> {
    return new Vec(concat(this[ROOT], build([value])));
  }

  /** A vector with `value` before these elements. */
  prepend(value: T): Vec<T> {
    return new Vec(concat(build([value]), this[ROOT]));
  }

  /**
   * A vector of these elements and then those of `other`. Any iterable but a `Vec` is read first.
   */
  concat(other: Iterable<T>): Vec<T> {
    const tail: Vec<T> =
      other instanceof Vec ? other : Vec.from(requireIterable('concat', 'other', other));
    if (Number.isSafeInteger(this.size + tail.size)) return new Vec(concat(this[ROOT], tail[ROOT]));
    throw new RangeError('concat: a Vec holds at most 2⁵³ - 1 elements');
  }

  /** The elements before `index` and those from it on. Throws a `RangeError` beyond `size`. */
  splitAt(index: number): [Vec<T>, Vec<T>] {
    if (this.check('splitAt', index, this.size) === this.size) return [this, Vec.of()];
    const [before, head, tail, after] = cut(this[ROOT]!, index);
    return [new Vec(concat(before, build(head))), new Vec(concat(build(tail), after))];
  }

  /** The first `n` elements, or all if there are fewer. */
  take(n: number): Vec<T> {
    return this.splitAt(n >= this.size ? this.size : requireCount('take', 'n', n))[0];
  }

  /** All but the first `n` elements, or none if there are fewer. */
  drop(n: number): Vec<T> {
    return this.splitAt(n >= this.size ? this.size : requireCount('drop', 'n', n))[1];
  }

  /** The position of the first element. It never goes stale. */
  begin(): IndexedReader<T> {
    const get = (index: number): T => this.get(index);
    this.cache.view ??= indexedView({ length: this.size }, false, () => ({ get, set: get }));
    return this.cache.view.begin();
  }

  /** The position after the last element. */
  end(): IndexedReader<T> {
    return this.begin().advance(this.size);
  }

  /** Gives the elements in order. */
  [Symbol.iterator](): IterableIterator<T> {
    return new VecIterator(this);
  }

  /** The elements, which {@link Vec.from} reads back. */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    return Vec.from(Array.from(this, copy));
  }

  /** @internal */
  get [NAME](): string {
    return 'Vec';
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return `Vec ${inspect([...this], { ...options, depth })}`;
  }

  private check(name: string, index: number, highest: number): number {
    if (Number.isInteger(index) && index >= 0 && index <= highest) return index;
    throw new RangeError(`${name}: ${describe(index)} is no index in a Vec of ${this.size}`);
  }
}

/** A generator would be several times slower. */
class VecIterator<T> implements IterableIterator<T> {
  private readonly nodes: Iterator<Node<undefined, readonly T[]>, undefined>;
  private chunk: readonly T[] = [];
  private index = 0;

  constructor(vec: Vec<T>) {
    this.nodes = nodesOf(vec[ROOT]);
  }

  next(): IteratorResult<T, undefined> {
    if (this.index === this.chunk.length) {
      this.chunk = this.nodes.next().value?.value ?? [];
      this.index = 0;
    }
    const done = this.chunk.length === 0;
    return { value: done ? undefined : this.chunk[this.index++], done } as IteratorResult<
      T,
      undefined
    >;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
