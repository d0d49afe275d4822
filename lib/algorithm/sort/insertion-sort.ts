import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import type { Less } from '../../functional/comparator.js';

/** Up to this many elements, insertion beats any cleverness. */
export const SMALL = 16;

/** Sorts stably, given that `[first, sorted)` is sorted. The lifted value returns even on a throw. */
export const insertionSort = perLane(
  () =>
    <T>(a: Access<T, number>, first: number, sorted: number, last: number, less: Less<T>): void => {
      for (; sorted < last; sorted++) {
        const value = a.read(sorted);
        let hole = sorted;
        try {
          for (; hole > first; hole--) {
            const before = a.read(hole - 1);
            if (!less(value, before)) break;
            a.write(hole, before);
          }
        } finally {
          a.write(hole, value);
        }
      }
    },
);
