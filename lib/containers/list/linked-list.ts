import { type Copier, COPY } from '../copier.js';
import { elementsOf } from '../../algorithm/collect.js';
import { inplaceMerge } from '../../algorithm/merge.js';
import { stableSort } from '../../algorithm/sort.js';
import { unwrap } from '../../engine/unwrap.js';
import type { BinaryPredicate, Comparator, Predicate } from '../../functional/callbacks.js';
import { toLess } from '../../functional/comparator.js';
import { equalTo } from '../../functional/equality.js';
import type { Less } from '../../functional/operations.js';
import { toSyncEquals, toTest } from '../../functional/predicates.js';
import { INPUT } from '../../iterator/abilities.js';
import { requireCount, requireIterable } from '../../iterator/checks.js';
import type { InputIterator } from '../../iterator/concepts.js';
import { describe, INSPECT, type Inspect, NAME } from '../../iterator/describe.js';
import type { Eof } from '../../iterator/eof.js';
import { begin, end } from '../../sources/begin-end.js';
import { Links } from './links.js';
import type { Node } from './nodes.js';

/** The key of a list's {@link Links}, for the functions that edit any container. */
export const LINKS: unique symbol = Symbol();

/** The ways in which C++ names several values: `count` copies of one, or a range. */
export type ListValues<T> =
  [count: number, value: T] | [first: InputIterator<T>, last: InputIterator<T> | Eof];

export function valuesOf<T>(name: string, values: [T] | ListValues<T>): T[] {
  if (values.length < 2) return [values[0] as T];
  const [first, last] = values;
  if (typeof first !== 'number')
    return elementsOf(unwrap(name, first as InputIterator<T>, last, INPUT));
  return new Array<T>(requireCount(name, 'count', first)).fill(last as T);
}

/** What {@link List} and {@link ForwardList} have in common. `I` is the type of their iterators. */
export abstract class LinkedList<T, I> implements Iterable<T> {
  /** @internal */
  readonly [LINKS]: Links<T>;

  /** @internal */
  protected constructor(doubly: boolean, values: Iterable<T>) {
    this[LINKS] = new Links(doubly);
    this[LINKS].addAll(this[LINKS].head, requireIterable(this[NAME], 'values', values));
  }

  /** The number of elements, in O(1). */
  get size(): number {
    return this[LINKS].size;
  }

  /** Whether there is no element. */
  empty(): boolean {
    return this.size === 0;
  }

  /** The position of the first element. */
  begin(): I {
    return this.iteratorAt(this[LINKS].head.next!);
  }

  /** The position after the last element. It is valid for as long as the list lives. */
  end(): I {
    return this.iteratorAt(this[LINKS].tail);
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    return this.nonEmpty('front').head.next!.value;
  }

  /** Adds an element at the front. */
  pushFront(value: T): void {
    this[LINKS].add(this[LINKS].head, value);
  }

  /** Erases the first element and returns it. Throws a `RangeError` if there is none. */
  popFront(): T {
    return this.nonEmpty('popFront').drop(this[LINKS].head);
  }

  /** Adds elements at the front, in their order. */
  prependRange(values: Iterable<T>): void {
    this[LINKS].addAll(this[LINKS].head, requireIterable('prependRange', 'values', values));
  }

  /** Replaces the elements with `count` copies of a value, or with those of `[first, last)`. */
  assign(...values: ListValues<T>): void {
    this.assignRange(valuesOf('assign', values));
  }

  /** Replaces the elements. */
  assignRange(values: Iterable<T>): void {
    const elements = Array.from(requireIterable('assignRange', 'values', values));
    this.clear();
    this.prependRange(elements);
  }

  /** Erases every element. */
  clear(): void {
    while (this.size > 0) this.popFront();
  }

  /** Cuts the list to `size` elements, or fills it up with `value`. */
  resize(size: number, value: T): void {
    const links = this[LINKS];
    let node = links.access.skip(
      links.head,
      Math.min(requireCount('resize', 'size', size), this.size),
    );
    links.dropBetween('resize', node, links.tail);
    while (this.size < size) node = links.add(node, value);
  }

