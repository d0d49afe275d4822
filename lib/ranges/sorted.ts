// Sorting that leaves its input alone. C++ has none of these.
import { elementsOf } from '../algorithm/collect.js';
import { spanOfArray } from '../engine/scratch.js';
import type { IndexSpan, Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { type ColumnOrder, withComparators } from '../functional/columns.js';
import { opposite, orderOf } from '../functional/comparator.js';
import { blaming } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import { isIterable, requireCount } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { MAX_LENGTH, requireLength } from '../iterator/limits.js';
import * as loops from '../loops/index.js';
import { isRange } from '../sources/begin-end.js';
import { sortedPositions, sortedRows } from '../sorting/keyed.js';
import { stableSortIn } from '../sorting/sort.js';
import { over } from './span.js';
import type { InputRange, Item, Projection, Seen } from './types.js';

/**
 * Sorts a copy of any iterable, and keeps equal elements in their order.
 *
 * @returns A new array.
 * @complexity O(n log r) comparisons for input made of r rising or falling runs.
 * @example
 * ranges.sorted(new Set(['pear', 'fig', 'kiwi']), undefined, (word) => word.length); // => ['fig', 'pear', 'kiwi']
 */
export function sorted<R extends InputRange, K = Item<R>>(
  iterable: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  const order = orderOf('sorted', comp, proj);
  const values = over('sorted', iterable, elementsOf);
  stableSortIn(spanOfArray('sorted', values), order);
  return values;
}

/**
 * Finds the order that a stable sort would give, and moves nothing.
 *
 * @returns The offset of the least element, then that of the next, and so on.
 * @complexity O(n log r) comparisons for input made of r rising or falling runs.
 * @example
 * [...ranges.sortedIndices([30, 10, 20])]; // => [1, 2, 0]
 */
export function sortedIndices<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Uint32Array {
  const order = orderOf('sortedIndices', comp, proj);
  return sortedPositions(over('sortedIndices', range, indexed), order);
}

const indexed = (range: Span<unknown>): IndexSpan =>
  range.isIndexed() ? range : spanOfArray(range.name, elementsOf(range));

/**
 * Finds the order that a stable sort would give the rows of a table that is held by columns.
 *
 * @param columns One or more, each with its `values`. The first decides, and each further one breaks
 * the ties that are left.
 * @returns The offset of the first row in that order, then that of the next, and so on.
 * @throws RangeError if two columns differ in length.
 * @complexity O(n log n) comparisons at worst, and about O(n) steps in the default order.
 * @example
 * const [to, delay] = [['SFO', 'LAS', 'LAS'], Int32Array.of(5, 0, 40)];
 * [...ranges.sortedIndicesOf([{ values: to }, { values: delay, descending: true }])]; // => [2, 1, 0]
 */
export function sortedIndicesOf<const S extends readonly InputRange[]>(columns: {
  readonly [K in keyof S]: { readonly values: S[K] } & ColumnOrder<NoInfer<Item<S[K]>>>;
}): Uint32Array;
/**
 * The same for a list whose types are not known when it is compiled.
 *
 * @param columns One or more, each with its `values`.
 */
export function sortedIndicesOf(
  columns: readonly ({ readonly values: InputRange } & ColumnOrder<never>)[],
): Uint32Array;
export function sortedIndicesOf(columns: readonly { readonly values: unknown }[]): Uint32Array {
  const name = 'sortedIndicesOf';
  const table = withComparators(name, columns).map(
    ([{ values }, comp], i): [IndexSpan, unknown] => {
      if (!isIterable(values) && !isRange(values))
        throw new TypeError(
          `${name}: columns[${i}].values must be a range, not ${describe(values)}; write { values: column }`,
        );
      return [over(name, values, indexed), comp];
    },
  );
  if (table.length === 0) throw new TypeError(`${name}: pass at least one column`);
  const sizes = table.map(([values]) => values.size());
  const odd = sizes.findIndex((size) => size !== sizes[0]);
  if (odd < 0) return sortedRows(table);
  throw new RangeError(
    `${name}: columns[0] has ${sizes[0]} values, but columns[${odd}] has ${sizes[odd]}`,
  );
}

/**
 * Picks the `k` least elements of any iterable, or all if there are fewer.
 *
 * @param k How many elements to pick.
 * @returns A new array, the least first. Equal elements keep their order.
 * @complexity One pass, with O(n log k) comparisons at worst and room for about 2k elements.
 * @example
 * ranges.smallest([5, 1, 4, 2], 2); // => [1, 2]
 */
export function smallest<R extends InputRange, K = Item<R>>(
  iterable: R,
  k: number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  return over('smallest', iterable, leastOf, k, orderOf('smallest', comp, proj));
}

/**
 * Picks the `k` greatest elements of any iterable, or all if there are fewer. By default `NaN`,
 * `null` and `undefined` count as the greatest; pass `missingFirst` to have them picked last.
 *
 * @param k How many elements to pick.
 * @returns A new array, the greatest first. Equal elements keep their order.
 * @complexity One pass, with O(n log k) comparisons at worst and room for about 2k elements.
 * @example
 * ranges.largest(['fig', 'pear', 'kiwi'], 2, undefined, (word) => word.length); // => ['pear', 'kiwi']
 */
export function largest<R extends InputRange, K = Item<R>>(
  iterable: R,
  k: number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R>[] {
  return over('largest', iterable, leastOf, k, opposite(orderOf('largest', comp, proj)));
}

const keepingCandidates = perCallback(loops.keepCandidates, ordering);

/** Pruning this many more elements than are wanted is worth a sort. */
const MIN_SPARE = 32;

function leastOf<T>(range: Span<T>, k: number, order: Recipe): T[] {
  const kept: T[] = [];
  if (k !== Infinity && requireCount(range.name, 'k', k) === 0) return kept;
  const prune = (): T => {
    const wanted = requireLength(range.name, Math.min(kept.length, k));
    // Under this name an error is left to a catch further out, whose stack reaches the caller.
    stableSortIn(spanOfArray('less', kept), order);
    kept.length = wanted;
    return kept.at(-1)!;
  };
  const room = Math.min(k + Math.max(k, MIN_SPARE), MAX_LENGTH + MIN_SPARE);
  keepingCandidates(range, order, kept, room, prune);
  blaming(range.name, prune);
  return kept;
}
