import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import type { Order } from '../../engine/order.js';
import { scratchFor } from '../../engine/scratch.js';
import type { Span } from '../../engine/span.js';
import type { Less } from '../../functional/comparator.js';
import { bisect } from '../bisect.js';
import { reverseLoop } from '../reverse.js';
import { mergeInBlocks } from './block-merge.js';
import { runEnd } from './is-sorted.js';

/** A shorter run is extended to this length by insertion before it is merged. */
const MIN_RUN = 8;

/** Makes a sorted run at `first` from what order is there, and gives its end. */
const takeRun = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, last: number, less: Less<T>): number => {
      let stop = runEnd[lane](a, first, last, less);
      if (stop === first + 1 && stop < last) {
        // Only a strictly falling run can be reversed without exchanging equal elements.
        do stop++;
        while (stop < last && less(a.read(stop), a.read(stop - 1)));
        reverseLoop[lane](a, first, stop);
      }
      const extended = Math.max(stop, Math.min(first + MIN_RUN, last));
      for (; stop < extended; stop++) {
        // Binary insertion, which keeps the whole sort within n log₂ n comparisons.
        const value = a.read(stop);
        const place = bisect[lane](a, first, stop - first, value, less, true);
        for (let hole = stop; hole > place; hole--) a.write(hole, a.read(hole - 1));
        a.write(place, value);
      }
      return extended;
    },
);

/** How many halvings of `[0, size)` it takes to part two midpoints, each given doubled. */
function depthBetween(a: number, b: number, size: number): number {
  let depth = 0;
  for (; a >= size === b >= size; depth++) {
    const below = a >= size ? size : 0;
    a = 2 * (a - below);
    b = 2 * (b - below);
  }
  return depth;
}

/**
 * Powersort, after Munro and Wild: merges the runs that the input has, in nearly the best order.
 * A boundary between runs is merged away before any that lies higher in a balanced tree would be.
 */
export function mergeSort<T>(range: Span<T, unknown, number>, { lane, less }: Order<T>): void {
  const { access: a, first, last } = range;
  const waiting: { start: number; depth: number }[] = [];
  let buffer: Access<T, number> | undefined;
  let start = first;
  let stop = takeRun[lane](a, first, last, less);
  for (;;) {
    const following = takeRun[lane](a, stop, last, less);
    const depth =
      stop === last
        ? -1
        : depthBetween(start + stop - 2 * first, stop + following - 2 * first, last - first);
    while (waiting.length > 0 && waiting[waiting.length - 1].depth > depth) {
      const middle = start;
      start = waiting.pop()!.start;
      mergeInBlocks[lane](a, start, middle, stop, (buffer ??= scratchFor(range)), less);
    }
    if (stop === last) return;
    waiting.push({ start, depth });
    start = stop;
    stop = following;
  }
}
