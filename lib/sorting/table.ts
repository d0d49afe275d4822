// Numbers that each stand for something, and how they are sorted with it.
import { VALUES } from '../engine/lanes.js';
import { distribute, passesOf, type Scratch } from './distribute.js';
import { UNCROWDED } from './slots.js';

/** A number for each element, never `NaN`, and the tag that moves with it: mostly its position. */
export interface Table {
  readonly keys: Float64Array;
  readonly tags: Uint32Array;
}

export function tableOf(size: number): Table {
  return { keys: new Float64Array(size), tags: new Uint32Array(size) };
}

/** A sort of up to this many shares one scratch with all others. */
export const SHORT_TABLE = 1024;
export const shortTable = tableOf(SHORT_TABLE);

/** Makes a function that sorts parts of a table stably, with one scratch for all calls. */
export function sorterFor(table: Table): (first: number, last: number) => void {
  const { keys } = table;
  let scratch = shortTable;
  const scratchOf: Scratch = (size) =>
    size > scratch.keys.length ? (scratch = tableOf(keys.length)) : scratch;
  // Tables have the passes of the one lane that holds no numbers of its own.
  const { finishByInsertion } = passesOf(VALUES);
  return (first, last) => {
    let sorted = first + 1;
    while (sorted < last && keys[sorted - 1] <= keys[sorted]) sorted++;
    if (sorted >= last) return;
    if (last - first <= UNCROWDED) finishByInsertion(table, first, last);
    else distribute(VALUES, table, first, last, scratchOf);
  };
}

/** Calls `visit` with the ends of each run of two or more equal numbers. */
export function forEachTie(
  keys: Float64Array,
  first: number,
  last: number,
  visit: (first: number, last: number) => void,
): void {
  for (let stop = first + 1; stop <= last; stop++) {
    if (stop < last && keys[stop] === keys[stop - 1]) continue;
    if (stop - first > 1) visit(first, stop);
    first = stop;
  }
}
