// Chooses among the sorts.
import { STRINGS, VALUES } from '../engine/lanes.js';
import type { IndexSpan } from '../engine/span.js';
import { directionOf } from '../functional/directions.js';
import type { Recipe } from '../functional/recipe.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { mergeSort, quicksort } from './comparing.js';
import { hasDefaultKey, sortByKeys } from './keyed.js';
import { sortNumbers } from './numbers.js';
import { rearrangeDirectly, reverseIn } from './reverse.js';
import { ordersItself } from './value-levels.js';

/** Below these sizes, comparing wins. */
const MIN_NUMBERS = 48;
const MIN_KEYED = 64;
/** The most elements of a typed array whose keys fit in the scratch that `sort` allows itself. */
const MAX_KEYED_TYPED = 2 ** 20;

export function sortIn(range: IndexSpan, order: Recipe): void {
  if (range.last - range.first < MIN_NUMBERS) quicksort(range, order);
  else rearrangeDirectly(range, sortLong, order);
}

function sortLong(range: IndexSpan, order: Recipe): void {
  if (!sortAsNumbers(range, order, false) && !sortByKey(range, order, false))
    quicksort(range, order);
}

export function stableSortIn(range: IndexSpan, order: Recipe): void {
  rearrangeDirectly(range, stableSortDirectly, order);
}

function stableSortDirectly(range: IndexSpan, order: Recipe): void {
  if (!sortAsNumbers(range, order, true) && !sortByKey(range, order, true)) mergeSort(range, order);
}

/** Sorts an array of numbers or a typed array into a default order, or declines. */
function sortAsNumbers(
  range: IndexSpan,
  { fn, proj1, inverted }: Recipe,
  stable: boolean,
): boolean {
  const { lane, first, last } = range;
  const direction =
    lane < STRINGS && lane !== VALUES && last - first >= MIN_NUMBERS && !proj1 && directionOf(fn);
  if (!direction || !sortNumbers(range, stable)) return false;
  // The numbers rise, and then comes any `NaN`.
  const [values, missing] = inverted ? direction.map((sign) => -sign) : direction;
  if (values !== missing) {
    let stop = last;
    while (stop > first && Number.isNaN(range.read(stop - 1))) stop--;
    reverseIn(range.part(first, stop));
  }
  if (missing < 0) reverseIn(range);
  return true;
}

function sortByKey(range: IndexSpan, order: Recipe, stable: boolean): boolean {
  const size = range.last - range.first;
  if (size < MIN_KEYED || !hasDefaultKey(order.fn)) return false;
  if (order.builtIn && ordersItself(range.read(range.first))) return false;
  if (!stable && size > MAX_KEYED_TYPED && isTypedArray(range.array)) return false;
  sortByKeys(range, order);
  return true;
}
