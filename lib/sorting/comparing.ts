// The sorts that ask a comparator.
import { perLane } from '../engine/per-lane.js';
import { NUMBERS, VALUES } from '../engine/lanes.js';
import { scratchFor } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { ordering } from '../functional/bind.js';
import type { Recipe } from '../functional/recipe.js';
import * as loops from '../loops/index.js';

/** About how many comparisons a sort makes. */
export function sortingSteps(size: number): number {
  return size * (32 - Math.clz32(size));
}

const quicksorting = perCallback(loops.sortUnlessOrdered, ordering, sortingSteps);
const mergeSorting = perCallback(loops.mergeSort, ordering, sortingSteps);
// Fewer copies of the same, for the bundle of a program that has only `sort`.
const mergingRuns = perLane(loops.mergeSort, ordering);

export function mergeSort(range: IndexSpan, order: Recipe): void {
  mergeSorting(range, order, () => scratchFor(range).array!);
}

export function mergeRuns(range: IndexSpan, order: Recipe): void {
  mergingRuns(range, order, () => scratchFor(range).array!);
}

/**
 * Quicksort, or merging for a plain array that has long runs.
 *
 * @param sortPart Takes over the parts of at most `handover` elements, and those that go badly.
 */
export function quicksort(
  range: IndexSpan,
  order: Recipe,
  sortPart = heapsort,
  handover = 0,
): void {
  const rescue = (first: number, last: number): void =>
    (last - first <= handover ? sortPart : heapsort)(range.part(first, last), order);
  const mayMerge = handover === 0 && (range.lane === NUMBERS || range.lane === VALUES);
  if (!quicksorting(range, order, mayMerge, rescue, handover)) mergeRuns(range, order);
}

function heapsort({ access, first, last }: IndexSpan, order: Recipe): void {
  const less = ordering(order);
  loops.makeHeap(access, first, last, less);
  loops.sortHeap(access, first, last, less);
}
