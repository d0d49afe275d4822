import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import type { Less } from '../../functional/comparator.js';

/** Up to this many elements, insertion beats any cleverness. */
export const SMALL = 16;

/** Sorts stably. The lifted value returns even on a throw. */
export const insertionSort = perLane(
  () =>
    <T>(a: Access<T, number>, first: number, last: number, less: Less<T>): void => {
      for (let sorted = first + 1; sorted < last; sorted++) {
        const value = a.read(sorted);
        let before = a.read(sorted - 1);
        if (!less(value, before)) continue;
        let hole = sorted;
        try {
          do a.write(hole--, before);
          while (hole > first && less(value, (before = a.read(hole - 1))));
        } finally {
          a.write(hole, value);
        }
      }
    },
);
