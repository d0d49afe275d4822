// The loops of a binary max-heap that starts at `first`. The children of node i are 2i + 1 and
// 2i + 2. Each loop lifts one value out and moves the hole, and puts it back even if `less` throws.
import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import type { Order } from '../engine/order.js';
import { swap } from '../engine/swap.js';
import type { Less } from '../functional/comparator.js';

/** Rounds down. Unlike `>> 1`, it is right beyond 2³¹. */
export const halve = (n: number): number => (n - (n & 1)) / 2;

/** Moves the value at `node` up while it is greater than its parent, as far as `top`. */
export const siftUp = perLane(
  () =>
    <T>(a: Access<T, number>, first: number, top: number, node: number, less: Less<T>): void => {
      const value = a.read(first + node);
      try {
        while (node > top) {
          const parent = halve(node - 1);
          const above = a.read(first + parent);
          if (!less(above, value)) break;
          a.write(first + node, above);
          node = parent;
        }
      } finally {
        a.write(first + node, value);
      }
    },
);

/**
 * Moves the value at `top` down to its level. It first sinks all the way and then comes back up,
 * which halves the comparisons, as most values belong near the bottom (Floyd).
 */
export const siftDown = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, size: number, top: number, less: Less<T>): void => {
      const value = a.read(first + top);
      let node = top;
      try {
        for (let child = 2 * node + 1; child < size; child = 2 * node + 1) {
          // Adding the answer, not branching on it, spares a misprediction at every other level.
          if (child + 1 < size)
            child += 1 - +less(a.read(first + child + 1), a.read(first + child));
          a.write(first + node, a.read(first + child));
          node = child;
        }
      } finally {
        a.write(first + node, value);
      }
      siftUp[lane](a, first, top, node, less);
    },
);

export function heapify<T>(
  a: Access<T, number>,
  first: number,
  size: number,
  { lane, less }: Order<T>,
): void {
  for (let node = halve(size) - 1; node >= 0; node--) siftDown[lane](a, first, size, node, less);
}

/** Exchanges the top of a heap with the value at the cursor `outside`, and repairs the heap. */
export const replaceTop = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      size: number,
      outside: number,
      less: Less<T>,
    ): void => {
      swap[lane](a, first, outside);
      siftDown[lane](a, first, size, 0, less);
    },
);

/** Turns a heap into a sorted range. */
export function drainHeap<T>(
  a: Access<T, number>,
  first: number,
  size: number,
  { lane, less }: Order<T>,
): void {
  while (--size > 0) replaceTop[lane](a, first, size, first + size, less);
}
