// A heap's elements without their ranks, for an order of which no rank says anything.
import { IndexAccess } from '../../engine/access.js';
import { copies } from '../../engine/copies.js';
import type { Recipe } from '../../functional/recipe.js';
import { Lease, perOrder } from '../lease.js';
import { type OrderedSifts, siftsInOrder } from './sifts.js';

const siftsFor = perOrder(copies(siftsInOrder, 5));

export class Values extends IndexAccess<unknown> {
  private readonly sifts: Lease<OrderedSifts>;

  constructor(
    private readonly heap: { readonly elements: unknown[]; written: number },
    order: Recipe,
  ) {
    super();
    this.sifts = new Lease(() => siftsFor(order)(order));
  }

  read(index: number): unknown {
    return this.heap.elements[index];
  }
  write(index: number, value: unknown): void {
    this.heap.elements[index] = value;
    this.heap.written = index;
  }
  declare iteratorAt: never;

  siftUp(first: number, hole: number): void {
    const { up, less } = this.sifts.use();
    up(this, first, first, hole, this.read(hole), less);
  }

  siftDown(first: number, last: number, hole: number, from: number): void {
    const { down, less } = this.sifts.use();
    down(this, first, last, hole, this.read(from), less);
  }
}
