// A sort by keys goes down a series of levels, each of which orders what has tied so far.
import type { Table } from './table.js';

/**
 * Writes a number for each element in `[first, last)`, all of which have tied so far. It gives the
 * level for those that tie again, by their number, unless they need none.
 */
export type Level = (table: Table, first: number, last: number) => After | undefined;
export type After = (key: number) => Level | undefined;

export const always = (next: Level | undefined): After | undefined => next && (() => next);
