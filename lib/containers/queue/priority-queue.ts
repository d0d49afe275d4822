import { type Copier, COPY, same } from '../copier.js';
import type { Comparator } from '../../functional/callbacks.js';
import { keysOf, orderOf } from '../../functional/comparator.js';
import { directionOf } from '../../functional/directions.js';
import type { Unary } from '../../functional/operations.js';
import { NAME } from '../../iterator/describe.js';
import { requireOneValue } from '../arguments.js';
import { SealedContainer } from '../container.js';
import { requireSeed } from '../keys.js';
import { GeneralHeap } from './general-heap.js';
import type { Heap } from './heap.js';
import { numberHeap } from './number-heap.js';

function emptyHeap(comp: unknown): Heap {
  const direction = directionOf(orderOf('PriorityQueue', comp).fn);
  return direction ? numberHeap(comp, direction[0] < 0) : new GeneralHeap(comp);
}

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
export class PriorityQueue<T> extends SealedContainer<T, { heap: Heap }> {
  private firstKey: Unary | undefined;

  /** Takes O(n). */
  constructor(values?: Iterable<T> | null, comp?: Comparator<T>) {
    super({ heap: emptyHeap(comp) });
    this.firstKey = keysOf(comp)?.[0].key;
    for (const value of requireSeed('PriorityQueue', values)) this.append('PriorityQueue', value);
    this.state.heap.arrange();
  }

  get size(): number {
    return this.state.heap.size;
  }

  /** The value that `pop` would give. Throws a `RangeError` if there is none. */
  top(): T {
    if (this.size === 0) throw this.nothingFor('top');
    return this.state.heap.at(0) as T;
  }

  /** Adds a value, in O(log n). */
  push(value: T): void {
    requireOneValue('push', arguments.length);
    this.edited(this.append('push', value).rise());
  }

  /** Erases the top value and returns it, in O(log n). Throws a `RangeError` if there is none. */
  pop(): T {
    if (this.size === 0) throw this.nothingFor('pop');
    return this.edited(this.state.heap.pop() as T);
  }

  /** `push` and then `pop`, in one step that happens whole or not at all. */
  pushPop(value: T): T {
    const heap = this.append('pushPop', value);
    heap.rise();
    return this.edited(heap.popOrUndoPush() as T);
  }

  /** Erases every value. */
  clear(): void {
    this.edited(this.state.heap.clear());
  }

  /** An independent queue, from which the same values come out in the same order. */
  clone(): PriorityQueue<T> {
    return this[COPY](same) as PriorityQueue<T>;
  }

  /** Gives the values in no stated order. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.size; i++) yield this.state.heap.at(i) as T;
  }

  /** @internal */
  [COPY](copy: Copier): unknown {
    const queue = new PriorityQueue<T>();
    queue.firstKey = this.firstKey;
    queue.state.heap = this.state.heap.clone(copy);
    return queue;
  }

  /** @internal */
  get [NAME](): string {
    return 'PriorityQueue';
  }

  private append(name: string, value: T): Heap {
    const { firstKey, state } = this;
    const key = firstKey === undefined ? value : firstKey(value);
    while (!state.heap.append(name, value, key)) state.heap = state.heap.widenedFor(key);
    return state.heap;
  }
}
