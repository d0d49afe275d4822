import { siftDown, siftUp } from '../../loops/heap.js';

/** The build gives the queues a copy of these for themselves. */
export function sifts(): { up: typeof siftUp; down: typeof siftDown } {
  return { up: siftUp, down: siftDown };
}
