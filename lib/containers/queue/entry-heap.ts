// The state of a `PriorityMap`: a hash table from keys to priorities, and a heap of its entries.
// A node has four children, which lie side by side in memory and halve the moves of an edit.
//
// An edit makes every comparison before it moves anything, so a comparator that throws, lies or
// edits the map cannot harm it.
import type { Comparator } from '../../functional/callbacks.js';
import { toLess } from '../../functional/comparator.js';
import { directionOf } from '../../functional/directions.js';
import type { Less } from '../../functional/operations.js';
import type { Copier } from '../copier.js';
import { HashTable } from '../hashed/hash-table.js';
import { changedMeanwhile } from '../keys.js';
import { HELD, TOP } from './heap.js';

const parentOf = (place: number): number => (place + 2) >> 2;
const firstChildOf = (place: number): number => 4 * place - 2;

// Empty maps share these. Only `HELD` is ever written, and no comparison reads it there.
const NO_NUMBERS = new Float64Array(TOP);
const NO_INDICES = new Int32Array(TOP);

export class EntryHeap {
  // By place in the heap:
  /** The index of the entry in the table. */
  private indices = NO_INDICES;
  /** A number that is the greater the sooner the entry comes out, or `NaN` if there is none. */
  private ranks = NO_NUMBERS;
  /** Of two entries that tie, the one with the lower stamp comes out first. */
  private stamps = NO_NUMBERS;

  /** By index in the table: the place of the entry, or 0 for a gap. */
  private places = NO_INDICES;
  /** The table's serials when `places` was made. A rebuild replaces them. */
  private serials: Float64Array;
  /** The priority of the entry at `HELD`, which may not be in the table yet. */
  private heldPriority: unknown = undefined;
  /** Counts the edits that have begun, and so gives each `set` its stamp. */
  private clock = 0;
  private readonly less: Less<unknown>;
  /** 1 or -1 if numbers rise or fall as in a default order, and otherwise `NaN`. */
  private readonly sign: number;

  constructor(
    private readonly comp: unknown,
    readonly table = new HashTable('PriorityMap', {}, true),
  ) {
    this.less = toLess('PriorityMap', comp as Comparator<unknown>);
    this.sign = directionOf(comp)?.[0] ?? NaN;
    this.serials = table.serials;
  }

  /** The index of the entry that comes out next. */
  get top(): number {
    return this.indices[TOP];
  }

  set(name: string, key: unknown, priority: unknown): void {
    const { table, sign } = this;
    if (table.size === 0 && sign === sign) this.less(priority, priority); // throws if it has no order
    let index = table.find(name, key);
    const { hash, size } = table;
    const hole = index < 0 ? TOP + size : this.places[index];
    const rank = typeof priority === 'number' ? sign * priority : NaN;
    const stamp = ++this.clock;
    this.ranks[HELD] = rank;
    this.stamps[HELD] = stamp;
    this.heldPriority = priority;
    const place = this.placeFor(name, HELD, hole, TOP + size);
    this.heldPriority = undefined;
    if (index >= 0) table.values![index] = priority;
    else {
      table.appendOwn(table.ownKey(key), priority, hash);
      if (this.serials !== table.serials) this.takeColumnsOf(this);
      index = table.keys.length - 1;
    }
    this.shift(hole, place);
    this.put(place, index, rank, stamp);
  }

  erase(name: string, index: number): void {
    const { table, places } = this;
    const hole = places[index];
    const last = table.size;
    this.clock++;
    if (hole < last) {
      const place = this.placeFor(name, last, hole, last);
      this.shift(hole, place);
      this.move(place, last);
    }
    places[index] = 0;
    table.erase(index);
    if (this.serials !== table.serials) this.takeColumnsOf(this);
  }

  clear(): void {
    this.clock++;
    this.table.clear();
    this.indices = this.places = NO_INDICES;
    this.ranks = this.stamps = NO_NUMBERS;
  }

  copied(copy: Copier): EntryHeap {
    const heap = new EntryHeap(this.comp, this.table.copied(copy));
    heap.clock = this.clock;
    heap.takeColumnsOf(this);
    return heap;
  }

  /** Gives the entries that are there now, and still are at their turn, by their latest `set`. */
  *entries(): IterableIterator<[unknown, unknown]> {
    const { table, indices, stamps } = this;
    const serials = Array.from({ length: table.size }, (_, i) => TOP + i)
      .sort((a, b) => stamps[a] - stamps[b])
      .map((place) => table.serials[indices[place]]);
    for (const serial of serials) {
      const index = table.indexFrom(serial);
      if (index < table.keys.length && table.serials[index] === serial)
        yield table.elementAt(index) as [unknown, unknown];
    }
  }

  /** Where the entry at `from`, outside the heap before `end`, belongs if it is put into `hole`. */
  private placeFor(name: string, from: number, hole: number, end: number): number {
    let place = hole;
    while (place > TOP && this.outranks(name, from, parentOf(place))) place = parentOf(place);
    if (place < hole) return place;
    for (let best; (best = firstChildOf(place)) < end; place = best) {
      const stop = Math.min(best + 4, end);
      // No branch, as no processor could guess which child wins.
      for (let child = best + 1; child < stop; child++)
        best += (child - best) * this.outranks(name, child, best);
      if (this.outranks(name, from, best)) break;
    }
    return place;
  }

  /** 1 if the entry at place `a` comes out before the one at `b`, and otherwise 0. */
  private outranks(name: string, a: number, b: number): number {
    const gap = this.ranks[a] - this.ranks[b];
    return Math.abs(gap) > 0 ? +(gap > 0) : +this.outranksOtherwise(name, a, b);
  }

  /** The stamps say which way a tie goes, so the comparator is asked once. */
  private outranksOtherwise(name: string, a: number, b: number): boolean {
    const { clock, less, ranks, stamps } = this;
    const isEarlier = stamps[a] < stamps[b];
    if (ranks[a] === ranks[b]) return isEarlier;
    const [ofA, ofB] = [this.priorityAt(a), this.priorityAt(b)];
    const answer = isEarlier ? !less(ofA, ofB) : less(ofB, ofA);
    if (this.clock === clock) return answer;
    throw changedMeanwhile(name);
  }

  private priorityAt(place: number): unknown {
    return place === HELD ? this.heldPriority : this.table.values![this.indices[place]];
  }

  /** Moves each entry on the way from `place` to `hole` a step towards the hole. */
  private shift(hole: number, place: number): void {
    if (place < hole) {
      for (; hole > place; hole = parentOf(hole)) this.move(hole, parentOf(hole));
    } else if (place > hole) {
      this.shift(hole, parentOf(place));
      this.move(parentOf(place), place);
    }
  }

  private move(to: number, from: number): void {
    this.put(to, this.indices[from], this.ranks[from], this.stamps[from]);
  }

  private put(place: number, index: number, rank: number, stamp: number): void {
    this.indices[place] = index;
    this.ranks[place] = rank;
    this.stamps[place] = stamp;
    this.places[index] = place;
  }

  /** Fits the columns to a table that has just been built, with the entries in order and no gaps. */
  private takeColumnsOf({ places, ranks, stamps }: EntryHeap): void {
    const capacity = TOP + (this.serials = this.table.serials).length;
    this.indices = new Int32Array(capacity);
    this.places = new Int32Array(capacity);
    this.ranks = new Float64Array(capacity);
    this.stamps = new Float64Array(capacity);
    for (let old = 0, index = 0; old < places.length; old++) {
      const place = places[old];
      if (place > 0) this.put(place, index++, ranks[place], stamps[place]);
    }
  }
}
