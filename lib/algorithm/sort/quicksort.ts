import type { Access } from '../../engine/access.js';
import { orderLane } from '../../engine/choose-lane.js';
import { perLane } from '../../engine/lanes.js';
import type { Span } from '../../engine/span.js';
import type { Less } from '../../functional/comparator.js';
import { drainHeap, heapify } from '../sift.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { breakPattern, choosePivot, partitionAround } from './pivot.js';

/** Sorts `[first, last)` by other means and says so, or declines and leaves it to the quicksort. */
export type Shortcut = (first: number, last: number) => boolean;

/**
 * Pattern-defeating quicksort, after Orson Peters.
 *
 * @param chances The number of lopsided splits to put up with before turning to heapsort.
 * @param hasFloor Whether the element before `first` is an earlier pivot, and so no greater than any here.
 */
const quicksortLoop = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      last: number,
      less: Less<T>,
      chances: number,
      hasFloor: boolean,
      shortcut?: Shortcut,
    ): void => {
      while (last - first > SMALL) {
        if (shortcut?.(first, last)) return;
        const size = last - first;
        if (chances === 0) {
          heapify[lane](a, first, size, less);
          return drainHeap[lane](a, first, size, less);
        }

        // A pivot that ties with the floor is the least value here, so its equals are in place too.
        const pivot = choosePivot[lane](a, first, last, less);
        const isLeast = hasFloor && !less(a.read(first - 1), a.read(pivot));
        const place = partitionAround[lane](a, first, last, pivot, less, isLeast);

        const left = place - first;
        const right = last - place - 1;
        if ((isLeast ? left : Math.min(left, right)) * 8 < size) {
          chances--;
          breakPattern[lane](a, first, place);
          breakPattern[lane](a, place + 1, last);
        }

        // Only the smaller side takes a call, which keeps the stack to log₂ n frames.
        if (isLeast || left < right) {
          if (!isLeast) quicksortLoop[lane](a, first, place, less, chances, hasFloor, shortcut);
          first = place + 1;
          hasFloor = true;
        } else {
          quicksortLoop[lane](a, place + 1, last, less, chances, true, shortcut);
          last = place;
        }
      }
      insertionSort[lane](a, first, first + 1, last, less);
    },
);

export function quicksort<T>(
  range: Span<T, unknown, number>,
  less: Less<T>,
  shortcut?: Shortcut,
): void {
  const { access, first, last } = range;
  const chances = Math.ceil(Math.log2(last - first + 1));
  quicksortLoop[orderLane(less, range)](access, first, last, less, chances, false, shortcut);
}
