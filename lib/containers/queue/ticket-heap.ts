// The heap of a `PriorityMap`. An edit makes every comparison before it moves anything, so a
// comparator that throws, lies or edits the map cannot harm it.
import { toLess } from '../../functional/comparator.js';
import type { Comparator } from '../../functional/callbacks.js';
import { directionOf } from '../../functional/directions.js';
import type { Less } from '../../functional/operations.js';
import type { Copier } from '../copier.js';
import { HashTable } from '../hashed/hash-table.js';
import { changedMeanwhile } from '../keys.js';
import { TOP } from './heap.js';

/** What a key holds in the queue. It is the value of the key's entry in the table. */
export class Ticket {
  /** Where it is in the heap. */
  place = 0;
  /** Where its entry is in the table. */
  index = 0;

  constructor(
    public priority: unknown,
    /** Of two that tie, the one with the lower stamp comes out first. */
    public stamp: number,
  ) {}
}

export class TicketHeap {
  /** Counts the edits, and so gives each `set` its stamp. */
  private clock = 0;
  private readonly less: Less<unknown>;
  /** 1 or -1 if numbers rise or fall as in a default order, and otherwise 0. */
  private readonly sign: number;
  /** The table's serials when the tickets last learnt their indices. A rebuild replaces them. */
  private serials: Float64Array;
  /** From `TOP` on. Before that stands a ticket that nothing reads. */
  private tickets = [new Ticket(undefined, 0)];

  constructor(
    private readonly comp: unknown,
    readonly table = new HashTable('PriorityMap', {}, true),
  ) {
    this.less = toLess('PriorityMap', comp as Comparator<unknown>);
    this.sign = directionOf(comp)?.[0] ?? 0;
    this.serials = table.serials;
  }

  find(name: string, key: unknown): Ticket | undefined {
    const index = this.table.find(name, key);
    return index < 0 ? undefined : (this.table.values![index] as Ticket);
  }

  top(): Ticket {
    return this.tickets[TOP];
  }

  entryOf({ index, priority }: Ticket): [unknown, unknown] {
    return [this.table.keys.at(index), priority];
  }

  holds(ticket: Ticket): boolean {
    return this.tickets[ticket.place] === ticket;
  }

  /** The tickets in the order of their latest `set`. */
  byStamp(): Ticket[] {
    return this.tickets.slice(TOP).sort((a, b) => a.stamp - b.stamp);
  }

  set(name: string, key: unknown, priority: unknown): void {
    const { table, tickets } = this;
    let ticket = this.find(name, key);
    const { hash } = table;
    const { clock: stamp } = this;
    if (table.size === 0 && this.sign !== 0) this.less(priority, priority); // throws if it has no order
    const hole = ticket === undefined ? tickets.length : ticket.place;
    const place = this.placeFor(name, hole, tickets.length, priority, stamp);
    if (ticket === undefined) {
      ticket = new Ticket(priority, stamp);
      table.appendOwn(table.ownKey(key), ticket, hash);
      ticket.index = table.keys.length - 1;
      tickets.push(ticket);
    } else {
      ticket.priority = priority;
      ticket.stamp = stamp;
    }
    this.move(ticket, hole, place);
  }

  erase(name: string, { place: hole, index }: Ticket): void {
    const { tickets } = this;
    const end = tickets.length - 1;
    const last = tickets[end];
    const place = hole === end ? end : this.placeFor(name, hole, end, last.priority, last.stamp);
    this.table.erase(index);
    this.move(last, hole, place);
    tickets.pop();
  }

  clear(): void {
    this.clock++;
    this.table.clear();
    this.tickets.length = TOP;
  }

  copied(copy: Copier): TicketHeap {
    const tickets = this.tickets.map(({ priority, stamp }) => new Ticket(copy(priority), stamp));
    const heap = new TicketHeap(
      this.comp,
      this.table.copied(copy, ({ place }: Ticket) => tickets[place]),
    );
    tickets.forEach((ticket, place) => (ticket.place = place));
    heap.tickets = tickets;
    heap.clock = this.clock;
    heap.learnIndices();
    return heap;
  }

  /** Where a priority that is put into `hole` belongs, in the heap before `end`. */
  private placeFor(
    name: string,
    hole: number,
    end: number,
    priority: unknown,
    stamp: number,
  ): number {
    const { tickets } = this;
    let place = hole;
    while (place > TOP && !this.outranks(name, tickets[place >> 1], priority, stamp)) place >>= 1;
    if (place < hole) return place;
    for (let child = 2 * place; child < end; child = 2 * place) {
      const left = tickets[child];
      if (child + 1 < end && this.outranks(name, tickets[child + 1], left.priority, left.stamp))
        child++;
      if (!this.outranks(name, tickets[child], priority, stamp)) break;
      place = child;
    }
    return place;
  }

  /** Whether `ticket` comes out before one with this priority and stamp. */
  private outranks(name: string, ticket: Ticket, priority: unknown, stamp: number): boolean {
    const own = ticket.priority;
    if (typeof own === 'number' && typeof priority === 'number') {
      if (own === priority && this.sign !== 0) return ticket.stamp < stamp;
      const gap = this.sign * (own - priority);
      if (Math.abs(gap) > 0) return gap > 0;
    }
    return this.outranksByComparator(name, ticket, priority, stamp);
  }

  /** The stamps say which way a tie goes, so one question is enough. */
  private outranksByComparator(
    name: string,
    ticket: Ticket,
    priority: unknown,
    stamp: number,
  ): boolean {
    const { clock, less } = this;
    const answer =
      ticket.stamp < stamp ? !less(ticket.priority, priority) : less(priority, ticket.priority);
    if (this.clock === clock) return answer;
    throw changedMeanwhile(name);
  }

  /** Ends an edit: puts `ticket` at `place`, and moves those on the way one step towards `hole`. */
  private move(ticket: Ticket, hole: number, place: number): void {
    const { tickets } = this;
    while (hole !== place) {
      const from = place < hole ? hole >> 1 : place >> (Math.clz32(hole) - Math.clz32(place) - 1);
      (tickets[hole] = tickets[from]).place = hole;
      hole = from;
    }
    (tickets[place] = ticket).place = place;
    this.clock++;
    if (this.serials !== this.table.serials) this.learnIndices();
  }

  /** The table has just been built, so it has no gaps. */
  private learnIndices(): void {
    const { values, serials } = this.table;
    values!.forEach((ticket, index) => ((ticket as Ticket).index = index));
    this.serials = serials;
  }
}
