// Sorts by keys: reads each once, sorts the positions a level at a time, and then moves each
// element once. Until then the range is untouched, so a key that throws loses nothing.
import type { IndexSpan } from '../engine/span.js';
import { blaming } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import { byComparing } from './compared-levels.js';
import { fromRange } from './fetch.js';
import { gatherIn } from './gather.js';
import { type Level, positionsBy } from './level.js';
import { firstLevel, hasKeys, levelOfColumn } from './plan.js';

function positionsIn(range: IndexSpan, level: Level): Uint32Array {
  return blaming(range.name, () => positionsBy(range.size(), level));
}

/** The offsets of the elements, in stably sorted order. */
export function sortedPositions(range: IndexSpan, order: Recipe): Uint32Array {
  const level = hasKeys(range, order)
    ? firstLevel(range, order)
    : byComparing(fromRange(range), { ...order, name: range.name });
  return positionsIn(range, level);
}

/** The same for the rows of a table, from one or more columns of one length, each with its order. */
export function sortedRows(columns: [values: IndexSpan, comp: unknown][]): Uint32Array {
  const level = columns.reduceRight<Level | undefined>(
    (next, [values, comp]) => levelOfColumn(values, comp, next),
    undefined,
  );
  return positionsIn(columns[0][0], level!);
}

export function sortByKeys(range: IndexSpan, order: Recipe): void {
  gatherIn(range, positionsIn(range, firstLevel(range, order)));
}
