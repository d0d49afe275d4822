// Arranges the names of iterators under their cells, so that no two overlap.
import type { RowName, Variable } from '../scenes/types.js';

/** How many letters of a name fit under the narrowest cell. */
const LETTERS_PER_CELL = 4.6;

export interface Mark {
  name: string;
  index: number;
  /** The line under the cells on which it is written. */
  lane: number;
}

export function marksIn(row: RowName, variables: Variable[]): Mark[] {
  const marks: Mark[] = [];
  for (const variable of variables) {
    if (variable.kind !== 'iterator' || variable.place.row !== row) continue;
    const mark = { name: variable.name, index: variable.place.index, lane: 0 };
    const overlaps = ({ name, index, lane }: Mark) =>
      lane === mark.lane &&
      Math.abs(index - mark.index) * LETTERS_PER_CELL < (name.length + mark.name.length) / 2 + 0.5;
    while (marks.some(overlaps)) mark.lane++;
    marks.push(mark);
  }
  return marks;
}
