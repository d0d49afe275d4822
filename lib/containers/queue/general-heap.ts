// A heap for any order. Where it can, it keeps a rank for each element in a typed array, so that a
// sift seldom has to look at an element. To the library's sifts, an element is its index.
import { IndexAccess } from '../../engine/access.js';
import { privateCopy } from '../../engine/copies.js';
import type { Less } from '../../functional/operations.js';
import type { Copier } from '../copier.js';
import { changedMeanwhile } from '../keys.js';
import { columnOf, type Heap, HELD, isOversized, type Ranks, TOP } from './heap.js';
import { Priorities, valueOf } from './priorities.js';
import { sifts } from './sifts.js';
import { Values } from './values.js';

const byElement = privateCopy(sifts)();

function orderOfElements(heap: GeneralHeap, priorities: Priorities): Less<number> {
  return (i, j) => {
    const { ranks, elements } = heap;
    const gap = ranks[i] - ranks[j];
    return Math.abs(gap) > 0
      ? gap < 0
      : priorities.precedes(elements[i], ranks[i], elements[j], ranks[j]) === true;
  };
}

export class GeneralHeap extends IndexAccess<number> implements Heap {
  size: number;
  ranks: Float64Array;
  /** Where the latest write went, which after a sift is where it left its element. */
  written = TOP;
  /** Whether the user's comparator may be running. */
  private busy = false;
  private readonly priorities: Priorities;
  private readonly elementOrder: Less<number>;
  private readonly values: Values;

  /** Takes over `elements`, whose order so far is that of `ranks`. */
  constructor(
    private readonly comp: unknown,
    ranks?: Ranks,
    readonly elements: unknown[] = [undefined],
  ) {
    super();
    this.size = elements.length - TOP;
    this.ranks = columnOf(Float64Array, this.size, ranks);
    this.priorities = new Priorities(comp, this.size > 0);
    this.elementOrder = orderOfElements(this, this.priorities);
    this.values = new Values(this, this.priorities.order);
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
    return valueOf(this.elements[TOP + offset]);
  }

  append(name: string, value: unknown, key: unknown): boolean {
    if (this.busy === true) throw changedMeanwhile(name);
    const { priorities } = this;
    const element = priorities.elementFor(value, key);
    const { rank } = priorities;
    if (this.size === 0) priorities.requireOrder(element);
    if (++this.size === this.ranks.length) this.resize();
    this.ranks[this.size] = rank;
    this.elements.push(element);
    return true;
  }

  rise(): void {
    this.busy = true;
    this.write(HELD, this.size);
    try {
      if (this.priorities.ranksSayNothing === true) this.values.siftUp(TOP, this.size);
      else byElement.up(this, TOP, TOP, this.size, HELD, this.elementOrder);
    } catch (error) {
      this.undoPush(this.written);
      throw error;
    } finally {
      this.elements[HELD] = undefined;
      this.busy = false;
    }
  }

  arrange(): void {
    for (let node = this.size >> 1; node >= TOP; node--) {
      this.write(HELD, node);
      this.siftDown(TOP + this.size, node, HELD);
    }
    this.elements[HELD] = undefined;
  }

  pop(): unknown {
    if (this.busy === true) throw changedMeanwhile('pop');
    const top = this.at(0); // first, so that it is fetched during the sift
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
    this.dropLast();
    return top;
  }

  popOrUndoPush(): unknown {
    const place = this.written;
    try {
      return this.pop();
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

  clone(copy: Copier): Heap {
    // To `copyOf`, a value with its keys is an object like any other.
    const elements = [undefined, ...this.elements.slice(TOP).map(copy)];
    const heap = new GeneralHeap(this.comp, this.ranks, elements);
    heap.priorities.resume(this.priorities);
    return heap;
  }

  /** Every key fits here. */
  declare widenedFor: never;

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
    if (isOversized(this.ranks.length, --this.size)) this.resize();
  }

  private resize(): void {
    this.ranks = columnOf(Float64Array, this.size, this.ranks);
    // Unlike `pop`, this gives back the room.
    this.elements.length = Math.min(this.elements.length, TOP + this.size);
  }
}
