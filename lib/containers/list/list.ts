import { requireIterable } from '../../iterator/checks.js';
import { rbegin, rend, type ReverseIterator } from '../../sources/reverse-iterator.js';
import { requireOneVisited } from '../arguments.js';
import { LinkedList, LINKS, linksOf, type ListValues, valuesOf } from './linked-list.js';
import type { Links } from './links.js';
import type { ListIterator } from './node-iterator.js';
import type { ListNode } from './nodes.js';

/**
 * A doubly linked list with the members of `std::list`: a bidirectional range.
 *
 * @example
 * const list = new List([1, 3]);
 * list.insert(list.begin().next(), 2);
 * [...list]; // => [1, 2, 3]
 */
export class List<T> extends LinkedList<T, ListIterator<T>> {
  /** @param values The elements to start with. By default, none. */
  constructor(values?: Iterable<T> | null) {
    super(true, values);
  }

  /** The position of the last element, walking backwards. */
  rbegin(): ReverseIterator<ListIterator<T>> {
    return rbegin<List<T>>(this);
  }

  /** The position where a backward walk ends. */
  rend(): ReverseIterator<ListIterator<T>> {
    return rend<List<T>>(this);
  }

  /** The last element. Throws a `RangeError` if there is none. */
  back(): T {
    return this[LINKS].nonEmpty('back').tail.prev!.value;
  }

  /** Adds an element at the back. */
  pushBack(value: T): void;
  pushBack(value: T, _index?: unknown, collection?: unknown): void {
    requireOneVisited('pushBack', arguments.length, collection);
    this[LINKS].add(this[LINKS].tail.prev!, value);
  }

  /** Erases the last element and returns it. Throws a `RangeError` if there is none. */
  popBack(): T {
    return this[LINKS].nonEmpty('popBack').drop(this[LINKS].tail.prev!.prev!);
  }

  /** Adds elements at the back. */
  appendRange(values: Iterable<T>): void {
    this.insertRange(this.end(), requireIterable('appendRange', 'values', values));
  }

  /**
   * Inserts a value, `count` copies of one, or the elements of `[first, last)` before `pos`.
   *
   * @param values `value`, or `count, value`, or `first, last`.
   * @returns The position of the first new element, or `pos` if there is none.
   */
  insert(pos: ListIterator<T>, ...values: [value: T] | ListValues<T>): ListIterator<T> {
    this[LINKS].nodeOf('insert', 'pos', pos); // before single-pass values are used up
    return this.insertRange(pos, valuesOf('insert', values));
  }

  /** As {@link insert}, for the elements of an iterable. */
  insertRange(pos: ListIterator<T>, values: Iterable<T>): ListIterator<T> {
    const before = this[LINKS].nodeOf('insertRange', 'pos', pos).prev!;
    this[LINKS].addAll(before, requireIterable('insertRange', 'values', values));
    return this[LINKS].iteratorAt(before.next!);
  }

  /**
   * Erases the one element at `first`, as in C++, or those of `[first, last)`. The free function
   * {@link erase}, given one iterator, cuts from there to the end instead.
   *
   * @returns The position after the elements erased.
   */
  erase(first: ListIterator<T>, last?: ListIterator<T>): ListIterator<T> {
    const [before, stop] = stretch('erase', this[LINKS], first, last);
    this[LINKS].dropBetween('erase', before, stop);
    return this[LINKS].iteratorAt(stop);
  }

  /**
   * Moves elements of `other` to before `pos`: all of them, the one at `first`, or those of
   * `[first, last)`. Iterators follow their elements.
   *
   * @param other The list that gives up the elements. It may be this one, if not all are moved.
   * @param first The position in `other` of the first element to move. Without it, all move.
   * @param last The position in `other` after the last to move. Without it, one moves.
   * @complexity O(1) for all or one; one step per element of `[first, last)`.
   */
  splice(
    pos: ListIterator<T>,
    other: List<T>,
    first?: ListIterator<T>,
    last?: ListIterator<T>,
  ): void {
    const target = this[LINKS].nodeOf('splice', 'pos', pos).prev!;
    const from = linksOf('splice', this, other);
    if (first === undefined) this[LINKS].takeAll('splice', target, from);
    else this[LINKS].take('splice', target, from, ...stretch('splice', from, first, last));
  }
}

/** The nodes on either side of `[first, last)`, or of the element at `first`. */
function stretch<T>(
  name: string,
  links: Links<T>,
  first: unknown,
  last: unknown,
): [ListNode<T>, ListNode<T>] {
  const node = links.nodeOf(name, 'first', first);
  const stop = last === undefined ? node.next : links.nodeOf(name, 'last', last);
  if (stop) return [node.prev!, stop];
  throw new RangeError(`${name}: first is at the end of the list, not at an element`);
}
