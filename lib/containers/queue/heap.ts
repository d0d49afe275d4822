// A heap whose order is mostly that of numbers in a typed array, so that a sift seldom has to look
// at an element. To the library's sifts, an element is its index.
import { IndexAccess } from '../../engine/access.js';
import { copies } from '../../engine/copies.js';
import type { Less } from '../../functional/operations.js';
import { changedMeanwhile } from '../keys.js';
import type { Priorities } from './priorities.js';
import { sifts } from './sifts.js';
import { Values } from './values.js';

/** Where the element stands that a sift is placing. The heap starts after it. */
const HELD = 0;
const TOP = 1;
/** V8 keeps a typed array of this size in its own heap, where it is much cheaper to make. */
const MIN_CAPACITY = 8;

const siftsCopy = copies(sifts, 2);
const byRank = siftsCopy(0)();
const byElement = siftsCopy(1)();

function orderOfRanks(heap: Heap): Less<number> {
  return (i, j) => heap.ranks[i] < heap.ranks[j];
}

function orderOfElements(heap: Heap, priorities: Priorities): Less<number> {
  return (i, j) => {
    const { ranks, elements } = heap;
    const gap = ranks[i] - ranks[j];
    return Math.abs(gap) > 0
      ? gap < 0
      : priorities.precedes(elements[i], ranks[i], elements[j], ranks[j]) === true;
  };
}

export class Heap extends IndexAccess<number> {
  size = 0;
  ranks: Float64Array = new Float64Array(MIN_CAPACITY);
  readonly elements: unknown[] = [undefined];
  /** Where the latest write went, which after a sift is where it left its element. */
  written = TOP;
  /** Whether the user's comparator may be running. */
  private busy = false;
  private readonly rankOrder = orderOfRanks(this);
  private readonly elementOrder: Less<number>;
  private readonly values: Values;

  constructor(private readonly priorities: Priorities) {
    super();
    this.elementOrder = orderOfElements(this, priorities);
    this.values = new Values(this, priorities.order);
  }

  read(index: number): number {
    return index;
  }
  write(to: number, from: number): void {
    this.ranks[to] = this.ranks[from];
    this.elements[to] = this.elements[from];
    this.written = to;
  }
  declare iteratorAt: never;

  at(offset: number): unknown {
    return this.elements[TOP + offset];
  }

  /** Adds the element that has just been ranked at the end, and leaves the order to the caller. */
  append(element: unknown): void {
    if (++this.size === this.ranks.length) this.resize();
    this.ranks[this.size] = this.priorities.rank;
    this.elements.push(element);
  }

  /** Makes a heap of the elements appended. */
  arrange(): void {
    for (let node = this.size >> 1; node >= TOP; node--) {
      this.write(HELD, node);
      this.siftDown(TOP + this.size, node, HELD);
    }
    this.elements[HELD] = undefined;
  }

  push(name: string, element: unknown): void {
    if (this.busy === true) throw changedMeanwhile(name);
    this.append(element);
    this.write(HELD, this.size);
    if (this.priorities.ranksSayAll === true)
      byRank.up(this, TOP, TOP, this.size, HELD, this.rankOrder);
    else this.pushByElement();
    this.elements[HELD] = undefined;
  }

  pop(name: string): void {
    if (this.busy === true) throw changedMeanwhile(name);
    if (this.priorities.ranksSayAll === true)
      byRank.down(this, TOP, this.size, TOP, this.size, this.rankOrder);
    else this.popByElement();
    this.dropLast();
  }

  /** Runs `pop` after a `push`, which is taken back if that throws. */
  pushAnd<R>(element: unknown, pop: () => R): R {
    this.push('pushPop', element);
    const place = this.written;
    try {
      return pop();
    } catch (error) {
      this.undoPush(place);
      throw error;
    }
  }

  clear(): void {
    if (this.busy) throw changedMeanwhile('clear');
    this.size = 0;
    this.resize();
  }

  copyTo(other: Heap): void {
    other.size = this.size;
    other.ranks = this.ranks.slice();
    for (let i = TOP; i <= this.size; i++) other.elements.push(this.elements[i]);
  }

  private pushByElement(): void {
    this.busy = true;
    try {
      if (this.priorities.ranksSayNothing === true) this.values.siftUp(TOP, this.size);
      else byElement.up(this, TOP, TOP, this.size, HELD, this.elementOrder);
    } catch (error) {
      this.undoPush(this.written);
      throw error;
    } finally {
      this.busy = false;
    }
  }

  private popByElement(): void {
    this.busy = true;
    this.write(HELD, TOP);
    try {
      this.siftDown(this.size, TOP, this.size);
    } catch (error) {
      // Each element on the way to the hole has moved up a level.
      for (let index = this.written; index >= TOP; index >>= 1) this.write(index, index >> 1);
      throw error;
    } finally {
      this.elements[HELD] = undefined;
      this.busy = false;
    }
  }

  private siftDown(last: number, hole: number, from: number): void {
    if (this.priorities.ranksSayNothing === true) this.values.siftDown(TOP, last, hole, from);
    else byElement.down(this, TOP, last, hole, from, this.elementOrder);
  }

  /** Takes back the latest element, which rose to `place`. */
  private undoPush(place: number): void {
    for (let index = this.size; index > place; index >>= 1) {
      this.write(HELD, index);
      this.write(index, place);
      this.write(place, HELD);
    }
    this.elements[HELD] = undefined;
    this.dropLast();
  }

  private dropLast(): void {
    this.elements.pop();
    if (8 * --this.size + MIN_CAPACITY < this.ranks.length) this.resize();
  }

  private resize(): void {
    const used = TOP + this.size;
    const ranks = new Float64Array(Math.max(2 * used, MIN_CAPACITY));
    ranks.set(this.ranks.subarray(0, used));
    this.ranks = ranks;
    // Unlike `pop`, this gives back the room.
    this.elements.length = Math.min(this.elements.length, used);
  }
}
