// A sort by keys goes down a series of levels, each of which orders what has tied so far.
import { forEachTie, sorterFor, type Table, tableOf } from './table.js';

/**
 * Writes a number for each element in `[first, last)`, all of which have tied so far. It gives the
 * level for those that tie again, by their number, unless they need none.
 *
 * @param stalled Whether the last few levels have each left these elements nearly all together.
 */
export type Level = (
  table: Table,
  first: number,
  last: number,
  stalled: boolean,
) => After | undefined;
export type After = (key: number) => Level | undefined;

export const always = (next: Level | undefined): After | undefined => next && (() => next);

/** How many levels in a row make a stall. */
const MAX_STALLS = 6;

/** The positions `0` to `size - 1`, in the order of `level`; ties keep theirs. */
export function positionsBy(size: number, level: Level): Uint32Array {
  const table = tableOf(size);
  const { keys, tags } = table;
  for (let i = 0; i < size; i++) tags[i] = i;
  const sort = sorterFor(table);
  // A list, as a long string or tuple has more levels than the stack has room for.
  const waiting: [Level, first: number, last: number, stalls: number][] = [];
  if (size > 1) waiting.push([level, 0, size, 0]);
  for (let ties; (ties = waiting.pop());) {
    const [current, first, last, stalls] = ties;
    const after = current(table, first, last, stalls >= MAX_STALLS);
    sort(first, last);
    if (!after) continue;
    forEachTie(keys, first, last, (from, to) => {
      const next = after(keys[from]);
      if (next)
        waiting.push([next, from, to, (to - from) * 8 > (last - first) * 7 ? stalls + 1 : 0]);
    });
  }
  return tags;
}
