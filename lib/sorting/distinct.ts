// A column often holds a few values many times over. Then each need be ranked only once.
import { isHashedWell } from '../functional/map-keys.js';

/** Fewer values are not worth a table. */
const MIN_REPEATED = 64;
/** A `Map` has room for twice as many. */
const MAX_DISTINCT = 2 ** 23;

export interface Distinct {
  readonly values: unknown[];
  /** For each of the original values, its index in `values`. */
  readonly ids: Uint32Array;
}

/** Whether a `Map` tells this value from every other, and quickly. */
const isHashed = (value: unknown): boolean => isHashedWell(value) && !Object.is(value, -0);

/**
 * Looks at some pairs of neighbours, all over. As with birthdays, a few times the square root of the
 * count is enough to meet a value twice, if most are there more than once.
 */
function seemsToRepeat(values: unknown[]): boolean {
  const stride = Math.ceil(Math.sqrt(values.length) / 2);
  const seen = new Set<unknown>();
  for (let start = 0; start + stride <= values.length; start += stride) {
    const at = start + ((Math.imul(start, 0x9e3779b1) >>> 8) % (stride - 1));
    for (const value of [values[at], values[at + 1]]) {
      if (value === null || value === undefined || !isHashed(value)) continue;
      if (seen.has(value)) return true;
      seen.add(value);
    }
  }
  return false;
}

/** The values with their repeats left out, or undefined if there seem to be few. */
export function distinctOf(all: unknown[]): Distinct | undefined {
  if (all.length < MIN_REPEATED || !seemsToRepeat(all)) return undefined;
  const known = new Map<unknown, number>();
  const values: unknown[] = [];
  const ids = new Uint32Array(all.length);
  for (let i = 0; i < all.length; i++) {
    const value = all[i];
    const hashed = isHashed(value);
    let id = hashed ? known.get(value) : undefined;
    if (id === undefined) {
      id = values.push(value) - 1;
      if (hashed && id < MAX_DISTINCT) known.set(value, id);
    }
    ids[i] = id;
  }
  return { values, ids };
}
