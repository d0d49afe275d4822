// Which sort a call gets.
import { MIRRORS } from '../engine/lanes.js';
import type { IndexSpan } from '../engine/span.js';
import { directionOf } from '../functional/directions.js';
import type { Recipe } from '../functional/recipe.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { holdsBigints, sortBigints } from './bigints.js';
import { sortByComparing, stableSortByComparing } from './comparing.js';
import { sortByKeys } from './keyed.js';
import { holdsOnlyNumbers, sortNumbers } from './numbers.js';
import { hasDefaultKeys, hasKeys } from './plan.js';
import { rearrangeDirectly, turn } from './reverse.js';

/** Below these sizes, comparing wins. */
const MIN_NUMBERS = 48;
const MIN_KEYED = 64;
/** The most elements of a typed array whose keys fit in the scratch that `sort` allows itself. */
const MAX_TYPED_KEYS = 2 ** 20;
/** The same for keys that have to be compared, and so to be held as they are. */
const MAX_TYPED_COMPARED = 2 ** 18;

export function sortIn(range: IndexSpan, order: Recipe): void {
  sortWith(range, order, false, sortByComparing);
}

export function stableSortIn(range: IndexSpan, order: Recipe): void {
  sortWith(range, order, true, stableSortByComparing);
}

/** @param byComparing Is an argument, so that a bundle holds only the one that it uses. */
function sortWith(
  range: IndexSpan,
  order: Recipe,
  stable: boolean,
  byComparing: (range: IndexSpan, order: Recipe) => void,
): void {
  if (range.size() < MIN_NUMBERS) return byComparing(range, order);
  if (range.lane === MIRRORS)
    return rearrangeDirectly(range, (direct) => sortWith(direct, order, stable, byComparing));

  const direction = order.proj1 === undefined && directionOf(order.fn, order.inverted);
  if (direction && holdsOnlyNumbers(range, stable)) {
    sortNumbers(range);
    turn(range, direction);
  } else if (direction && holdsBigints(range)) {
    sortBigints(range);
    turn(range, direction);
  } else if (
    range.size() >= MIN_KEYED &&
    hasKeys(range, order) &&
    (stable || keysFit(range, order))
  ) {
    sortByKeys(range, order);
  } else {
    byComparing(range, order);
  }
}

function keysFit(range: IndexSpan, { fn }: Recipe): boolean {
  const most = hasDefaultKeys(fn) ? MAX_TYPED_KEYS : MAX_TYPED_COMPARED;
  return range.size() <= most || !isTypedArray(range.array);
}
