// The build gives the queues copies of these for themselves.
import { ordering } from '../../functional/bind.js';
import type { Less } from '../../functional/operations.js';
import type { Recipe } from '../../functional/recipe.js';
import { siftDown, siftUp } from '../../loops/heap.js';

interface Sifts {
  readonly up: typeof siftUp;
  readonly down: typeof siftDown;
}

export interface OrderedSifts extends Sifts {
  readonly less: Less<unknown>;
}

export function sifts(): Sifts {
  return { up: siftUp, down: siftDown };
}

export function siftsInOrder(order: Recipe): OrderedSifts {
  return { up: siftUp, down: siftDown, less: ordering(order) };
}
