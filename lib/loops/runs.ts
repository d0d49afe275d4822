// A run is a stretch that never falls, or that always does. Only those can be kept or reversed with
// no equal elements changing places.
import type { Access } from '../engine/access.js';
import { accessTo } from '../engine/array-access.js';
import type { Cells } from '../engine/cells.js';
import type { Less } from '../functional/operations.js';
import { bisect, gallop } from './bisect.js';
import { reverse } from './reorder.js';

/** A run that wins this many times in a row is likely to go on winning. */
const STREAK = 16;

/** The length of the run at `first`, negated if the run falls. */
export function runLength<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  if (last - first < 2) return last - first;
  const falls = less(a.read(first + 1), a.read(first));
  let stop = first + 2;
  while (stop < last && less(a.read(stop), a.read(stop - 1)) === falls) stop++;
  return falls ? first - stop : stop - first;
}

/** Makes the run at `first` rise, and gives its end. */
export function takeRun<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  const length = runLength(a, first, last, less);
  if (length < 0) reverse(a, first, first - length);
  return first + Math.abs(length);
}

/** As `takeRun`, but it makes a short run as long as `size`, by binary insertion. */
export function extendRun<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  size: number,
): number {
  let stop = takeRun(a, first, last, less);
  for (const extended = Math.min(first + size, last); stop < extended; stop++) {
    const value = a.read(stop);
    const place = bisect(a, first, stop, less as Less<unknown>, value, true);
    for (let hole = stop; hole > place; hole--) a.write(hole, a.read(hole - 1));
    a.write(place, value);
  }
  return stop;
}

/**
 * Merges the sorted `[first, middle)` and `[middle, last)`, and finds the end of a streak by
 * galloping (after Tim Peters). The gap that the first run leaves always fits what of it is still in
 * `room`, so a throw in `less` loses nothing.
 */
export function mergeNeighbours<T>(
  a: Access<T, number>,
  first: number,
  middle: number,
  last: number,
  less: Less<T>,
  room: Cells<T>,
): void {
  // What is in place already need not be copied.
  first = gallop(a, first, middle, less, a.read(middle), true);
  if (first === middle) return;
  const buffer = accessTo(room);
  const size = middle - first;
  for (let i = 0; i < size; i++) buffer.write(i, a.read(first + i));
  a.write(first, a.read(middle)); // which has just won
  let left = 0;
  let right = middle + 1;
  let out = first + 1;
  try {
    for (let streak = STREAK; left < size && right < last;) {
      const leftStart = left;
      const rightStart = right;
      const leftStop = Math.min(left + streak, size);
      const rightStop = Math.min(right + streak, last);
      while (left < leftStop && right < rightStop) {
        const x = buffer.read(left);
        const y = a.read(right);
        // It branches on purpose: a processor that guesses the answer can fetch the next pair early.
        if (less(y, x)) {
          a.write(out++, y);
          right++;
        } else {
          a.write(out++, x);
          left++;
        }
      }
      const stepped = out;
      if (right === rightStart) {
        const stop = gallop(buffer, left, size, less, a.read(right), true);
        while (left < stop) a.write(out++, buffer.read(left++));
        if (left < size) a.write(out++, a.read(right++)); // which has just won
      } else if (left === leftStart) {
        const stop = gallop(a, right, last, less, buffer.read(left), false);
        while (right < stop) a.write(out++, a.read(right++));
        a.write(out++, buffer.read(left++));
      }
      // After a long gallop, the next is tried sooner.
      streak = out - stepped >= STREAK / 2 ? 1 : Math.min(2 * streak, STREAK);
    }
  } finally {
    while (left < size) a.write(out++, buffer.read(left++));
  }
}
