import { perLane } from '../../engine/lanes.js';
import { Span } from '../../engine/span.js';
import type { Comparator } from '../../functional/callbacks.js';
import { isDefaultOrder } from '../../functional/comparator.js';
import { greater } from '../../functional/order.js';
import { isTypedArray, plainView } from '../../iterator/typed-array.js';
import { reverseLoop } from '../reverse.js';
import { MIN_RADIX, radixSort } from './radix-sort.js';

/**
 * Whether all elements are numbers and, if `stable`, none is `-0`, the one whose place among its
 * equals can be told.
 */
const holdsPlainNumbers = perLane(
  () =>
    ({ access: a, first, last }: Span<unknown, unknown, number>, stable: boolean): boolean => {
      for (let i = first; i < last; i++) {
        const value = a.read(i);
        if (typeof value !== 'number' || (stable && Object.is(value, -0))) return false;
      }
      return true;
    },
);

/** Sorts a long array of numbers or a typed array into a default order, or declines. */
export function sortNumbers<T>(
  range: Span<T, unknown, number>,
  comp: Comparator<T> | undefined,
  stable: boolean,
): boolean {
  const { array, access, first, last, directLane: lane } = range;
  if (!array || !isDefaultOrder(comp) || last - first < MIN_RADIX) return false;
  const typed = isTypedArray(array);
  if (typed && typeof access.read(first) === 'bigint') {
    // Each bigint that JavaScript reads is an allocation, which the built-in sort is spared.
    plainView(array, first, last).sort();
  } else if ((typed && !stable) || holdsPlainNumbers[lane](range, stable)) {
    radixSort(range as Span<number, unknown, number>);
  } else {
    return false;
  }
  if (comp === greater) reverseLoop[lane](access, first, last);
  return true;
}
