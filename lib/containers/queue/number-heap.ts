// A heap whose order is wholly that of one number for each value: its rank. A sift moves the ranks
// alone, in a typed array, and then the values follow along its path. No code of the user's runs.
import { IndexAccess } from '../../engine/access.js';
import { copies } from '../../engine/copies.js';
import { siftDown, siftUp } from '../../loops/heap.js';
import type { Copier } from '../copier.js';
import { GeneralHeap } from './general-heap.js';
import { columnOf, type Heap, isOversized, type Ranks, TOP } from './heap.js';

type Start = (comp: unknown, falls: boolean, ranks?: Ranks, values?: unknown[]) => Heap;

function isLess(a: number, b: number): boolean {
  return a < b;
}

function heapsRankedIn(Column: new (length: number) => Ranks, wider?: Start): Start {
  const NO_RANKS = new Column(0);

  class NumberHeap extends IndexAccess<number> implements Heap {
    constructor(
      private readonly comp: unknown,
      private readonly falls: boolean,
      private ranks: Ranks,
      private readonly values: unknown[],
    ) {
      super();
    }

    read(index: number): number {
      return this.ranks[index];
    }
    write(index: number, rank: number): void {
      this.ranks[index] = rank;
    }
    declare iteratorAt: never;

    get size(): number {
      return this.values.length - TOP;
    }

    at(offset: number): unknown {
      return this.values[TOP + offset];
    }

    append(_: string, value: unknown, key: unknown): boolean {
      if (typeof key !== 'number') return false;
      const last = this.values.length;
      if (last >= this.ranks.length) this.resize();
      const rank = this.falls === true ? 0 - key : key;
      this.ranks[last] = rank;
      if (this.ranks[last] !== rank) return false;
      this.values.push(value);
      return true;
    }

    rise(): void {
      const { values, size } = this;
      const value = values[size];
      const place = siftUp(this, TOP, TOP, size, this.ranks[size], isLess);
      for (let index = size; index > place; index >>= 1) values[index] = values[index >> 1];
      values[place] = value;
    }

    arrange(): void {
      for (let node = this.size >> 1; node >= TOP; node--) this.sink(TOP + this.size, node, node);
    }

    pop(): unknown {
      const { values, size } = this;
      const top = values[TOP];
      this.sink(size, TOP, size);
      values.pop();
      if (isOversized(this.ranks.length, size - 1)) this.resize();
      return top;
    }

    popOrUndoPush(): unknown {
      return this.pop();
    }

    clear(): void {
      this.values.length = TOP;
      this.ranks = NO_RANKS;
    }

    clone(copy: Copier): Heap {
      return start(this.comp, this.falls, this.ranks, this.values.map(copy));
    }

    widenedFor(key: unknown): Heap {
      const { comp, falls, ranks, values } = this;
      if (wider && typeof key === 'number' && key === key) return wider(comp, falls, ranks, values);
      return new GeneralHeap(comp, ranks, values);
    }

    /** Sinks the value at `from` into the hole at `top`. */
    private sink(last: number, top: number, from: number): void {
      const { values } = this;
      const value = values[from];
      const place = siftDown(this, TOP, last, top, this.ranks[from], isLess);
      for (let height = Math.clz32(top) - Math.clz32(place) - 1; height >= 0; height--) {
        const child = place >> height;
        values[child >> 1] = values[child];
      }
      values[place] = value;
    }

    private resize(): void {
      const { values } = this;
      this.ranks = columnOf(Column, this.size, this.ranks);
      // Unlike `pop`, this gives back the room.
      values.length = TOP + this.size;
    }
  }

  const start: Start = (comp, falls, ranks, values = [undefined]) =>
    new NumberHeap(
      comp,
      falls,
      ranks ? columnOf(Column, values.length - TOP, ranks) : NO_RANKS,
      values,
    );
  return start;
}

const heapsCopies = copies(heapsRankedIn, 2);
const floatHeap = heapsCopies.take()(Float64Array);
/** Integers take half the room, and are compared sooner. */
export const numberHeap = heapsCopies.take()(Int32Array, floatHeap);
