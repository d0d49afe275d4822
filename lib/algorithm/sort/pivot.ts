// Choosing a pivot and splitting a range round it, for `sort` and `nthElement`. No scan relies on
// the comparator to stop it, so an unlawful one cannot lead outside the range.
import type { Access } from '../../engine/access.js';
import { DIRECT, perLane } from '../../engine/lanes.js';
import type { Order } from '../../engine/order.js';
import { swap } from '../../engine/swap.js';
import type { Less } from '../../functional/comparator.js';
import { halve } from '../sift.js';
import { SMALL } from './insertion-sort.js';

/** Above this size the pivot is a median of three medians of three. */
const NINTHER = 64;

const medianOfThree = perLane(
  () =>
    <T>(a: Access<T, number>, i: number, j: number, k: number, less: Less<T>): number => {
      const falls = less(a.read(j), a.read(i));
      if (falls === less(a.read(k), a.read(j))) return j;
      return falls === less(a.read(k), a.read(i)) ? k : i;
    },
);

/** The cursor of a likely median. */
export function choosePivot<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  { lane, less }: Order<T>,
): number {
  const median = medianOfThree[lane];
  const quarter = halve(halve(last - first));
  const i = first + quarter;
  const j = i + quarter;
  const k = j + quarter;
  if (last - first <= NINTHER) return median(a, i, j, k, less);
  const step = halve(halve(quarter));
  return median(
    a,
    median(a, i - step, i, i + step, less),
    median(a, j - step, j, j + step, less),
    median(a, k - step, k, k + step, less),
    less,
  );
}

// Both splits find the pivot just before `first`, move the elements that are less than it to the
// front, and give their end.

/**
 * Lomuto's scheme with no branch on the data: the fastest where a comparison is one instruction.
 */
const splitBranchless = perLane(
  () =>
    <T>(a: Access<T, number>, first: number, last: number, less: Less<T>): number => {
      const pivot = a.read(first - 1);
      // @unroll
      for (let i = first; i < last; i++) {
        const value = a.read(i);
        const goesLeft = +less(value, pivot);
        a.write(i, a.read(first));
        a.write(first, value);
        first += goesLeft;
      }
      return first;
    },
);

/**
 * Hoare's scheme: few writes, and it keeps what order there is. With `orEqual`, ties go left too.
 */
const splitInward = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      last: number,
      less: Less<T>,
      orEqual: boolean,
    ): number => {
      const pivot = a.read(first - 1);
      for (;;) {
        while (first < last && (orEqual ? !less(pivot, a.read(first)) : less(a.read(first), pivot)))
          first++;
        do last--;
        while (first < last && (orEqual ? less(pivot, a.read(last)) : !less(a.read(last), pivot)));
        if (first >= last) return first;
        swap[lane](a, first++, last);
      }
    },
);

/** Splits a range round the element at `pivot`, and gives the cursor where that then stands. */
export const partitionAround = perLane(
  (lane) =>
    <T>(
      a: Access<T, number>,
      first: number,
      last: number,
      pivot: number,
      less: Less<T>,
      orEqual: boolean,
    ): number => {
      swap[lane](a, first, pivot);
      const stop =
        lane >= DIRECT && !orEqual && typeof a.read(first) === 'number'
          ? splitBranchless[lane](a, first + 1, last, less)
          : splitInward[lane](a, first + 1, last, less, orEqual);
      swap[lane](a, first, stop - 1);
      return stop - 1;
    },
);

/** Whether the element at `i` is less than the one at `j`. */
export const lessAt = perLane(
  () =>
    <T>(a: Access<T, number>, i: number, j: number, less: Less<T>): boolean =>
      less(a.read(i), a.read(j)),
);

/** Multiples of this are spread evenly over `[0, 1)`, and the same in every run. */
const GOLDEN_RATIO = 0.6180339887498949;

/**
 * Swaps the elements that `choosePivot` looks at with others, to upset a pattern that fooled it.
 */
export function breakPattern<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  lane: number,
): void {
  const size = last - first;
  for (let i = 1; i <= 3 && size > SMALL; i++) {
    const other = Math.floor((((size + i) * GOLDEN_RATIO) % 1) * size);
    swap[lane](a, first + i * halve(halve(size)), first + other);
  }
}
