import type { Predicate } from '../../functional/callbacks.js';
import { toTest } from '../../functional/predicates.js';
import { type ReverseIterator, reverseIterator } from '../../sources/reverse-iterator.js';
import type { View } from '../../sources/views/view.js';
import { requireErasable } from '../arguments.js';
import {
  Container,
  EDITED,
  nothingFor,
  traversal,
  type Traversal,
  twinOf,
  VAULT,
} from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { forEachEntry } from '../entries.js';
import {
  type BetweenOptions,
  endOfRange,
  keyBounds,
  type KeyBounds,
  KeyRange,
  startOfRange,
} from '../key-range.js';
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
export abstract class SortedContainer<K, V, T, I extends SortedIterator<T>> extends Container<
  T,
  Tree
> {
  get size(): number {
    return treeOf(this).size;
  }

  /** Whether a key ties with `key`. */
  has(key: K): boolean {
    return treeOf(this).has('has', key);
  }

  /** How many keys tie with `key`. */
  count(key: K): number {
    const tree = treeOf(this);
    if (!tree.isMulti) return tree.find('count', key) ? 1 : 0;
    return Math.max(tree.rankOf('count', key, true) - tree.rankOf('count', key, false), 0);
  }

  /** The number of elements before `key`. */
  rank(key: K): number {
    return treeOf(this).rankOf('rank', key, false);
  }

  /** Erases all elements whose keys tie with `key`, and says whether there was one. */
  delete(key: K): boolean {
    const tree = treeOf(this);
    const { size } = tree;
    if (!tree.isMulti) return deleteFirst('delete', this, key);
    tree.eraseRanks(tree.rankOf('delete', key, false), tree.rankOf('delete', key, true));
    if (tree.size < size) this[EDITED] = true;
    return tree.size < size;
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const tree = treeOf(this);
    const { size } = tree;
    const passes = toTest('removeIf', pred);
    for (let rank = 0; rank < tree.root.size;) {
      const leaf = tree.leafAt(rank);
      const { slot, version } = tree;
      const unwanted = passes(tree.elementAt(leaf, slot) as T);
      if (tree.version !== version) throw changedMeanwhile('removeIf');
      if (unwanted) {
        tree.erase(leaf, slot);
        this[EDITED] = true;
      } else rank++;
    }
    return size - this.size;
  }

  /** Erases every element. */
  clear(): void {
    treeOf(this).clear();
    this[EDITED] = true;
  }

  /** The element that has `index` others before it, or `undefined`. A negative one counts back. */
  at(index: number): T | undefined {
    const rank = offsetAt(index, this.size);
    return rank < 0 ? undefined : elementAt(this, rank, false);
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    if (this.size === 0) throw nothingFor('front', this);
    return elementAt(this, 0, false);
  }

  /** The last element. Throws a `RangeError` if there is none. */
  back(): T {
    if (this.size === 0) throw nothingFor('back', this);
    return elementAt(this, this.size - 1, false);
  }

  /** Erases the first element and returns it. Throws a `RangeError` if there is none. */
  popFront(): T {
    if (this.size === 0) throw nothingFor('popFront', this);
    return elementAt(this, 0, true);
  }

  /** Erases the last element and returns it. Throws a `RangeError` if there is none. */
  popBack(): T {
    if (this.size === 0) throw nothingFor('popBack', this);
    return elementAt(this, this.size - 1, true);
  }

  /** The last element whose key is not after `key`, or `undefined`. */
  floor(key: K): T | undefined {
    return treeOf(this).nearest('floor', key, true, -1) as T | undefined;
  }

  /** The first element whose key is not before `key`, or `undefined`. */
  ceiling(key: K): T | undefined {
    return treeOf(this).nearest('ceiling', key, false, 0) as T | undefined;
  }

  /** The last element whose key is before `key`, or `undefined`. */
  lower(key: K): T | undefined {
    return treeOf(this).nearest('lower', key, false, -1) as T | undefined;
  }

  /** The first element whose key is after `key`, or `undefined`. */
  higher(key: K): T | undefined {
    return treeOf(this).nearest('higher', key, true, 0) as T | undefined;
  }

  /**
   * The elements whose keys lie in `[lo, hi)`, as an iterable range that follows later edits. A
   * bound that is `undefined` is open, and `lo` after `hi` gives nothing. It starts in O(log n), and
   * a loop over it may edit the container.
   *
   * @param options With `inclusive`, the range is `[lo, hi]`; with `reverse`, it runs backwards.
   * @example
   * const set = new SortedSet([1, 3, 5, 7]);
   * [...set.between(3, 7)]; // => [3, 5]
   * [...set.between(undefined, 5, { inclusive: true, reverse: true })]; // => [5, 3, 1]
   */
  between(lo?: K, hi?: K, options?: BetweenOptions & { reverse?: false }): View<I>;
  /** The same elements from `hi` down to `lo`, whose iterators walk backwards. */
  between(
    lo: K | undefined,
    hi: K | undefined,
    options: BetweenOptions & { reverse: true },
  ): View<ReverseIterator<I>>;
  /** The same, in a direction that is known only at run time. */
  between(lo?: K, hi?: K, options?: BetweenOptions): View<I | ReverseIterator<I>>;
  between(lo?: K, hi?: K, options?: BetweenOptions): unknown {
    const tree = treeOf(this);
    return new TreeRange(this, keyBounds(tree.less, tree.ownKey(lo), tree.ownKey(hi), options));
  }

  /** The position of the first element. */
  begin(): I {
    return positionIn(this, treeOf(this).leafAt(0));
  }

  /** The position after the last element. It is valid for as long as the container lives. */
  end(): I {
    return positionIn(this, undefined);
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
    return positionIn(this, treeOf(this).find('find', key));
  }

  /** The first position whose key is not before `key`, or the end. */
  lowerBound(key: K): I {
    return positionIn(this, treeOf(this).seek('lowerBound', key, false));
  }

  /** The first position whose key is after `key`, or the end. */
  upperBound(key: K): I {
    return positionIn(this, treeOf(this).seek('upperBound', key, true));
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
    const tree = treeOf(this);
    let after: unknown = last;
    if (last === undefined && first instanceof TreeIterator && first.tree === tree)
      after = first.erase();
    else {
      requireErasable(first);
      tree.eraseRanks(...cursorsToErase(this, first, last));
    }
    this[EDITED] = true;
    return after as I;
  }

  /** Gives the keys in order. */
  keys(): Traversal<K> {
    return traversal(new TreeWalk<K>(treeOf(this), 'key'));
  }

  /** Gives the values in order. Those of a set are its keys. */
  values(): Traversal<V> {
    return traversal(new TreeWalk<V>(treeOf(this), 'value'));
  }

  /** Gives each `[key, value]` in order. */
  entries(): Traversal<[K, V]> {
    return traversal(new TreeWalk<[K, V]>(treeOf(this), 'entry'));
  }

  /** Calls `fn` with each value and its key, as `Map#forEach` does. */
  forEach(fn: (value: V, key: K, container: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, new TreeWalk<[K, V]>(treeOf(this), 'entry'), fn, thisArg);
  }

  /** Gives the elements in order. The loop may edit the container, as with a `Map`. */
  [Symbol.iterator](): Traversal<T> {
    return traversal(new TreeWalk<T>(treeOf(this)));
  }

  /** @internal */
  [COPY](copy: Copier): this {
    return twinOf(this, treeOf(this).copied(copy), copy);
  }
}

