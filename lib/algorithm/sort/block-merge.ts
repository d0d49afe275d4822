import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import type { Less } from '../../functional/comparator.js';
import { gallop } from '../bisect.js';

/** As many elements as the processor can fetch from memory at about the same time. */
const BLOCK = 32;
/** Shorter runs are in the cache already. */
const MIN_FETCHED = 1024;

/** Takes the answers of `prefetch`, which V8 would otherwise not bother to work out. */
const sink = new Int32Array(1);

/**
 * Asking what each element is draws objects into the cache together, not one comparison at a time.
 */
const prefetch = perLane(() => (a: Access<unknown, number>, first: number, last: number): void => {
  let strings = 0;
  for (; first < last; first++) strings += +(typeof a.read(first) === 'string');
  sink[0] = strings;
});

/**
 * Merges the sorted `[first, middle)` and `[middle, last)`, a block of each at a time. A run that
 * wins a whole block is likely to go on winning, so the end of its streak is found by galloping
 * (after Tim Peters). The gap that the first run leaves always fits what of it is still in
 * `buffer`, so a throw in `less` loses nothing.
 */
export const mergeInBlocks = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      middle: number,
      last: number,
      buffer: Access<T, number>,
      less: Less<T>,
    ): void => {
      const size = middle - first;
      for (let i = 0; i < size; i++) buffer.write(i, a.read(first + i));
      let left = 0;
      let right = middle;
      let out = first;
      try {
        while (left < size && right < last) {
          const leftStart = left;
          const rightStart = right;
          const leftStop = Math.min(left + BLOCK, size);
          const rightStop = Math.min(right + BLOCK, last);
          if (size >= MIN_FETCHED) {
            prefetch[lane](buffer, left, leftStop);
            prefetch[lane](a, right, rightStop);
          }
          while (left < leftStop && right < rightStop) {
            const x = buffer.read(left);
            const y = a.read(right);
            if (less(y, x)) {
              a.write(out++, y);
              right++;
            } else {
              a.write(out++, x);
              left++;
            }
          }
          if (right === rightStart) {
            const stop = gallop[lane](buffer, left, size, a.read(right), less, true);
            while (left < stop) a.write(out++, buffer.read(left++));
          } else if (left === leftStart) {
            const stop = gallop[lane](a, right, last, buffer.read(left), less, false);
            while (right < stop) a.write(out++, a.read(right++));
          }
        }
      } finally {
        while (left < size) a.write(out++, buffer.read(left++));
      }
    },
);
