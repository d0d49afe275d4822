// The levels of values that only a comparator can order. Their number is their rank.
import { spanOfArray } from '../engine/scratch.js';
import { binary, ordering } from '../functional/bind.js';
import { presentOrderOf } from '../functional/columns.js';
import { toThreeWay } from '../functional/comparator.js';
import { comparatorFor, type Direction } from '../functional/directions.js';
import type { Binary } from '../functional/operations.js';
import { absence } from '../functional/order.js';
import { type Recipe, unchecked } from '../functional/recipe.js';
import { requireLength } from '../iterator/limits.js';
import { stableSortByComparing } from './comparing.js';
import { distinctOf } from './distinct.js';
import type { Fetch } from './fetch.js';
import { always, type Level } from './level.js';

/** The level of whole elements in the order of a comparator, after which there is none. */
export function byComparing(fetch: Fetch, order: Recipe): Level {
  return ({ keys, tags }, first, last) => {
    requireLength(order.name, last - first);
    const values = fetch(tags, first, last);
    const indices = indicesOf(values);
    sortIndices(indices, values, order, false);
    for (let rank = 0; rank < indices.length; rank++) keys[first + indices[rank]] = rank;
    return undefined;
  };
}

/** The level of values in a default order that have no series of numbers, or too long a one. */
export function byDefaultOrder(fetch: Fetch, direction: Direction, next: Level | undefined): Level {
  return byOwnOrder('less', fetch, comparatorFor(direction), false, next);
}

/** The level of keys with a comparator of their own. That may be dear, so it is asked sparingly. */
export function byOwnOrder(
  name: string,
  fetch: Fetch,
  comp: unknown,
  inverted: boolean,
  next: Level | undefined,
): Level {
  const sign = inverted ? -1 : 1;
  const present = presentOrderOf(comp);
  const [valueSign, missingSign] = present?.direction ?? [1, 0];
  const falls = sign * valueSign < 0;
  const order = unchecked(name, present?.comp ?? comp, false, undefined, undefined, falls);
  const sortFindingTies = tieFinderFor(order);

  return ({ keys, tags }, first, last) => {
    requireLength(name, last - first);
    const all = fetch(tags, first, last);
    const distinct = distinctOf(all);
    const values = distinct?.values ?? all;
    const ranks = distinct ? new Float64Array(values.length) : keys.subarray(first, last);
    const indices: number[] = [];
    for (let i = 0; i < values.length; i++) {
      const missing = missingSign && absence(values[i]);
      if (missing) ranks[i] = sign * missingSign * (values.length + missing);
      else indices.push(i);
    }

    // With neither a further key nor repeats, a stable sort has said all that there is to say.
    const ties = (next ?? distinct) ? sortFindingTies(indices, values) : undefined;
    if (!ties) sortIndices(indices, values, order, true);
    for (let i = 0, rank = 0; i < indices.length; i++)
      ranks[indices[i]] = ties?.[indices[i]] ? rank : ++rank;
    for (let i = 0; distinct && i < all.length; i++) keys[first + i] = ranks[distinct.ids[i]];
    return always(next);
  };
}

function indicesOf(values: unknown[]): number[] {
  const indices: number[] = [];
  for (let i = 0; i < values.length; i++) indices.push(i);
  return indices;
}

function sortIndices(indices: number[], values: unknown[], order: Recipe, thrifty: boolean): void {
  const { name, fn, inverted } = order;
  const valueAt = (index: unknown): unknown => values[index as number];
  const byValue = unchecked(name, fn, false, valueAt, valueAt, inverted);
  stableSortByComparing(spanOfArray(name, indices), byValue, thrifty);
}

/** Makes a function that sorts `indices`, and gives a 1 for each value that ties with the one before. */
function tieFinderFor(order: Recipe): (indices: number[], values: unknown[]) => Uint8Array {
  const { name, fn } = order;
  const less = ordering(order);
  const compare: Binary = binary({ ...order, fn: toThreeWay(name, fn) });
  let isBoolean: boolean | undefined;

  return (indices, values) => {
    const ties = new Uint8Array(values.length);
    if (indices.length < 2) return ties;
    if ((isBoolean ??= typeof fn(values[indices[0]], values[indices[1]]) === 'boolean')) {
      sortIndices(indices, values, order, true);
      for (let i = 1; i < indices.length; i++)
        ties[indices[i]] = +!less(values[indices[i - 1]], values[indices[i]]);
      return ties;
    }
    // Any sort compares each two that end as neighbours, so a number's 0 finds the ties for nothing.
    const noting = (i: number, j: number): boolean => {
      const sign = compare(values[i], values[j]) as number;
      if (sign === 0) ties[Math.max(i, j)] = 1;
      return sign < 0;
    };
    stableSortByComparing(spanOfArray(name, indices), unchecked(name, noting, false), true);
    return ties;
  };
}
