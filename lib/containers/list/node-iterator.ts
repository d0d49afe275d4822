import { LISTS } from '../../engine/lanes.js';
import { LOCATE, type Place } from '../../engine/place.js';
import { twoContainers } from '../../iterator/checks.js';
import { describe } from '../../iterator/describe.js';
import { Position } from '../../iterator/position.js';
import { ERASED } from '../../sources/pinning.js';
import type { Chain, ListNode } from './nodes.js';

/** A position in a {@link ForwardList}. It stays valid until its own element is erased. */
export interface ForwardListIterator<T> {
  readonly multiPass: true;
  /** The element here. */
  read(): T;
  /** Replaces the element here. */
  write: (value: T) => void;
  /** The following position. */
  next(): this;
  /** Whether `other` is the same position. Throws a `RangeError` if it is in another list. */
  equals(other: ForwardListIterator<T>): boolean;
}

/** A position in a {@link List}. It stays valid until its own element is erased. */
export interface ListIterator<T> extends ForwardListIterator<T> {
  /** The preceding position. */
  prev(): this;
}

export class NodeIterator<T> extends Position implements ForwardListIterator<T> {
  constructor(readonly node: ListNode<T>) {
    super();
  }

  get multiPass(): true {
    return true;
  }
  read(): T {
    return this.element('read').value;
  }
  write(value: T): void {
    this.element('write').value = value;
  }
  next(): this {
    const { tail, access } = this.chain('next');
    if (this.node === tail) throw new RangeError('next: the iterator is at the end of its list');
    return access.iteratorAt(this.node.next!) as this;
  }
  equals(other: ForwardListIterator<T>): boolean {
    if (other instanceof NodeIterator && other.chain('equals') === this.chain('equals')) {
      return other.node === this.node;
    }
    throw twoContainers('equals');
  }
  toString(): string {
    const { chain, value } = this.node;
    if (!chain) return 'ListIterator(erased)';
    if (this.node === chain.head) return 'ListIterator(before begin)';
    return `ListIterator(${this.node === chain.tail ? 'end' : describe(value)})`;
  }

  get [ERASED](): boolean {
    return this.node.chain === undefined;
  }

  [LOCATE](name: string): Place<T, ListNode<T>> {
    const chain = this.chain(name);
    const { access, head, tail } = chain;
    if (this.node === head) throw new RangeError(`${name}: beforeBegin() is outside the list`);
    return {
      container: chain,
      access,
      lane: LISTS,
      start: head.next!,
      cursor: this.node,
      end: tail,
    };
  }

  chain(name: string): Chain<T> {
    const { chain } = this.node;
    if (chain) return chain;
    throw new RangeError(
      `${name}: the iterator's element was erased; use the one that erase returns`,
    );
  }

  private element(name: string): ListNode<T> {
    const { head, tail } = this.chain(name);
    if (this.node !== head && this.node !== tail) return this.node;
    throw new RangeError(`${name}: the iterator is at an end of its list, not at an element`);
  }
}

export class BidiNodeIterator<T> extends NodeIterator<T> implements ListIterator<T> {
  prev(): this {
    const { head, access } = this.chain('prev');
    if (this.node.prev !== head) return access.iteratorAt(this.node.prev!) as this;
    throw new RangeError('prev: the iterator is at the start of its list');
  }
}
