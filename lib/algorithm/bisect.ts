// Each loop gives the first cursor whose element is not before `value` or, if `pastEqual`, is after
// it.
import type { Access } from '../engine/access.js';
import { perLane } from '../engine/lanes.js';
import type { Less } from '../functional/comparator.js';

/**
 * Finding the middle is one jump on an array and a walk on a list; the comparisons are the same.
 *
 * @param slack How far short of the answer it may stop.
 */
export const bisect = perLane(
  () =>
    <T, V, C>(
      a: Access<T, C>,
      first: C,
      size: number,
      value: V,
      less: Less<T | V>,
      pastEqual: boolean,
      slack = 0,
    ): C => {
      while (size > slack) {
        const half = size < 2 ** 30 ? size >> 1 : Math.floor(size / 2);
        const middle = a.skip(first, half);
        if (pastEqual ? !less(value, a.read(middle)) : less(a.read(middle), value)) {
          first = a.next(middle);
          size -= half + 1;
        } else {
          size = half;
        }
      }
      return first;
    },
);

/**
 * Takes ever longer strides, so that an answer k elements from `first` costs 2 log₂ k comparisons.
 */
export const gallop = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      last: number,
      value: T,
      less: Less<T>,
      pastEqual: boolean,
    ): number => {
      let stride = 1;
      for (; first + stride <= last; first += stride, stride *= 2) {
        const probe = a.read(first + stride - 1);
        if (pastEqual ? less(value, probe) : !less(probe, value)) break;
      }
      return bisect[lane](a, first, Math.min(stride - 1, last - first), value, less, pastEqual);
    },
);

/** From this size on, the last steps of a bisection miss the cache. */
export const MIN_GUESSED = 2 ** 17;
/** The first steps always read the same few elements, and narrow a search to one of these parts. */
const PARTS = 1024;

/**
 * For numbers. Within a small part most data rises evenly, so the values at its ends tell about
 * where the answer is. A wrong guess costs a few comparisons.
 */
export const bisectByGuess = perLane(
  (lane) =>
    <T, V>(
      a: Access<T, number>,
      first: number,
      size: number,
      value: V,
      less: Less<T | V>,
      pastEqual: boolean,
    ): number => {
      const part = Math.floor(size / PARTS);
      const start = Math.min(
        bisect[lane](a, first, size, value, less, pastEqual, part),
        first + size - part,
      );
      const low = a.read(start);
      const high = a.read(start + part - 1);
      if (typeof low === 'number' && typeof high === 'number') {
        const reach = Math.floor(Math.sqrt(part));
        const from = start + Math.floor((((value as number) - low) / (high - low)) * part) - reach;
        if (from >= first && from + 2 * reach <= first + size) {
          const found = bisect[lane](a, from, 2 * reach, value, less, pastEqual);
          if (found > from && found < from + 2 * reach) return found;
        }
      }
      return bisect[lane](a, start, part, value, less, pastEqual);
    },
);
