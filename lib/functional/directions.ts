// The four ways to use the default order.
import type { Comparator } from './callbacks.js';
import { isDefaultOrder } from './comparator.js';
import { absence, compare, greater, less } from './order.js';

/** 1 if values rise and -1 if they fall; then 1 if missing ones come last and -1 if first. */
export type Direction = readonly [values: number, missing: number];

/**
 * The default order backwards, except that `NaN`, invalid dates, `null` and `undefined` stay last.
 * It answers -1, 0 or 1, so `Array#sort` takes it too.
 *
 * @example
 * ranges.sorted([1, null, 3, NaN], descending); // => [3, 1, NaN, null]
 */
export function descending<T>(a: T, b: T): -1 | 0 | 1 {
  if (typeof a === 'number' && typeof b === 'number' && a === a && b === b)
    return b < a ? -1 : a < b ? 1 : 0;
  const missingA = absence(a);
  const missingB = absence(b);
  return missingA + missingB > 0 ? compare(missingA, missingB) : compare(b, a);
}

/**
 * The default order, but with `null` and `undefined` first, and then `NaN` and invalid dates: the
 * opposite of {@link descending}. A search for the greatest then passes over them.
 *
 * @example
 * ranges.max([1, null, 3, NaN], missingFirst); // => 3
 */
export function missingFirst<T>(a: T, b: T): -1 | 0 | 1 {
  return descending(b, a);
}

/** Undefined for any order that the library does not know. */
export function directionOf(comp: unknown, inverted = false): Direction | undefined {
  const up = inverted ? -1 : 1;
  if (comp === greater) return [-up, -up];
  if (isDefaultOrder(comp)) return [up, up];
  return comp === descending ? [-up, up] : comp === missingFirst ? [up, -up] : undefined;
}

export function comparatorFor([values, missing]: Direction): Comparator<unknown> {
  if (values === missing) return values > 0 ? less : greater;
  return values > 0 ? missingFirst : descending;
}