type AnySorted = Container<unknown, Tree>;

export function treeOf(container: AnySorted): Tree {
  void container[EDITED];
  return container[VAULT].state;
}

/** The iterator at what the latest search found. */
function positionIn<I>(container: AnySorted, leaf: Node | undefined): I {
  const tree = treeOf(container);
  return TreeIterator.at(tree, leaf, tree.slot) as I;
}

/** Adds an element as {@link Tree.add} does, and gives its position and whether it is new. */
export function inserted<I>(container: AnySorted, key: unknown, value?: unknown): [I, boolean] {
  const tree = treeOf(container);
  const { size } = tree;
  const result: [I, boolean] = [
    positionIn(container, tree.add('insert', key, value)),
    tree.size > size,
  ];
  if (result[1]) container[EDITED] = true;
  return result;
}

export function deleteFirst(name: string, container: AnySorted, key: unknown): boolean {
  const wasThere = treeOf(container).delete(name, key);
  if (wasThere) container[EDITED] = true;
  return wasThere;
}

function elementAt<T>(container: Container<T, Tree>, rank: number, erases: boolean): T {
  const tree = treeOf(container);
  const leaf = tree.leafAt(rank);
  const element = tree.elementAt(leaf, tree.slot) as T;
  if (erases) {
    tree.erase(leaf, tree.slot);
    container[EDITED] = true;
  }
  return element;
}

/** It seeks its ends at each use. Its loop makes no iterators, and outlives any erasure. */
class TreeRange extends KeyRange {
  constructor(
    private readonly container: SortedContainer<unknown, unknown, unknown, SortedIterator<unknown>>,
    private readonly bounds: KeyBounds,
  ) {
    super(
      () => startOfRange(container, bounds),
      () => endOfRange(container, bounds),
      bounds,
    );
  }

  override [Symbol.iterator](): Iterator<never> {
    return new TreeWalk(treeOf(this.container), undefined, this.bounds);
  }
}
