// Choosing a pivot and splitting a range round it, for `sort` and `nthElement`. No scan relies on
// the comparator to stop it, so an unlawful one cannot lead outside the range.
import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import { swap } from '../../engine/swap.js';
import { isDefaultOrder, type Less } from '../../functional/comparator.js';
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
export const choosePivot = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, last: number, less: Less<T>): number => {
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
    },
);

/**
 * Moves the elements that are less than `pivot` or, if `orEqual`, not greater, to the front, and
 * gives their end.
 */
type Split = <T>(
  a: Access<T, number>,
  first: number,
  last: number,
  pivot: T,
  less: Less<T>,
  orEqual: boolean,
) => number;

/** Lomuto's scheme with no branch on the data: the fastest where a comparison is one instruction. */
const splitBranchless = perLane<Split>(() => (a, first, last, pivot, less, orEqual) => {
  for (let i = first; i < last; i++) {
    const value = a.read(i);
    const goesLeft = orEqual ? 1 - +less(pivot, value) : +less(value, pivot);
    a.write(i, a.read(first));
    a.write(first, value);
    first += goesLeft;
  }
  return first;
});

/** Hoare's scheme: few writes, and it keeps what order there is. */
const splitInward = perLane<Split>((lane) => (a, first, last, pivot, less, orEqual) => {
  for (;;) {
    while (first < last && (orEqual ? !less(pivot, a.read(first)) : less(a.read(first), pivot)))
      first++;
    do last--;
    while (first < last && (orEqual ? less(pivot, a.read(last)) : !less(a.read(last), pivot)));
    if (first >= last) return first;
    swap[lane](a, first++, last);
  }
});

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
      const value = a.read(first);
      const split =
        typeof value === 'number' && isDefaultOrder(less)
          ? splitBranchless[lane]
          : splitInward[lane];
      const place = split(a, first + 1, last, value, less, orEqual) - 1;
      swap[lane](a, first, place);
      return place;
    },
);

/** Swaps the elements that `choosePivot` looks at with others, to upset a pattern that fooled it. */
export const breakPattern = perLane(
  (lane) =>
    <T>(a: Access<T, number>, first: number, last: number): void => {
      const size = last - first;
      const quarter = halve(halve(size));
      for (let i = 1; i <= 3 && size > SMALL; i++) {
        // Multiples of the golden ratio are spread evenly, and the same in every run.
        swap[lane](
          a,
          first + i * quarter,
          first + Math.floor((((size + i) * 0.6180339887498949) % 1) * size),
        );
      }
    },
);
