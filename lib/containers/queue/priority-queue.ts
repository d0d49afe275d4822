import type { Comparator } from '../../functional/callbacks.js';
import { NAME } from '../../iterator/describe.js';
import { requireOneValue } from '../arguments.js';
import { SealedContainer } from '../container.js';
import { requireSeed } from '../keys.js';
import { Heap } from './heap.js';
import { Priorities, valueOf } from './priorities.js';

/**
 * `std::priority_queue`: its top is the greatest value or, with `greater`, the least. Tied values
 * come out in the order that libstdc++ gives. With `by(key)`, a key is read once, on `push`.
 *
 * It is iterable, in no stated order, and is no range.
 *
 * @example
 * const queue = new PriorityQueue<[number, string]>([[2, 'b'], [3, 'c']], greater);
 * queue.push([1, 'a']);
 * [queue.pop(), queue.top()]; // => [[1, 'a'], [2, 'b']]
 */
export class PriorityQueue<T> extends SealedContainer<T, Heap> {
  private readonly priorities: Priorities;
  private readonly comp: Comparator<T> | undefined;

  /** Takes O(n). */
  constructor(values?: Iterable<T> | null, comp?: Comparator<T>) {
    const priorities = Object.seal(new Priorities(comp));
    super(new Heap(priorities));
    this.priorities = priorities;
    this.comp = comp;
    const heap = this.state;
    for (const value of requireSeed('PriorityQueue', values)) heap.append(this.elementFor(value));
    heap.arrange();
  }

  get size(): number {
    return this.state.size;
  }

  /** The value that `pop` would give. Throws a `RangeError` if there is none. */
  top(): T {
    if (this.size === 0) throw this.nothingFor('top');
    return valueOf(this.state.at(0)) as T;
  }

  /** Adds a value, in O(log n). */
  push(value: T): void {
    requireOneValue('push', arguments.length);
    this.edited(this.state.push('push', this.elementFor(value)));
  }

  /** Erases the top value and returns it, in O(log n). Throws a `RangeError` if there is none. */
  pop(): T {
    if (this.size === 0) throw this.nothingFor('pop');
    const heap = this.state;
    const top = valueOf(heap.at(0)) as T; // first, so that it is fetched during the sift
    heap.pop('pop');
    return this.edited(top);
  }

  /** `push` and then `pop`, in one step that happens whole or not at all. */
  pushPop(value: T): T {
    return this.state.pushAnd(this.elementFor(value), () => this.pop());
  }

  /** Erases every value. */
  clear(): void {
    this.edited(this.state.clear());
  }

  /** An independent queue, from which the same values come out in the same order. */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(undefined, this.comp);
    copy.priorities.resume(this.priorities);
    this.state.copyTo(copy.state);
    return copy;
  }

  /** Gives the values in no stated order. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.size; i++) yield valueOf(this.state.at(i)) as T;
  }

  /** @internal */
  get [NAME](): string {
    return 'PriorityQueue';
  }

  private elementFor(value: T): unknown {
    const element = this.priorities.elementFor(value);
    if (this.size === 0) this.priorities.requireOrder(element);
    return element;
  }
}
