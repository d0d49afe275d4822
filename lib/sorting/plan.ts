// From an order to the levels that sort by it.
import { RARE_TYPED } from '../engine/lanes.js';
import type { IndexSpan } from '../engine/span.js';
import { presentOrderOf } from '../functional/columns.js';
import { keysOf } from '../functional/comparator.js';
import { directionOf } from '../functional/directions.js';
import { greater, less } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import { byOwnOrder } from './compared-levels.js';
import { type Fetch, fromRange, Held, keysFrom } from './fetch.js';
import { columnsOf } from './gather.js';
import type { Level } from './level.js';
import { byNumbers, byValue, ordersItself } from './value-levels.js';

/** Whether levels do better than comparing the elements. */
export function hasKeys(range: IndexSpan, { fn, proj1, builtIn }: Recipe): boolean {
  if (builtIn) return range.isEmpty() || !ordersItself(range.read(range.first));
  return Boolean(proj1 ?? keysOf(fn) ?? directionOf(fn) ?? presentOrderOf(fn));
}

/** Whether every key of an order, or the element if it has none, is in a default order. */
export function hasDefaultKeys(comp: unknown): boolean {
  return keysOf(comp)?.every((key) => hasDefaultKeys(key.comp)) ?? directionOf(comp) !== undefined;
}

/** The first level of an order that `hasKeys`. */
export function firstLevel(range: IndexSpan, order: Recipe): Level {
  const { fn, proj1: proj, inverted } = order;
  if (proj) return new Planner(range, inverted).levelOf(keysFrom(fromRange(range), proj), true, fn);
  const direction = directionOf(fn);
  const columns = direction && columnsOf(range);
  if (!columns) return levelOfColumn(range, fn, undefined, inverted);
  return columns.reduceRight<Level | undefined>(
    (next, column) => levelOfColumn(column, direction[0] > 0 ? less : greater, next, inverted),
    undefined,
  )!;
}

/** The levels that order the elements of a range by `comp`, and their ties by `next`. */
export function levelOfColumn(
  range: IndexSpan,
  comp: unknown,
  next: Level | undefined,
  inverted = false,
): Level {
  const { array, lane, first, last } = range;
  const direction = directionOf(comp, inverted);
  if (direction && isTypedArray(array) && lane !== RARE_TYPED) {
    const numbers = new Float64Array(plainView(array, first, last));
    if (!numbers.includes(NaN)) return byNumbers(numbers, direction[0], next);
  }
  return new Planner(range, inverted).levelOf(fromRange(range), false, comp, next);
}

class Planner {
  /** The latest key of each element, where a later level needs it again. */
  private readonly latest: Held;

  constructor(
    private readonly range: IndexSpan,
    private readonly inverted: boolean,
  ) {
    this.latest = new Held(range.size());
  }

  /** @param isKey Whether fetching calls a function of the user's, and so may be done only once. */
  levelOf(fetch: Fetch, isKey: boolean, comp: unknown, next?: Level): Level {
    const { range, inverted, latest } = this;
    const keys = keysOf(comp);
    if (keys) {
      const held = isKey && keys.length > 1 ? new Held(range.size()) : undefined;
      return keys.reduceRight((later, { key, comp }, i) => {
        const values = held ? (i === 0 ? held.keeping(fetch) : held.fetch) : fetch;
        return this.levelOf(keysFrom(values, key), true, comp, later);
      }, next)!;
    }
    const direction = directionOf(comp, inverted);
    return direction
      ? byValue({ fetch, held: isKey ? latest : undefined }, direction, next)
      : byOwnOrder(range.name, fetch, comp, inverted, next);
  }
}
