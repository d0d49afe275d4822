import type { Access } from '../engine/access.js';
import { accessTo } from '../engine/array-access.js';
import type { Cells } from '../engine/cells.js';
import type { Less } from '../functional/operations.js';
import { bisect, gallop } from './bisect.js';
import { isSortedUntil } from './find.js';
import { reverse } from './reorder.js';

/** A shorter run is extended to this length by insertion before it is merged. */
const MIN_RUN = 8;
/** As many elements as the processor can fetch from memory at about the same time. */
const BLOCK = 32;

/** Makes a sorted run at `first` from what order is there, and gives its end. */
export function takeRun<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  let stop = isSortedUntil(a, first, last, less);
  if (stop === first + 1 && stop < last) {
    // Only a strictly falling run can be reversed without exchanging equal elements.
    do stop++;
    while (stop < last && less(a.read(stop), a.read(stop - 1)));
    reverse(a, first, stop);
  }
  for (const extended = Math.min(first + MIN_RUN, last); stop < extended; stop++) {
    // Binary insertion, which keeps the whole sort within n log₂ n comparisons.
    const value = a.read(stop);
    const place = bisect(a, first, stop, less as Less<unknown>, value, true);
    for (let hole = stop; hole > place; hole--) a.write(hole, a.read(hole - 1));
    a.write(place, value);
  }
  return stop;
}

/**
 * Merges the sorted `[first, middle)` and `[middle, last)`, a block of each at a time. A run that
 * wins a whole block is likely to go on winning, so the end of its streak is found by galloping
 * (after Tim Peters). The gap that the first run leaves always fits what of it is still in
 * `buffer`, so a throw in `less` loses nothing.
 */
function mergeRuns<T>(
  a: Access<T, number>,
  first: number,
  middle: number,
  last: number,
  buffer: Access<T, number>,
  less: Less<T>,
): void {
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
      while (left < leftStop && right < rightStop) {
        const x = buffer.read(left);
        const y = a.read(right);
        // With no branch: `y` goes over `x`, or else into the gap behind it.
        const takesRight = +less(y, x);
        a.write(out++, x);
        a.write(out - takesRight, y);
        right += takesRight;
        left += 1 - takesRight;
      }
      if (right === rightStart) {
        const stop = gallop(buffer, left, size, less, a.read(right), true);
        while (left < stop) a.write(out++, buffer.read(left++));
      } else if (left === leftStart) {
        const stop = gallop(a, right, last, less, buffer.read(left), false);
        while (right < stop) a.write(out++, a.read(right++));
      }
    }
  } finally {
    while (left < size) a.write(out++, buffer.read(left++));
  }
}

/**
 * Powersort, after Munro and Wild: merges the runs that the input has, in nearly the best order.
 * A boundary between runs is merged away before any that lies higher in a balanced tree would be.
 */
export function mergeSort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  makeScratch: () => Cells<T>,
): void {
  const waiting: { start: number; depth: number }[] = [];
  let scratch: Cells<T> | undefined;
  let start = first;
  let stop = takeRun(a, first, last, less);
  for (;;) {
    const following = takeRun(a, stop, last, less);
    const depth =
      stop === last
        ? -1
        : depthBetween(start + stop - 2 * first, stop + following - 2 * first, last - first);
    while (waiting.length > 0 && waiting[waiting.length - 1].depth > depth) {
      const middle = start;
      start = waiting.pop()!.start;
      const buffer = accessTo((scratch ??= makeScratch()));
      mergeRuns(a, start, middle, stop, buffer, less);
    }
    if (stop === last) return;
    waiting.push({ start, depth });
    start = stop;
    stop = following;
  }
}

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
