import { perLane } from '../../engine/lanes.js';
import type { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import { isDefaultOrder, type Less } from '../../functional/comparator.js';
import { greater } from '../../functional/order.js';
import { isTypedArray } from '../../iterator/typed-array.js';
import { begin, end } from '../../sources/begin-end.js';
import { reverseLoop } from '../reverse.js';
import { bucketSort, MIN_BUCKETED } from './bucket-sort.js';

/** Copies into `numbers` for as long as the elements are numbers, and says whether all were. */
const gather = perLane(
  () =>
    (
      { access: a, first, last }: Span<unknown, unknown, number>,
      numbers: Float64Array,
    ): boolean => {
      for (let i = first; i < last; i++) {
        const value = a.read(i);
        if (typeof value !== 'number') return false;
        numbers[i - first] = value;
      }
      return true;
    },
);

const scatter = perLane(
  () =>
    ({ access: a, first, last }: Span<unknown, unknown, number>, numbers: Float64Array): void => {
      for (let i = first; i < last; i++) a.write(i, numbers[i - first]);
    },
);

/** Whether there is a `-0`: the one number whose place among its equals can be told. */
export const hasNegativeZero = perLane(
  () =>
    ({ access: a, first, last }: Span<unknown, unknown, number>): boolean => {
      for (let i = first; i < last; i++) if (Object.is(a.read(i), -0)) return true;
      return false;
    },
);

export function sortFloats(numbers: Float64Array): void {
  bucketSort(unwrapIndexed('sort', begin(numbers), end(numbers)));
}

/** Sorts an array of numbers or a typed array into a default order, or declines. Not stable. */
export function sortNumbers<T>(range: Span<T, unknown, number>, order: Less<T>): boolean {
  const { array, access, first, last, directLane: lane } = range;
  if (!array || !isDefaultOrder(order) || last - first < MIN_BUCKETED) return false;
  const holdsNumbers = typeof access.read(first) === 'number';
  if (isTypedArray(array)) {
    // Each bigint that JavaScript reads is an allocation, which the built-in sort is spared.
    if (holdsNumbers) bucketSort(range as Span<number, unknown, number>);
    else array.subarray(first, last).sort();
  } else {
    if (!holdsNumbers) return false;
    const numbers = new Float64Array(last - first);
    if (!gather[lane](range, numbers)) return false;
    sortFloats(numbers);
    scatter[lane](range, numbers);
  }
  if (order === greater) reverseLoop[lane](access, first, last);
  return true;
}
