// How many comparisons, or calls of `pred`, an algorithm may make: what C++ allows, with room for a
// plain version where that is only an order of growth, or takes a special case to reach.
import type { Settings } from '../scenes/types.js';

/** Of the lengths of the two inputs. */
type Budget = (n: number, m: number) => number;

/** ⌊log₂ n⌋ + 1, and 0 for 0. */
const bits = (n: number) => 32 - Math.clz32(n);

// prettier-ignore
const budgets: [Budget, string][] = [
  [(n) => n, 'allOf count find findIfNot findLast mismatch equal copyIf remove removeIf partition stablePartition'],
  [(n) => n - 1, 'adjacentFind unique isSortedUntil isHeapUntil minElement inplaceMerge'],
  [(n, m) => n * m, 'search findEnd'],
  [bits, 'partitionPoint lowerBound upperBound'],
  [(n) => bits(n) + 1, 'binarySearch'],
  [(n) => 2 * bits(n), 'equalRange popHeap'],
  [(n) => bits(n) - 1, 'pushHeap'],
  [(n, m) => n + m - 1, 'merge'],
  [(n, m) => 2 * (n + m) - 1, 'includes setUnion setIntersection setDifference setSymmetricDifference'],
  [(n) => Math.floor((3 * n) / 2), 'minmaxElement'],
  [(n) => 2 * n, 'nextPermutation prevPermutation'],
  [(n) => 3 * n, 'makeHeap'],
  [(n) => 8 * n, 'nthElement'],
  [(n) => 2 * n * bits(n), 'sort stableSort partialSort partialSortCopy sortHeap'],
];

/** An algorithm that is not listed has nothing to compare. */
export function budgetOf({ algorithm, values, second }: Settings): number {
  const [budget] = budgets.find(([, names]) => names.split(' ').includes(algorithm.name)) ?? [];
  return Math.max(0, budget?.(values.length, second?.length ?? 0) ?? 0);
}