  /** Exchanges the elements of two lists. Iterators follow their elements. */
  swap(other: this): void {
    const [ours, theirs] = [this[LINKS], this.linksOf('swap', other)];
    if (ours === theirs) return;
    const aside = new Links<T>(ours.doubly);
    aside.takeAll('swap', aside.head, ours);
    ours.takeAll('swap', ours.head, theirs);
    theirs.takeAll('swap', theirs.head, aside);
  }

  /** Erases the elements that equal `value`, and returns their number. */
  remove(value: T): number {
    return this.removeIf((element) => equalTo(element, value));
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const passes = toTest('removeIf', pred);
    return this.dropWhere((node) => passes(node.value));
  }

  /** Keeps the first of each run of equal neighbours, and returns the number erased. */
  unique(pred?: BinaryPredicate<T>): number {
    const equals = toSyncEquals<T>('unique', pred);
    return this.dropWhere(
      (node, kept) => kept !== this[LINKS].head && equals(kept.value, node.value),
    );
  }

  /** Reverses the list. Iterators follow their elements. */
  reverse(): void {
    this.relink(this[LINKS].between('reverse').reverse());
  }

  /**
   * Sorts stably, in O(n log n). Iterators follow their elements. If `comp` throws, nothing
   * changes.
   */
  sort(comp?: Comparator<T>): void {
    const nodes = this[LINKS].between('sort');
    stableSort(begin(nodes), end(nodes), byValue(toLess('sort', comp)));
    this.relink(nodes);
  }

  /**
   * Moves the elements of the sorted `other` into this sorted list. Of equal elements, this list's
   * come first. If `comp` throws, nothing changes.
   */
  merge(other: this, comp?: Comparator<T>): void {
    const [ours, theirs] = [this[LINKS], this.linksOf('merge', other)];
    const less = toLess('merge', comp);
    if (ours === theirs) return;
    const nodes = ours.between('merge').concat(theirs.between('merge'));
    inplaceMerge(begin(nodes), begin(nodes).advance(ours.size), end(nodes), byValue(less));
    ours.takeAll('merge', ours.head, theirs);
    this.relink(nodes);
  }

  /** Gives the elements from first to last. */
  *[Symbol.iterator](): IterableIterator<T> {
    const { head, tail, access } = this[LINKS];
    for (let node = head.next!; node !== tail; node = access.next(node)) yield node.value;
  }

  /** The elements, which the constructor reads back. */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    return Reflect.construct(this.constructor, [Array.from(this, copy)]);
  }

  /** @internal */
  get [NAME](): string {
    return this[LINKS].doubly ? 'List' : 'ForwardList';
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return `${this[NAME]} ${inspect([...this], { ...options, depth })}`;
  }

  /** @internal */
  protected iteratorAt(node: Node<T>): I {
    return this[LINKS].access.iteratorAt(node) as I;
  }

  /** @internal */
  protected nonEmpty(name: string): Links<T> {
    if (this.size > 0) return this[LINKS];
    throw new RangeError(`${name}: the list is empty; check size first`);
  }

  /** @internal */
  protected linksOf(name: string, other: unknown): Links<T> {
    if (other instanceof LinkedList && other[LINKS].doubly === this[LINKS].doubly)
      return other[LINKS];
    throw new TypeError(`${name}: other must be a ${this[NAME]}, not ${describe(other)}`);
  }

  private dropWhere(unwanted: (node: Node<T>, before: Node<T>) => unknown): number {
    const { [LINKS]: links, size } = this;
    for (let kept = links.head; kept.next !== links.tail;) {
      const node = links.access.next(kept);
      if (unwanted(node, kept)) links.drop(kept);
      else kept = node;
    }
    return size - this.size;
  }

  private relink(nodes: Node<T>[]): void {
    const links = this[LINKS];
    if (nodes.length !== links.size || nodes.some((node) => node.chain !== links)) {
      throw new RangeError('a list changed while it was being ordered; comp must leave it alone');
    }
    links.thread(links.head, nodes, links.tail);
  }
}

const byValue =
  <T>(less: Less<T>): Less<Node<T>> =>
  (a, b) =>
    less(a.value, b.value);
