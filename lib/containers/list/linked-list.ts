import { unwrap } from '../../engine/unwrap.js';
import type { BinaryPredicate, Comparator, Predicate } from '../../functional/callbacks.js';
import { toLess } from '../../functional/comparator.js';
import { blaming } from '../../functional/order.js';
import { equalTo } from '../../functional/equality.js';
import { toSyncEquals, toTest } from '../../functional/predicates.js';
import { INPUT } from '../../iterator/abilities.js';
import { requireCount, requireIterable } from '../../iterator/checks.js';
import type { InputIterator } from '../../iterator/concepts.js';
import { describe, NAME } from '../../iterator/describe.js';
import type { Eof } from '../../iterator/eof.js';
import { requireOneValue, requireOneVisited } from '../arguments.js';
import { Container, twinOf, VAULT } from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { EDITOR, type Editor } from '../editors.js';
import { requireLength } from '../../iterator/limits.js';
import { Links } from './links.js';
import { ListEditor } from './list-editor.js';
import { mergeNodes, sortNodes } from './sort-nodes.js';

export const LINKS: unique symbol = Symbol();

/** So many nodes take about 3 GB. */
const MAX_MADE = 50_000_000;

/** The ways in which C++ names several values: `count` copies of one, or a range. */
export type ListValues<T> =
  [count: number, value: T] | [first: InputIterator<T>, last: InputIterator<T> | Eof];

export function valuesOf<T>(name: string, values: [T] | ListValues<T>): T[] {
  if (values.length !== 2) requireOneValue(name, values.length);
  if (values.length === 1) return values;
  const [first, last] = values;
  if (typeof first === 'number') {
    const length = requireLength(name, requireCount(name, 'count', first), MAX_MADE);
    return Array.from({ length }, () => last as T);
  }
  const range = unwrap(name, first, last, INPUT);
  const { access } = range;
  const elements: T[] = [];
  for (let at = range.first; !access.same(at, range.last); at = access.next(at))
    elements.push(access.read(at) as T);
  return elements;
}

/** What {@link List} and {@link ForwardList} have in common. `I` is the type of their iterators. */
export abstract class LinkedList<T, I> extends Container<T, Links<T>> {
  /** @internal */
  protected constructor(doubly: boolean, values: Iterable<T> | null | undefined) {
    super(new Links(doubly));
    this[LINKS].addAll(this[LINKS].head, requireIterable(this[NAME], 'values', values ?? []));
  }

  /** The number of elements, in O(1). */
  get size(): number {
    return this[LINKS].size;
  }

  /** The position of the first element. */
  begin(): I {
    return this[LINKS].iteratorAt(this[LINKS].head.next!);
  }

  /** The position after the last element. It is valid for as long as the list lives. */
  end(): I {
    return this[LINKS].iteratorAt(this[LINKS].tail);
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    return this[LINKS].nonEmpty('front').head.next!.value;
  }

  /** Adds an element at the front. */
  pushFront(value: T): void;
  pushFront(value: T, _index?: unknown, collection?: unknown): void {
    requireOneVisited('pushFront', arguments.length, collection);
    this[LINKS].add(this[LINKS].head, value);
  }

  /** Erases the first element and returns it. Throws a `RangeError` if there is none. */
  popFront(): T {
    return this[LINKS].nonEmpty('popFront').drop(this[LINKS].head);
  }

  /** Adds elements at the front, in their order. */
  prependRange(values: Iterable<T>): void {
    this[LINKS].addAll(this[LINKS].head, requireIterable('prependRange', 'values', values));
  }

  /**
   * Replaces the elements with `count` copies of a value, or with those of `[first, last)`.
   *
   * @param values `count, value`, or `first, last`.
   */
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

  /**
   * Cuts the list to `size` elements, or fills it up with `value`.
   *
   * @param size The new number of elements.
   * @param value The value of each new element.
   */
  resize(size: number, value: T): void {
    const links = this[LINKS];
    if (size > links.size) requireLength('resize', size, MAX_MADE);
    let node = links.access.skip(
      links.head,
      Math.min(requireCount('resize', 'size', size), this.size),
    );
    links.dropBetween('resize', node, links.tail);
    while (this.size < size) node = links.add(node, value);
  }

