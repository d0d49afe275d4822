import { ordering, localOrder, ranking } from '../../functional/bind.js';
import type { Less, ThreeWay } from '../../functional/operations.js';
import type { Recipe } from '../../functional/recipe.js';

/**
 * The first slot whose key is not before `key` or, if `pastEqual`, is after it. A node is so short
 * that the way into the engine would cost as much as the search.
 */
export function firstSlot(
  keys: unknown[],
  first: number,
  last: number,
  key: unknown,
  order: Less<unknown>,
  pastEqual: boolean,
): number {
  const less = localOrder(order);
  for (let size = last - first; size > 0;) {
    const half = size >> 1;
    const other = keys[first + half];
    const passed = +(pastEqual === true ? less(key, other) === false : less(other, key) === true);
    first += passed * (size - half);
    size = half;
  }
  return first;
}

export interface Search {
  readonly search: typeof firstSlot;
  readonly less: Less<unknown>;
}

export function searchInOrder(order: Recipe, tieBreaks: ThreeWay<unknown>[]): Search {
  const less = tieBreaks.length === 0 ? ordering(order) : breakingTies(ranking(order), tieBreaks);
  return { search: firstSlot, less };
}

function breakingTies(first: ThreeWay<unknown>, others: ThreeWay<unknown>[]): Less<unknown> {
  return (a, b) => {
    let gap = first(a, b);
    for (let i = 0; gap === 0 && i < others.length; i++) gap = others[i](a, b);
    return gap < 0;
  };
}
