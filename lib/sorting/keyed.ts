// Sorts by keys: reads each once, sorts the positions a level at a time, and then moves each
// element once. Until then the range is untouched, so a key that throws loses nothing.
import { perLane } from '../engine/per-lane.js';
import { GENERAL, RARE_TYPED } from '../engine/lanes.js';
import { scratchFor, spanOfArray } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import { keysOf, orderOf } from '../functional/comparator.js';
import { directionOf } from '../functional/directions.js';
import { greater, less } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import type { Range, Reader } from '../iterator/concepts.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';
import { COLUMNS } from '../sources/views/adaptors.js';
import { type Fetch, fromRange, Held, keysFrom } from './fetch.js';
import type { Level } from './level.js';
import { forEachTie, sorterFor, tableOf } from './table.js';
import { byColumn, byComparing, byValue } from './value-levels.js';

const gathering = perLane(loops.gather);

/** The positions `0` to `size - 1`, in the order of `level`; ties keep theirs. */
function positionsBy(size: number, level: Level): Uint32Array {
  const table = tableOf(size);
  const { keys, tags } = table;
  for (let i = 0; i < size; i++) tags[i] = i;
  const sort = sorterFor(table);
  // A list, as a long string or tuple has more levels than the stack has room for.
  const waiting: [Level, number, number][] = size > 1 ? [[level, 0, size]] : [];
  for (let run; (run = waiting.pop());) {
    const [current, first, last] = run;
    const after = current(table, first, last);
    sort(first, last);
    if (!after) continue;
    forEachTie(keys, first, last, (from, to) => {
      const next = after(keys[from]);
      if (next) waiting.push([next, from, to]);
    });
  }
  return tags;
}

/** The ranges that a `zipped` view shows side by side. */
function columnsOf(range: IndexSpan): IndexSpan[] | undefined {
  const { name, container, lane, kind, first, last } = range;
  const columns =
    lane === GENERAL &&
    kind &&
    (container as { [COLUMNS]?: Range<Reader<unknown>, unknown>[] })[COLUMNS];
  if (!columns) return undefined;
  return columns.map((column) => {
    const whole = unwrapIndexed(name, column.begin(), column.end());
    return whole.part(whole.first + first, whole.first + last);
  });
}

/** Whether the first key of an order, or the elements if it has none, are in a default order. */
export function hasDefaultKey(comp: unknown): boolean {
  const keys = keysOf(comp);
  return keys ? hasDefaultKey(keys[0].comp) : directionOf(comp) !== undefined;
}

/** The first level of a sort. */
function plan(whole: IndexSpan, { fn, proj1: proj, inverted }: Recipe): Level {
  const size = whole.last - whole.first;
  const sign = inverted ? -1 : 1;
  /** The latest key of each element, where a later level needs it again. */
  const latest = new Held(size);

  /**
   * The levels that order some values by `comp`, and their ties by `next`.
   *
   * @param isKey Whether fetching calls a function of the user's, and so may be done only once.
   */
  function levelOf(fetch: Fetch, isKey: boolean, comp: unknown, next: Level | undefined): Level {
    const keys = keysOf(comp);
    if (keys) {
      const held = isKey && keys.length > 1 ? new Held(size) : undefined;
      return keys.reduceRight((later, { key, comp }, i) => {
        const values = held ? (i === 0 ? held.keeping(fetch) : held.fetch) : fetch;
        return levelOf(keysFrom(values, key), true, comp, later);
      }, next)!;
    }
    const direction = directionOf(comp);
    if (!direction) {
      const precedes = ordering(orderOf(whole.name, comp));
      return byComparing(fetch, inverted ? (a, b) => precedes(b, a) : precedes, next);
    }
    const column = { fetch, held: isKey ? latest : undefined };
    return byValue(column, [sign * direction[0], sign * direction[1]], next);
  }

  function levelOfElements(range: IndexSpan, comp: unknown, next: Level | undefined): Level {
    const { array, lane, first, last } = range;
    const direction = directionOf(comp);
    if (direction && isTypedArray(array) && lane !== RARE_TYPED) {
      const numbers = new Float64Array(plainView(array, first, last));
      if (!numbers.includes(NaN)) return byColumn(numbers, sign * direction[0], next);
    }
    return levelOf(fromRange(range), false, comp, next);
  }

  if (proj) return levelOf(keysFrom(fromRange(whole), proj), true, fn, undefined);
  const direction = directionOf(fn);
  const columns = direction && columnsOf(whole);
  if (!columns) return levelOfElements(whole, fn, undefined);
  return columns.reduceRight<Level | undefined>(
    (next, column) => levelOfElements(column, direction[0] > 0 ? less : greater, next),
    undefined,
  )!;
}

/** The offsets of the elements, in stably sorted order. */
export function sortedPositions(range: IndexSpan, order: Recipe): Uint32Array {
  return positionsBy(range.last - range.first, plan(range, order));
}

export function sortByKeys(range: IndexSpan, order: Recipe): void {
  const positions = sortedPositions(range, order);
  const columns = columnsOf(range) ?? [range];
  // All are copied first, as two columns may share their elements.
  const copies = columns.map(copyOf);
  columns.forEach((column, i) => gathering(column, copies[i].access, positions));
}

function copyOf(range: IndexSpan): IndexSpan {
  return range.array
    ? scratchFor(range)
    : spanOfArray(range.name, loops.toArray(range.access, range.first, range.last));
}