  /**
   * Exchanges the elements of two lists. Iterators follow their elements.
   *
   * @param other Another list of the same kind.
   */
  swap(other: this): void {
    const [ours, theirs] = [this[LINKS], linksOf('swap', this, other)];
    if (ours === theirs) return;
    const aside = new Links<T>(ours.doubly);
    aside.takeAll('swap', aside.head, ours);
    ours.takeAll('swap', ours.head, theirs);
    theirs.takeAll('swap', theirs.head, aside);
  }

  /**
   * Erases the elements that equal `value`, and returns their number.
   *
   * @param value The value to look for.
   */
  remove(value: T): number {
    return this.removeIf((element) => equalTo(element, value));
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const passes = toTest('removeIf', pred);
    return this[LINKS].dropWhere((node) => passes(node.value));
  }

  /** Keeps the first of each run of equal neighbours, and returns the number erased. */
  unique(pred?: BinaryPredicate<T>): number {
    const equals = toSyncEquals<T>('unique', pred);
    return this[LINKS].dropWhere(
      (node, kept) => kept !== this[LINKS].head && equals(kept.value, node.value),
    );
  }

  /** Reverses the list. Iterators follow their elements. */
  reverse(): void {
    this[LINKS].relink(this[LINKS].nodesBetween('reverse').reverse());
  }

  /**
   * Sorts stably, in O(n log n). Iterators follow their elements. If `comp` throws, nothing
   * changes.
   */
  sort(comp?: Comparator<T>): void {
    const nodes = this[LINKS].nodesBetween('sort');
    blaming('sort', () => sortNodes(nodes, toLess('sort', comp)));
    this[LINKS].relink(nodes);
  }

  /**
   * Moves the elements of the sorted `other` into this sorted list. Of equal elements, this list's
   * come first. If `comp` throws, nothing changes.
   *
   * @param other Another list of the same kind.
   */
  merge(other: this, comp?: Comparator<T>): void {
    const [ours, theirs] = [this[LINKS], linksOf('merge', this, other)];
    const less = toLess('merge', comp);
    if (ours === theirs) return;
    const nodes = ours.nodesBetween('merge').concat(theirs.nodesBetween('merge'));
    const merged = nodes.slice();
    blaming('merge', () => mergeNodes(nodes, merged, 0, ours.size, nodes.length, less));
    ours.takeAll('merge', ours.head, theirs);
    this[LINKS].relink(merged);
  }

  /** Gives the elements from first to last. */
  *[Symbol.iterator](): IterableIterator<T> {
    const { head, tail, access } = this[LINKS];
    for (let node = head.next!; node !== tail; node = access.next(node)) yield node.value;
  }

  /** @internal */
  [COPY](copy: Copier): this {
    const links = new Links<T>(this[LINKS].doubly);
    links.addAll(
      links.head,
      this[LINKS].nodesBetween('clone').map((node) => copy(node.value)),
    );
    return twinOf(this, links, copy);
  }

  /**
   * A property, so that a reactive proxy wraps the nodes, and sees the writes of iterators too.
   *
   * @internal
   */
  get [LINKS](): Links<T> {
    return this[VAULT].state;
  }

  /** @internal */
  [EDITOR](name: string): Editor {
    return new ListEditor(name, this[LINKS]);
  }

  /** @internal */
  get [NAME](): string {
    return this[LINKS].doubly ? 'List' : 'ForwardList';
  }
}

/** The links of the list that another is given to work with, which must be of its kind. */
export function linksOf<T>(name: string, list: LinkedList<T, unknown>, other: unknown): Links<T> {
  if (other instanceof LinkedList && other[LINKS].doubly === list[LINKS].doubly)
    return other[LINKS];
  throw new TypeError(`${name}: other must be a ${list[NAME]}, not ${describe(other)}`);
}
