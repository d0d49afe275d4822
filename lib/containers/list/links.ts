import { describe } from '../../iterator/describe.js';
import { BidiNodeIterator, NodeIterator } from './node-iterator.js';
import { type Chain, Deed, ListNode, NodeAccess } from './nodes.js';

/**
 * All the pointer work of both lists. A stretch of nodes is given as `(before, stop)`, the nodes on
 * either side of it, since a singly linked list can only change what follows a node.
 */
export class Links<T> implements Chain<T> {
  readonly head: ListNode<T> = new ListNode(undefined as T, new Deed(this));
  readonly tail: ListNode<T> = new ListNode(undefined as T, this.head.deed);
  readonly access: NodeAccess<T>;
  size = 0;
  private deed: Deed<T> = new Deed(this);

  constructor(readonly doubly: boolean) {
    this.access = new NodeAccess(doubly ? BidiNodeIterator : NodeIterator);
    this.join(this.head, this.tail);
  }

  /** The node of an iterator, which must be in this list. */
  nodeOf(name: string, label: string, it: unknown): ListNode<T> {
    if (!(it instanceof NodeIterator)) {
      throw new TypeError(`${name}: ${label} must be an iterator of the list, not ${describe(it)}`);
    }
    if (it.chain(name) === this) return it.node;
    throw new RangeError(`${name}: ${label} belongs to another list`);
  }

  iteratorAt<I>(node: ListNode<T>): I {
    return this.access.iteratorAt(node) as I;
  }

  nonEmpty(name: string): this {
    if (this.size > 0) return this;
    throw new RangeError(`${name}: the list is empty; check size first`);
  }

  /** The node before `node`. In a singly linked list, that takes a walk. */
  before(node: ListNode<T>): ListNode<T> {
    let before = node.prev ?? this.head;
    while (before.next !== node) before = this.access.next(before);
    return before;
  }

  nodesBetween(name: string, before = this.head, stop = this.tail): ListNode<T>[] {
    const nodes: ListNode<T>[] = [];
    for (let node = before.next; node !== stop; node = node.next) {
      if (!node) throw new RangeError(`${name}: last comes before first; swap them`);
      nodes.push(node);
    }
    return nodes;
  }

  /** Gives the new node. */
  add(before: ListNode<T>, value: T): ListNode<T> {
    const node = new ListNode(value, this.deed);
    this.join(node, before.next!);
    this.join(before, node);
    this.size++;
    return node;
  }

  /** Gives the last new node, or `before`. `values` is read first, as it may be this very list. */
  addAll(before: ListNode<T>, values: Iterable<T>): ListNode<T> {
    for (const value of Array.from(values)) before = this.add(before, value);
    return before;
  }

  /** Erases the node after `before`, and gives its value. */
  drop(before: ListNode<T>): T {
    const node = before.next!;
    this.join(before, node.next!);
    node.deed = node.next = node.prev = undefined;
    this.size--;
    return node.value;
  }

  dropBetween(name: string, before: ListNode<T>, stop: ListNode<T>): void {
    for (let n = this.nodesBetween(name, before, stop).length; n > 0; n--) this.drop(before);
  }

  /** Gives the number erased. */
  dropWhere(unwanted: (node: ListNode<T>, before: ListNode<T>) => unknown): number {
    const { size } = this;
    for (let kept = this.head; kept.next !== this.tail;) {
      const node = this.access.next(kept);
      if (unwanted(node, kept)) this.drop(kept);
      else kept = node;
    }
    return size - this.size;
  }

  /** Puts all the nodes in a new order. */
  relink(nodes: ListNode<T>[]): void {
    if (nodes.length !== this.size || nodes.some((node) => node.chain !== this)) {
      throw new RangeError('a list changed while it was being ordered; comp must leave it alone');
    }
    this.thread(this.head, nodes, this.tail);
  }

  /** Moves a stretch of `from` to after `target`. */
  take(
    name: string,
    target: ListNode<T>,
    from: Links<T>,
    before: ListNode<T>,
    stop: ListNode<T>,
  ): void {
    const nodes = from.nodesBetween(name, before, stop);
    if (target === before || target === nodes.at(-1)) return;
    if (nodes.includes(target)) throw new RangeError(`${name}: pos is among the elements to move`);
    from.join(before, stop);
    from.size -= nodes.length;
    this.size += nodes.length;
    this.thread(target, nodes, target.next!);
  }

  /** Moves all of `from` to after `target`, without a visit to its nodes if it is doubly linked. */
  takeAll(name: string, target: ListNode<T>, from: Links<T>): void {
    if (from === this) throw new RangeError(`${name}: other must be another list`);
    if (from.size === 0) return;
    this.join(from.before(from.tail), target.next!);
    this.join(target, from.head.next!);
    this.size += from.size;
    from.deed.successor = this.deed;
    from.deed = new Deed(from);
    from.size = 0;
    from.join(from.head, from.tail);
  }

  /** Links `nodes` in that order between two others. */
  private thread(before: ListNode<T>, nodes: ListNode<T>[], stop: ListNode<T>): void {
    for (const node of nodes) {
      node.deed = this.deed;
      this.join(before, node);
      before = node;
    }
    this.join(before, stop);
  }

  private join(left: ListNode<T>, right: ListNode<T>): void {
    left.next = right;
    if (this.doubly) right.prev = left;
  }
}
