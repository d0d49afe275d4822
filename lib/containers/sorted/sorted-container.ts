import { type Copier, COPY } from '../copier.js';
import type { Predicate } from '../../functional/callbacks.js';
import { toTest } from '../../functional/predicates.js';
import { abilitiesOf, STEP } from '../../iterator/abilities.js';
import { describe } from '../../iterator/describe.js';
import { type ReverseIterator, reverseIterator } from '../../sources/reverse-iterator.js';
import { SealedContainer } from '../container.js';
import { forEachEntry } from '../entries.js';
import { changedMeanwhile, offsetAt } from '../keys.js';
import { cursorsToErase } from '../positions.js';
import type { Node } from './node.js';
import { type SortedIterator, TreeIterator } from './tree-iterator.js';
import { TreeWalk } from './tree-walk.js';
import type { Tree } from './tree.js';

/**
 * What the sorted sets and maps have in common: keys `K`, elements `T` and iterators `I`. Members
 * that take a key have JavaScript's names, and those that deal in positions have those of C++.
 */
export abstract class SortedContainer<K, V, T, I extends SortedIterator<T>> extends SealedContainer<
  T,
  Tree
> {
  get size(): number {
    return this.state.root.size;
  }

  /** Whether a key ties with `key`. */
  has(key: K): boolean {
    return this.state.find('has', key) !== undefined;
  }

  /** How many keys tie with `key`. */
  count(key: K): number {
    const tree = this.state;
    if (!tree.isMulti) return tree.find('count', key) ? 1 : 0;
    return Math.max(tree.rankOf('count', key, true) - tree.rankOf('count', key, false), 0);
  }

  /** The number of elements before `key`. */
  rank(key: K): number {
    return this.state.rankOf('rank', key, false);
  }

  /** Erases all elements whose keys tie with `key`, and says whether there was one. */
  delete(key: K): boolean {
    const { size, state: tree } = this;
    if (!tree.isMulti) return this.deleteFirst('delete', key);
    tree.eraseRanks(tree.rankOf('delete', key, false), tree.rankOf('delete', key, true));
    return this.edited(this.size < size);
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const { size, state: tree } = this;
    const passes = toTest('removeIf', pred);
    for (let rank = 0; rank < tree.root.size;) {
      const leaf = tree.leafAt(rank);
      const { slot, version } = tree;
      const unwanted = passes(tree.elementAt(leaf, slot) as T);
      if (tree.version !== version) throw changedMeanwhile('removeIf');
      if (unwanted) this.edited(tree.erase(leaf, slot));
      else rank++;
    }
    return size - this.size;
  }

  /** Erases every element. */
  clear(): void {
    this.edited(this.state.clear());
  }

  /** An independent container of the same elements and order, in O(n). */
  clone(): this {
    const copy = new (this.constructor as new (values: undefined, comp: unknown) => this)(
      undefined,
      this.state.comp,
    );
    copy.state.copyFrom(this.state);
    return copy;
  }

  /** The element that has `index` others before it, or `undefined`. A negative one counts back. */
  at(index: number): T | undefined {
    const rank = offsetAt(index, this.size);
    return rank < 0 ? undefined : this.elementAt(rank, false);
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    if (this.size === 0) throw this.nothingFor('front');
    return this.elementAt(0, false);
  }

  /** The last element. Throws a `RangeError` if there is none. */
  back(): T {
    if (this.size === 0) throw this.nothingFor('back');
    return this.elementAt(this.size - 1, false);
  }

  /** Erases the first element and returns it. Throws a `RangeError` if there is none. */
  popFront(): T {
    if (this.size === 0) throw this.nothingFor('popFront');
    return this.elementAt(0, true);
  }

  /** Erases the last element and returns it. Throws a `RangeError` if there is none. */
  popBack(): T {
    if (this.size === 0) throw this.nothingFor('popBack');
    return this.elementAt(this.size - 1, true);
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    return Reflect.construct(this.constructor, [Array.from(this, copy), this.state.comp]);
  }

  /** The position of the first element. */
  begin(): I {
    return this.positionIn(this.state.leafAt(0));
  }

  /** The position after the last element. It is valid for as long as the container lives. */
  end(): I {
    return this.positionIn(undefined);
  }

  /** The position of the last element, walking backwards. */
  rbegin(): ReverseIterator<I> {
    return reverseIterator(this.end());
  }

  /** The position where a backward walk ends. */
  rend(): ReverseIterator<I> {
    return reverseIterator(this.begin());
  }

  /** The position of the first element whose key ties with `key`, or the end. */
  find(key: K): I {
    return this.positionIn(this.state.find('find', key));
  }

  /** The first position whose key is not before `key`, or the end. */
  lowerBound(key: K): I {
    return this.positionIn(this.state.seek('lowerBound', key, false));
  }

  /** The first position whose key is after `key`, or the end. */
  upperBound(key: K): I {
    return this.positionIn(this.state.seek('upperBound', key, true));
  }

  /** The lower bound and the upper bound of `key`. */
  equalRange(key: K): [I, I] {
    return [this.lowerBound(key), this.upperBound(key)];
  }

  /**
   * Erases the one element at `first`, or those of `[first, last)`. To erase by key, see `delete`.
   *
   * @returns The position after the elements erased.
   */
  erase(first: I, last?: I): I {
    const tree = this.state;
    if (last === undefined && first instanceof TreeIterator && first.tree === tree)
      return this.edited(first.erase() as unknown as I);
    if (!(abilitiesOf(first) & STEP))
      throw new TypeError(
        `erase: first must be an iterator, not ${describe(first)}; for a key, see delete`,
      );
    tree.eraseRanks(...cursorsToErase(this, first, last));
    return this.edited(last!);
  }

  /** Gives the keys in order. */
  keys(): IterableIterator<K> {
    return new TreeWalk(this.state, 'key');
  }

  /** Gives the values in the order of their keys. Those of a set are its keys. */
  values(): IterableIterator<V> {
    return new TreeWalk(this.state, 'value');
  }

  /** Gives each `[key, value]` in order. */
  entries(): IterableIterator<[K, V]> {
    return new TreeWalk(this.state, 'entry');
  }

  /** Calls `fn` with each value and its key, as `Map#forEach` does. */
  forEach(fn: (value: V, key: K, container: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, fn, thisArg);
  }

  /** Gives the elements in order. The loop may edit the container, as with a `Map`. */
  [Symbol.iterator](): IterableIterator<T> {
    return new TreeWalk(this.state);
  }

  /**
   * The iterator at what the latest search found.
   *
   * @internal
   */
  protected positionIn(leaf: Node | undefined): I {
    return TreeIterator.at(this.state, leaf, this.state.slot) as unknown as I;
  }

  /**
   * Inserts an element after its ties or, if there can be none, unless its key is there already.
   *
   * @internal
   */
  protected put(name: string, key: K, value: unknown): Node {
    const tree = this.state;
    const leaf = tree.seek(name, key, tree.isMulti);
    return !tree.isMulti && tree.ties(name, leaf, key)
      ? leaf
      : this.edited(tree.insert(leaf, key, value));
  }

  /** @internal */
  protected putUnique(key: K, value: unknown): [I, boolean] {
    const { size } = this;
    return [this.positionIn(this.put('insert', key, value)), this.size > size];
  }

  /** @internal */
  protected deleteFirst(name: string, key: K): boolean {
    const tree = this.state;
    const leaf = tree.find(name, key);
    if (leaf) this.edited(tree.erase(leaf, tree.slot));
    return leaf !== undefined;
  }

  private elementAt(rank: number, erases: boolean): T {
    const tree = this.state;
    const leaf = tree.leafAt(rank);
    const element = tree.elementAt(leaf, tree.slot) as T;
    if (erases) this.edited(tree.erase(leaf, tree.slot));
    return element;
  }
}
