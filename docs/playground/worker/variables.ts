// From the variables of running code to what can be drawn of them.
import { EOF } from 'halfopen';
import type { Rows, Variable } from '../scenes/types.js';
import { Cursor } from './cursor.js';
import { isValue, Item } from './item.js';

const MAX_HELD = 64;
const MAX_TEXT = 400;

/** Gives a getter for each variable that is in scope. */
export type Scope = () => Record<string, () => unknown>;

function drawable(name: string, value: unknown, rows: Rows): Variable | undefined {
  if (value instanceof Cursor) return { name, kind: 'iterator', place: Cursor.placeOf(value) };
  if (value === EOF) {
    // All single passes end at the one EOF, so only its name says which is meant.
    const row = rows.ys && name.endsWith('2') ? 'ys' : 'xs';
    return { name, kind: 'iterator', place: { row, index: rows[row]!.length } };
  }
  if (typeof value === 'string') return { name, kind: 'plain', value: value.slice(0, MAX_TEXT) };
  if (isValue(value) || typeof value === 'boolean') return { name, kind: 'plain', value };
  const items: unknown[] = Array.isArray(value) ? value.slice(0, MAX_HELD) : [value];
  if (!items.every((item) => item instanceof Item)) return undefined;
  return { name, kind: 'held', cells: items.map((item) => item.cell) };
}

export function variablesIn(scope: Scope, rows: Rows): Variable[] {
  return Object.entries(scope()).flatMap(([name, get]) => {
    try {
      return drawable(name, get(), rows) ?? [];
    } catch {
      return []; // an inner declaration of the same name has not run yet
    }
  });
}
