// From the variables of running code to what can be drawn of them.
import { EOF } from 'halfopen';
import type { Place, RowName, Rows, Variable } from '../scenes/types.js';
import { Cursor } from './cursor.js';
import { isValue, Item } from './item.js';

const MAX_HELD = 64;
const MAX_TEXT = 400;

/** Gives a getter for each variable that is in scope. */
export type Scope = () => Record<string, () => unknown>;

function drawable(name: string, value: unknown, end: Place): Variable | undefined {
  if (value instanceof Cursor) return { name, kind: 'iterator', place: Cursor.placeOf(value) };
  if (value === EOF) return { name, kind: 'iterator', place: end };
  if (typeof value === 'string') return { name, kind: 'plain', value: value.slice(0, MAX_TEXT) };
  if (isValue(value) || typeof value === 'boolean') return { name, kind: 'plain', value };
  const items: unknown[] = Array.isArray(value) ? value.slice(0, MAX_HELD) : [value];
  if (!items.every((item) => item instanceof Item)) return undefined;
  return { name, kind: 'held', cells: items.map((item) => item.cell) };
}

export function variablesIn(scope: Scope, rows: Rows): Variable[] {
  // All single passes end at the one EOF, which is drawn in the input of the iterator before it.
  let row: RowName = 'xs';
  return Object.entries(scope()).flatMap(([name, get]) => {
    try {
      const variable = drawable(name, get(), { row, index: rows[row]!.length });
      if (variable?.kind === 'iterator' && variable.place.row !== 'out') row = variable.place.row;
      return variable ?? [];
    } catch {
      return []; // an inner declaration of the same name has not run yet
    }
  });
}
