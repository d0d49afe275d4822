import { requireIterable } from '../../iterator/checks.js';
import { LinkedList, LINKS, linksOf, type ListValues, valuesOf } from './linked-list.js';
import type { Links } from './links.js';
import type { ForwardListIterator } from './node-iterator.js';
import type { ListNode } from './nodes.js';

/**
 * A singly linked list with the members of `std::forward_list`: a forward range. A node does not
 * know the one before it, so each edit happens after a position.
 *
 * @example
 * const list = new ForwardList([1, 3]);
 * list.insertAfter(list.begin(), 2);
 * [...list]; // => [1, 2, 3]
 */
export class ForwardList<T> extends LinkedList<T, ForwardListIterator<T>> {
  /** @param values The elements to start with. By default, none. */
  constructor(values?: Iterable<T> | null) {
    super(false, values);
  }

  /** The position to give for an edit at the front. It has no element. */
  beforeBegin(): ForwardListIterator<T> {
    return this[LINKS].iteratorAt(this[LINKS].head);
  }

  /**
   * Inserts a value, `count` copies of one, or the elements of `[first, last)` after `pos`.
   *
   * @param values `value`, or `count, value`, or `first, last`.
   * @returns The position of the last new element, or `pos` if there is none.
   */
  insertAfter(
    pos: ForwardListIterator<T>,
    ...values: [value: T] | ListValues<T>
  ): ForwardListIterator<T> {
    const before = anchor('insertAfter', this[LINKS], pos);
    return this[LINKS].iteratorAt(this[LINKS].addAll(before, valuesOf('insertAfter', values)));
  }

  /** As {@link insertAfter}, for the elements of an iterable. */
  insertRangeAfter(pos: ForwardListIterator<T>, values: Iterable<T>): ForwardListIterator<T> {
    const before = anchor('insertRangeAfter', this[LINKS], pos);
    return this[LINKS].iteratorAt(
      this[LINKS].addAll(before, requireIterable('insertRangeAfter', 'values', values)),
    );
  }

  /**
   * Erases the element after `pos`, or all that lie strictly between `pos` and `last`.
   *
   * @param pos The position before the first element to erase.
   * @param last The position after the last to erase. Without it, one is erased.
   * @returns The position after the elements erased.
   */
  eraseAfter(pos: ForwardListIterator<T>, last?: ForwardListIterator<T>): ForwardListIterator<T> {
    const [before, stop] = stretchAfter('eraseAfter', this[LINKS], pos, last);
    if (before !== stop) this[LINKS].dropBetween('eraseAfter', before, stop);
    return this[LINKS].iteratorAt(stop);
  }

  /**
   * Moves elements of `other` to after `pos`: all of them, the one after `first`, or those strictly
   * between `first` and `last`. Iterators follow their elements.
   *
   * @param other The list that gives up the elements. It may be this one, if not all are moved.
   * @param first The position in `other` before the first element to move. Without it, all move.
   * @param last The position in `other` after the last to move. Without it, one moves.
   * @complexity One step per element moved.
   */
  spliceAfter(
    pos: ForwardListIterator<T>,
    other: ForwardList<T>,
    first?: ForwardListIterator<T>,
    last?: ForwardListIterator<T>,
  ): void {
    const target = anchor('spliceAfter', this[LINKS], pos);
    const from = linksOf('spliceAfter', this, other);
    if (first === undefined) this[LINKS].takeAll('spliceAfter', target, from);
    else {
      const [before, stop] = stretchAfter('spliceAfter', from, first, last);
      if (before !== stop) this[LINKS].take('spliceAfter', target, from, before, stop);
    }
  }
}

function anchor<T>(name: string, links: Links<T>, pos: unknown): ListNode<T> {
  const node = links.nodeOf(name, 'pos', pos);
  if (node !== links.tail) return node;
  throw new RangeError(`${name}: nothing comes after end(); pass the position of an element`);
}

/** The nodes on either side of `(pos, last)`, or of the element after `pos`. */
function stretchAfter<T>(
  name: string,
  links: Links<T>,
  pos: unknown,
  last: unknown,
): [ListNode<T>, ListNode<T>] {
  const start = links.nodeOf(name, 'pos', pos);
  if (last !== undefined && links.nodeOf(name, 'last', last) === start) return [start, start];
  const before = anchor(name, links, pos);
  const stop = last === undefined ? before.next!.next : links.nodeOf(name, 'last', last);
  if (stop) return [before, stop];
  throw new RangeError(`${name}: no element comes after that position`);
}
