// The nodes of both lists. A chain runs from a `head` to a `tail`, neither of which holds a value.
import { WalkAccess } from '../../engine/access.js';

/** Says which list a node is in. Nodes share a deed, so a whole list changes hands in O(1). */
export class Deed<T> {
  /** The deed that took this one's place. */
  successor: Deed<T> | undefined = undefined;

  constructor(public chain: Chain<T> | undefined) {}
}

/** What an iterator needs to know of its list. */
export interface Chain<T> {
  readonly head: ListNode<T>;
  readonly tail: ListNode<T>;
  readonly access: NodeAccess<T>;
}

export class ListNode<T> {
  next: ListNode<T> | undefined = undefined;
  /** Never set in a `ForwardList`. */
  prev: ListNode<T> | undefined = undefined;

  constructor(
    public value: T,
    public deed: Deed<T> | undefined,
  ) {}

  /** Undefined once the node is erased. */
  get chain(): Chain<T> | undefined {
    while (this.deed?.successor) {
      this.deed.successor = this.deed.successor.successor ?? this.deed.successor; // a shorter way next time
      this.deed = this.deed.successor;
    }
    return this.deed?.chain;
  }
}

export class NodeAccess<T> extends WalkAccess<T, ListNode<T>> {
  constructor(private readonly Iterator: new <U>(node: ListNode<U>) => unknown) {
    super();
  }
  iteratorAt(node: ListNode<T>): unknown {
    return new this.Iterator(node);
  }
  read(node: ListNode<T>): T {
    return node.value;
  }
  write(node: ListNode<T>, value: T): void {
    node.value = value;
  }
  next(node: ListNode<T>): ListNode<T> {
    return node.next ?? lostTheWay();
  }
  prev(node: ListNode<T>): ListNode<T> {
    return node.prev ?? lostTheWay();
  }
}

function lostTheWay(): never {
  throw new RangeError('a list lost a node that was being walked; erase it after the walk');
}
