import { describe } from '../../iterator/describe.js';
import { BidiNodeIterator, NodeIterator } from './node-iterator.js';
import { type Chain, Deed, Node, NodeAccess } from './nodes.js';

/**
 * All the pointer work of both lists. A stretch of nodes is given as `(before, stop)`, the nodes on
 * either side of it, since a singly linked list can only change what follows a node.
 */
export class Links<T> implements Chain<T> {
  readonly head: Node<T> = new Node(undefined as T, new Deed(this));
  readonly tail: Node<T> = new Node(undefined as T, this.head.deed);
  readonly access: NodeAccess<T>;
  size = 0;
  private deed: Deed<T> = new Deed(this);

  constructor(readonly doubly: boolean) {
    this.access = new NodeAccess(doubly ? BidiNodeIterator : NodeIterator);
    this.join(this.head, this.tail);
  }

  /** The node of an iterator, which must be in this list. */
  nodeOf(name: string, label: string, it: unknown): Node<T> {
    if (!(it instanceof NodeIterator)) {
      throw new TypeError(`${name}: ${label} must be an iterator of the list, not ${describe(it)}`);
    }
    if (it.chain(name) === this) return it.node;
    throw new RangeError(`${name}: ${label} belongs to another list`);
  }

  iteratorAt<I>(node: Node<T>): I {
    return this.access.iteratorAt(node) as I;
  }

  nonEmpty(name: string): this {
    if (this.size > 0) return this;
    throw new RangeError(`${name}: the list is empty; check size first`);
  }

  /** The node before `node`. In a singly linked list, that takes a walk. */
  before(node: Node<T>): Node<T> {
    let before = node.prev ?? this.head;
    while (before.next !== node) before = this.access.next(before);
    return before;
  }

  between(name: string, before = this.head, stop = this.tail): Node<T>[] {
    const nodes: Node<T>[] = [];
    for (let node = before.next; node !== stop; node = node.next) {
      if (!node) throw new RangeError(`${name}: last comes before first; swap them`);
      nodes.push(node);
    }
    return nodes;
  }

  /** Gives the new node. */
  add(before: Node<T>, value: T): Node<T> {
    const node = new Node(value, this.deed);
    this.join(node, before.next!);
    this.join(before, node);
    this.size++;
    return node;
  }

  /** Gives the last new node, or `before`. `values` is read first, as it may be this very list. */
  addAll(before: Node<T>, values: Iterable<T>): Node<T> {
    for (const value of Array.from(values)) before = this.add(before, value);
    return before;
  }

  /** Erases the node after `before`, and gives its value. */
  drop(before: Node<T>): T {
    const node = before.next!;
    this.join(before, node.next!);
    node.deed = node.next = node.prev = undefined;
    this.size--;
    return node.value;
  }

  dropBetween(name: string, before: Node<T>, stop: Node<T>): void {
    for (let n = this.between(name, before, stop).length; n > 0; n--) this.drop(before);
  }

  /** Gives the number erased. */
  dropWhere(unwanted: (node: Node<T>, before: Node<T>) => unknown): number {
    const { size } = this;
    for (let kept = this.head; kept.next !== this.tail;) {
      const node = this.access.next(kept);
      if (unwanted(node, kept)) this.drop(kept);
      else kept = node;
    }
    return size - this.size;
  }

  /** Puts all the nodes in a new order. */
  relink(nodes: Node<T>[]): void {
    if (nodes.length !== this.size || nodes.some((node) => node.chain !== this)) {
      throw new RangeError('a list changed while it was being ordered; comp must leave it alone');
    }
    this.thread(this.head, nodes, this.tail);
  }

  /** Moves a stretch of `from` to after `target`. */
  take(name: string, target: Node<T>, from: Links<T>, before: Node<T>, stop: Node<T>): void {
    const nodes = from.between(name, before, stop);
    if (target === before || target === nodes.at(-1)) return;
    if (nodes.includes(target)) throw new RangeError(`${name}: pos is among the elements to move`);
    from.join(before, stop);
    from.size -= nodes.length;
    this.size += nodes.length;
    this.thread(target, nodes, target.next!);
  }

  /** Moves all of `from` to after `target`, without a visit to its nodes if it is doubly linked. */
  takeAll(name: string, target: Node<T>, from: Links<T>): void {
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
  private thread(before: Node<T>, nodes: Node<T>[], stop: Node<T>): void {
    for (const node of nodes) {
      node.deed = this.deed;
      this.join(before, node);
      before = node;
    }
    this.join(before, stop);
  }

  private join(left: Node<T>, right: Node<T>): void {
    left.next = right;
    if (this.doubly) right.prev = left;
  }
}
