// The sorts that ask a comparator.
import type { Cells } from '../engine/cells.js';
import { NUMBERS, VALUES } from '../engine/lanes.js';
import { perCallback } from '../engine/per-callback.js';
import { perLane } from '../engine/per-lane.js';
import { snapshotOf } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { ordering, orderingVetted } from '../functional/bind.js';
import type { Recipe } from '../functional/recipe.js';
import { isDate } from '../iterator/built-in.js';
import * as loops from '../loops/index.js';

/** About how many comparisons a sort makes. */
export function sortingSteps(size: number): number {
  return size * (32 - Math.clz32(size));
}

const quicksorting = perCallback(loops.sortUnlessOrdered, orderingVetted, sortingSteps);
const mergeSorting = perCallback(loops.mergeSort, orderingVetted, sortingSteps);

const checkingTypes = perLane(loops.areOfOneType);

/** A shorter sort does not repay a pass of its own. */
const MIN_VETTED = 24;

/** To test each answer for `NaN` makes a sort take half as long again, so one pass rules out the need. */
function vetting(range: IndexSpan, order: Recipe): Recipe {
  if (order.builtIn || order.proj1 || !range.array || range.size() < MIN_VETTED) return order;
  // A date may be invalid.
  return !isDate(range.read(range.first)) && checkingTypes(range)
    ? { ...order, vetted: true }
    : order;
}

/** Binary insertion makes the fewest comparisons, but beyond this length it moves too much. */
const MAX_INSERTED = 64;

/** @param thrifty Whether to make the fewest comparisons, as each may be dear. */
export function stableSortByComparing(range: IndexSpan, order: Recipe, thrifty = false): void {
  const inserted = thrifty ? MAX_INSERTED : range.size() <= MAX_INSERTED ? loops.SMALL : 0;
  let room: Cells<unknown> | undefined;
  mergeSorting(range, vetting(range, order), () => (room ??= snapshotOf(range).array!), inserted);
}

/** Quicksort. Long runs are better merged, where the scratch for that is allowed. */
export function sortByComparing(range: IndexSpan, order: Recipe): void {
  const mayMerge = range.lane === NUMBERS || range.lane === VALUES;
  const heapsort = (first: number, last: number): void => {
    const less = ordering(order);
    loops.makeHeap(range.access, first, last, less);
    loops.sortHeap(range.access, first, last, less);
  };
  if (!quicksorting(range, vetting(range, order), mayMerge, heapsort))
    stableSortByComparing(range, order);
}
