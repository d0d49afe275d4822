import type { Order } from '../../engine/order.js';
import { Span } from '../../engine/span.js';
import { drainHeap, heapify } from '../sift.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { breakPattern, choosePivot, lessAt, partitionAround } from './pivot.js';

/** Sorts `[first, last)` by other means and says so, or declines and leaves it to the quicksort. */
export type Shortcut = (first: number, last: number) => boolean;

/** Pattern-defeating quicksort, after Orson Peters. */
export function quicksort<T>(
  range: Span<T, unknown, number>,
  order: Order<T>,
  shortcut?: Shortcut,
): void {
  const { access: a } = range;
  const { lane, less } = order;

  /** @param chances How many lopsided splits to put up with before turning to heapsort. */
  function sortPart(first: number, last: number, chances: number): void {
    while (last - first > SMALL) {
      if (shortcut?.(first, last)) return;
      const size = last - first;
      if (chances === 0) {
        heapify(a, first, size, order);
        return drainHeap(a, first, size, order);
      }

      // The element before a part is an earlier pivot. A new pivot that ties with it is the least
      // value here, so once its equals are at the front they are in place.
      const pivot = choosePivot(a, first, last, order);
      const isLeast = first > range.first && !lessAt[lane](a, first - 1, pivot, less);
      const place = partitionAround[lane](a, first, last, pivot, less, isLeast);
      const left = place - first;
      const right = last - place - 1;
      if ((isLeast ? left : Math.min(left, right)) * 8 < size) {
        chances--;
        breakPattern(a, first, place, lane);
        breakPattern(a, place + 1, last, lane);
      }

      // Only the smaller side takes a call, which keeps the stack to log₂ n frames.
      if (isLeast || left < right) {
        if (!isLeast) sortPart(first, place, chances);
        first = place + 1;
      } else {
        sortPart(place + 1, last, chances);
        last = place;
      }
    }
    insertionSort[lane](a, first, last, less);
  }

  sortPart(range.first, range.last, Math.ceil(Math.log2(range.last - range.first + 1)));
}
