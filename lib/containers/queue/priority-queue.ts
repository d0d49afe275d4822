import type { Comparator } from '../../functional/callbacks.js';
import { keysOf, orderOf } from '../../functional/comparator.js';
import { directionOf } from '../../functional/directions.js';
import { blaming } from '../../functional/order.js';
import type { Unary } from '../../functional/operations.js';
import { NAME } from '../../iterator/describe.js';
import { requireLength } from '../../iterator/limits.js';
import { requireOneValue } from '../arguments.js';
import { Container, EDITED, nothingFor, twinOf, VAULT } from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { requireSeed } from '../keys.js';
import { GeneralHeap } from './general-heap.js';
import type { Heap } from './heap.js';
import { numberHeap } from './number-heap.js';

interface QueueState {
  heap: Heap;
  readonly firstKey: Unary | undefined;
}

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
export class PriorityQueue<T> extends Container<T, QueueState, PriorityQueue<T>> {
  /**
   * Takes O(n).
   *
   * @param values The values to start with. By default, none.
   */
  constructor(values?: Iterable<T> | null, comp?: Comparator<T>) {
    super({ heap: emptyHeap(comp), firstKey: keysOf(comp)?.[0].key });
    const state = stateOf(this);
    for (const value of requireSeed('PriorityQueue', values))
      requireLength('PriorityQueue', append('PriorityQueue', state, value).size);
    blaming('PriorityQueue', () => state.heap.arrange());
  }

  get size(): number {
    return stateOf(this).heap.size;
  }

  override empty(): boolean {
    return stateOf(this).heap.size === 0;
  }

  /** The value that `pop` would give. Throws a `RangeError` if there is none. */
  top(): T {
    const { heap } = stateOf(this);
    if (heap.size === 0) throw nothingFor('top', this);
    return heap.at(0) as T;
  }

  /** Adds a value, in O(log n). */
  push(value: T): void {
    requireOneValue('push', arguments.length);
    append('push', stateOf(this), value).rise();
    this[EDITED] = true;
  }

  /** Erases the top value and returns it, in O(log n). Throws a `RangeError` if there is none. */
  pop(): T {
    const { heap } = stateOf(this);
    if (heap.size === 0) throw nothingFor('pop', this);
    const top = heap.pop() as T;
    this[EDITED] = true;
    return top;
  }

  /** `push` and then `pop`, in one step that happens whole or not at all. */
  pushPop(value: T): T {
    requireOneValue('pushPop', arguments.length);
    const heap = append('pushPop', stateOf(this), value);
    heap.rise();
    const top = heap.popOrUndoPush() as T;
    this[EDITED] = true;
    return top;
  }

  /** Erases every value. */
  clear(): void {
    stateOf(this).heap.clear();
    this[EDITED] = true;
  }

  /** Gives the values in no stated order. After an edit it goes on by index, as an array's does. */
  *[Symbol.iterator](): IterableIterator<T> {
    const state = stateOf(this);
    for (let i = 0; i < state.heap.size; i++) yield state.heap.at(i) as T;
  }

  /** @internal */
  [COPY](copy: Copier): this {
    const { heap, firstKey } = stateOf(this);
    return twinOf(this, { heap: heap.clone(copy), firstKey }, copy);
  }

  /** @internal */
  get [NAME](): string {
    return 'PriorityQueue';
  }
}

function stateOf(queue: Container<unknown, QueueState, unknown>): QueueState {
  void queue[EDITED];
  return queue[VAULT].state;
}

function append(name: string, state: QueueState, value: unknown): Heap {
  const { firstKey } = state;
  const key = firstKey === undefined ? value : firstKey(value);
  while (!state.heap.append(name, value, key)) state.heap = state.heap.widenedFor(key);
  return state.heap;
}
