import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import type { Less } from '../functional/comparator.js';

/**
 * Merges the sorted `[first, middle)` and `[middle, last)`. The first run moves to `buffer`, and
 * the gap that it leaves always fits what is still there, so a throw in `less` loses nothing.
 */
export const mergeRuns = perLane(
  () =>
    <T, C>(
      a: Access<T, C>,
      first: C,
      middle: C,
      last: C,
      buffer: Access<T, number>,
      less: Less<T>,
    ): void => {
      let size = 0;
      for (let cursor = first; !a.same(cursor, middle); cursor = a.next(cursor))
        buffer.write(size++, a.read(cursor));
      let taken = 0;
      try {
        while (taken < size && !a.same(middle, last)) {
          const left = buffer.read(taken);
          const right = a.read(middle);
          if (less(right, left)) {
            first = a.put(first, right);
            middle = a.next(middle);
          } else {
            first = a.put(first, left);
            taken++;
          }
        }
      } finally {
        while (taken < size) first = a.put(first, buffer.read(taken++));
      }
    },
);
