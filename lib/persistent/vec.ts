import { requireOneValue } from '../containers/arguments.js';
import { around, Container, nothingFor, twinOf, VAULT } from '../containers/container.js';
import { type Copier, COPY, same } from '../containers/copier.js';
import { offsetAt } from '../containers/keys.js';
import { requireLength } from '../iterator/limits.js';
import type { IndexedReader } from '../engine/indexed-iterator.js';
import { requireCount, requireFunction, requireIterable } from '../iterator/checks.js';
import { describe, NAME } from '../iterator/describe.js';
import { type ReverseIterator, reverseIterator } from '../sources/reverse-iterator.js';
import { indexedView } from '../sources/views/indexed.js';
import type { View } from '../sources/views/view.js';
import { build, type Chunks, cut, joinChunks, replaceAt } from './chunks.js';
import { type BinaryNode, nodesOf, sizeOf } from './tree.js';

class VecState<T> {
  /** The chunk last read and the index of its first element, which make a walk O(1) a step. */
  private near: readonly T[] = [];
  private nearStart = 0;
  view: View<IndexedReader<T>> | undefined = undefined;

  constructor(readonly root: Chunks<T>) {}

  get(index: number): T {
    let offset = index - this.nearStart;
    if (offset >= 0 && offset < this.near.length) return this.near[offset];
    offset = index;
    for (let node = this.root!; ;) {
      const before = sizeOf(node.left);
      if (offset < before) {
        node = node.left!;
      } else if ((offset -= before) >= node.value.length) {
        offset -= node.value.length;
        node = node.right!;
      } else {
        this.nearStart = index - offset;
        return (this.near = node.value)[offset];
      }
    }
  }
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
export class Vec<T> extends Container<T, VecState<T>> {
  /**
   * A vector of the elements of an iterable, in O(n).
   *
   * @param values The elements to start with. By default, none.
   */
  constructor(values?: Iterable<T> | null) {
    super(new VecState(build(Array.from(requireIterable('Vec', 'values', values ?? [])))));
  }

  /** A vector of the arguments. */
  static of<T>(...values: T[]): Vec<T> {
    return vecOf(build(values));
  }

  /** A vector of the elements of an iterable, in O(n). */
  static from<T>(values: Iterable<T>): Vec<T> {
    return vecOf(build(Array.from(requireIterable('Vec.from', 'values', values))));
  }

  /**
   * A vector of the values that `fill` passes to `add` before it returns, in O(n).
   *
   * @param fill Is called once, with the function that adds a value.
   */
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
    return vecOf(build(values));
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(rootOf(this));
  }

  /** The element at `index`. Throws a `RangeError` if there is none. */
  get(index: number): T {
    return this[VAULT].state.get(requireIndex('get', this, index, this.size - 1));
  }

  /** The element at `index`, or `undefined`. A negative index counts from the back. */
  at(index: number): T | undefined {
    const offset = offsetAt(index, this.size);
    return offset < 0 ? undefined : this[VAULT].state.get(offset);
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    if (this.empty()) throw nothingFor('front', this);
    return this.get(0);
  }

  /** The last element. Throws a `RangeError` if there is none. */
  back(): T {
    if (this.empty()) throw nothingFor('back', this);
    return this.get(this.size - 1);
  }

  /** A vector with `value` at `index`. Throws a `RangeError` if there is no element there. */
  set(index: number, value: T): Vec<T> {
    return vecOf(replaceAt(rootOf(this)!, requireIndex('set', this, index, this.size - 1), value));
  }

  /** A vector with `value` after these elements. */
  append(value: T): Vec<T> {
    requireOneValue('append', arguments.length);
    return vecOf(joinChunks(rootOf(this), build([value])));
  }

  /** A vector with `value` before these elements. */
  prepend(value: T): Vec<T> {
    requireOneValue('prepend', arguments.length);
    return vecOf(joinChunks(build([value]), rootOf(this)));
  }

  /**
   * A vector of these elements and then those of `other`. Any iterable but a `Vec` is read first.
   *
   * @param other A `Vec`, or any other iterable.
   */
  concat(other: Iterable<T>): Vec<T> {
    const tail: Vec<T> =
      other instanceof Vec ? other : Vec.from(requireIterable('concat', 'other', other));
    if (Number.isSafeInteger(this.size + tail.size))
      return vecOf(joinChunks(rootOf(this), rootOf(tail)));
    throw new RangeError('concat: a Vec holds at most 2⁵³ - 1 elements');
  }

  /**
   * The elements before `index` and those from it on. Throws a `RangeError` beyond `size`.
   *
   * @param index How many elements go into the first part.
   */
  splitAt(index: number): [Vec<T>, Vec<T>] {
    if (requireIndex('splitAt', this, index, this.size) === this.size) return [this, Vec.of()];
    const [before, head, tail, after] = cut(rootOf(this)!, index);
    return [vecOf(joinChunks(before, build(head))), vecOf(joinChunks(build(tail), after))];
  }

  /**
   * The first `n` elements, or all if there are fewer.
   *
   * @param n How many elements.
   */
  take(n: number): Vec<T> {
    return this.splitAt(n >= this.size ? this.size : requireCount('take', 'n', n))[0];
  }

  /**
   * All but the first `n` elements, or none if there are fewer.
   *
   * @param n How many elements.
   */
  drop(n: number): Vec<T> {
    return this.splitAt(n >= this.size ? this.size : requireCount('drop', 'n', n))[1];
  }

  /** The position of the first element. It never goes stale. */
  begin(): IndexedReader<T> {
    const get = (index: number): T => this.get(index);
    const { state } = this[VAULT];
    state.view ??= indexedView({ length: this.size }, false, () => ({ get, set: get }));
    return state.view.begin();
  }

  /** The position after the last element. */
  end(): IndexedReader<T> {
    return this.begin().advance(this.size);
  }

  /** The position of the last element, walking backwards. */
  rbegin(): ReverseIterator<IndexedReader<T>> {
    return reverseIterator(this.end());
  }

  /** The position where a backward walk ends. */
  rend(): ReverseIterator<IndexedReader<T>> {
    return reverseIterator(this.begin());
  }

  /** Gives the elements in order. */
  [Symbol.iterator](): IterableIterator<T> {
    return new VecIterator(this);
  }

  /** @internal */
  [COPY](copy: Copier): this {
    if (copy !== same) requireLength('copyOf', this.size);
    const root = copy === same ? rootOf(this) : build([...new VecIterator(this)].map(copy));
    return twinOf(this, new VecState(root), copy);
  }

  /** @internal */
  get [NAME](): string {
    return 'Vec';
  }
}

const rootOf = <T>(vec: Vec<T>): Chunks<T> => vec[VAULT].state.root;

const vecOf = <T>(root: Chunks<T>): Vec<T> => around(Vec, new VecState(root));

function requireIndex(name: string, vec: Vec<unknown>, index: number, highest: number): number {
  if (Number.isInteger(index) && index >= 0 && index <= highest) return index;
  throw new RangeError(`${name}: ${describe(index)} is no index in a Vec of ${vec.size}`);
}

/** A generator would be several times slower. */
class VecIterator<T> implements IterableIterator<T> {
  private readonly nodes: Iterator<BinaryNode<undefined, readonly T[]>, undefined>;
  private chunk: readonly T[] = [];
  private index = 0;

  constructor(vec: Vec<T>) {
    this.nodes = nodesOf(rootOf(vec));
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
