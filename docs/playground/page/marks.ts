// Arranges the names of iterators under their cells, so that no two overlap.
import type { RowName, Variable } from '../scenes/types.js';

// In rem, as in styles/picture.css.
const NARROWEST_SLOT = 2.1;
const WIDEST_SLOT = 3.8;
const MARGINS = 3;
const LETTER = 0.46;

export interface Mark {
  name: string;
  index: number;
  /** The line under the cells on which it is written. */
  lane: number;
}

/** How many letters fit under each of so many slots, in a picture of `width` rem. */
export const lettersPerSlot = (width: number, slots: number): number =>
  Math.max(NARROWEST_SLOT, Math.min((width - MARGINS) / slots, WIDEST_SLOT)) / LETTER;

export function marksIn(row: RowName, variables: Variable[], letters: number): Mark[] {
  const marks: Mark[] = [];
  for (const variable of variables) {
    if (variable.kind !== 'iterator' || variable.place.row !== row) continue;
    const mark = { name: variable.name, index: variable.place.index, lane: 0 };
    const overlaps = ({ name, index, lane }: Mark) =>
      lane === mark.lane &&
      Math.abs(index - mark.index) * letters < (name.length + mark.name.length) / 2 + 0.5;
    while (marks.some(overlaps)) mark.lane++;
    marks.push(mark);
  }
  return marks;
}
