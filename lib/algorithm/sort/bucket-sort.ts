// Sorts numbers without comparing most of them: where a value lies between the least and the
// greatest tells its bucket. Two rounds leave a million even values about one to a bucket.
import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import { scratchFor } from '../../engine/scratch.js';
import type { Span } from '../../engine/span.js';
import { less } from '../../functional/order.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { quicksort } from './quicksort.js';

/** Below this size, quicksort wins. */
export const MIN_BUCKETED = 96;
/** A larger range is first split by quicksort, which holds the scratch to 16 MiB. */
const MAX_BUCKETED = 2 ** 21;
/** As many as the cache can follow writes to. */
const MAX_BUCKETS = 2048;
/** What is still crowded after this many rounds is skewed, and goes to quicksort. */
const MAX_ROUNDS = 4;

/** Deals the numbers into `buckets` by value, and leaves their ends at `ends[base…]`. */
const deal = perLane(
  () =>
    (
      a: Access<number, number>,
      first: number,
      last: number,
      scratch: Access<number, number>,
      ends: Int32Array,
      base: number,
      buckets: number,
    ): 'dealt' | 'equal' | 'unfit' => {
      let min = a.read(first);
      let max = min;
      for (let i = first; i < last; i++) {
        const value = a.read(i);
        if (value < min) min = value;
        else if (value > max) max = value;
        else if (value !== value) return 'unfit';
      }
      if (min === max) return 'equal';
      const scale = (buckets - 0.5) / (max - min);
      if (!(scale > 0 && scale < Infinity)) return 'unfit';

      for (let i = base; i <= base + buckets; i++) ends[i] = 0;
      for (let i = first; i < last; i++) {
        const value = a.read(i);
        scratch.write(i - first, value);
        ends[base + 1 + (((value - min) * scale) | 0)]++;
      }
      for (let i = base; i < base + buckets; i++) ends[i + 1] += ends[i];
      for (let i = 0; i < last - first; i++) {
        const value = scratch.read(i);
        a.write(first + ends[base + (((value - min) * scale) | 0)]++, value);
      }
      return 'dealt';
    },
);

/** Sorts a typed array of numbers into the default order. */
export function bucketSort(range: Span<number, unknown, number>): void {
  const { access: a, directLane: lane } = range;
  const room = Math.min(range.size(), MAX_BUCKETED);
  const scratch = scratchFor(range.part(range.first, range.first + room));
  const stride = Math.min(room, MAX_BUCKETS) + 1;
  const ends = new Int32Array(MAX_ROUNDS * stride);

  const sortBuckets = (first: number, last: number, round = 0): boolean => {
    if (last - first > room || round === MAX_ROUNDS) return false;
    const base = round * stride;
    const buckets = Math.min(last - first, MAX_BUCKETS);
    const outcome = deal[lane](a, first, last, scratch, ends, base, buckets);
    if (outcome !== 'dealt') return outcome === 'equal';

    // A stretch of small buckets takes one insertion sort, as nothing moves out of its bucket.
    let stretch = first;
    for (let bucket = 0, start = first; bucket < buckets; bucket++) {
      const stop = first + ends[base + bucket];
      if (stop - start > 2 * SMALL) {
        insertionSort[lane](a, stretch, stretch + 1, start, less);
        if (!sortBuckets(start, stop, round + 1)) quicksort(range.part(start, stop), less);
        stretch = stop;
      }
      start = stop;
    }
    insertionSort[lane](a, stretch, stretch + 1, last, less);
    return true;
  };

  quicksort(range, less, sortBuckets);
}
