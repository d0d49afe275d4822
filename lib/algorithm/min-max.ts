import { spanOfArray } from '../engine/scratch.js';
import { shortcut } from '../engine/shortcuts.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { isDefaultOrder, opposite, orderOf, toLess } from '../functional/comparator.js';
import { blame } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import { describe } from '../iterator/describe.js';
import { isAnyArray } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';
import { findingExtremes } from './min-max-element.js';

/**
 * The lesser of two values.
 *
 * @param a One value.
 * @param b The other.
 * @returns `a` if they tie.
 * @complexity One comparison.
 * @example
 * min('pear', 'fig'); // => 'fig'
 * min([3, 1, 2]); // => 1
 */
export function min<T>(a: T, b: T, comp?: Comparator<T>): T;
/**
 * The first least of one or more values, in n - 1 comparisons.
 *
 * @param values An array of at least one value.
 */
export function min<T>(values: readonly T[], comp?: Comparator<T>): T;
export function min<T>(a: T, b?: unknown, comp?: Comparator<T>): T {
  if (isListCall<T>('min', arguments.length, a, b))
    return (
      (minShortcut.onRange('min', a, b, undefined) as T) ??
      minIn(spanOfArray<T>('min', a), orderOf('min', b))
    );
  return precedes('min', b, a, comp) ? (b as T) : a;
}

/**
 * The greater of two values.
 *
 * @param a One value.
 * @param b The other.
 * @returns `a` if they tie.
 * @complexity One comparison.
 * @example
 * max(2n, 10n); // => 10n
 */
export function max<T>(a: T, b: T, comp?: Comparator<T>): T;
/**
 * The first greatest of one or more values, in n - 1 comparisons.
 *
 * @param values An array of at least one value.
 */
export function max<T>(values: readonly T[], comp?: Comparator<T>): T;
export function max<T>(a: T, b?: unknown, comp?: Comparator<T>): T {
  if (isListCall<T>('max', arguments.length, a, b))
    return (
      (minShortcut.onRange('max', a, b, undefined, true) as T) ??
      minIn(spanOfArray<T>('max', a), opposite(orderOf('max', b)))
    );
  return precedes('max', a, b, comp) ? (b as T) : a;
}

/**
 * Two values in order.
 *
 * @param a One value.
 * @param b The other.
 * @returns The lesser and the greater; `[a, b]` if they tie.
 * @complexity One comparison.
 * @example
 * minmax(9, 4); // => [4, 9]
 */
export function minmax<T>(a: T, b: T, comp?: Comparator<T>): [T, T];
/**
 * The first least and the last greatest of one or more values, in at most 3n / 2 comparisons.
 *
 * @param values An array of at least one value.
 */
export function minmax<T>(values: readonly T[], comp?: Comparator<T>): [T, T];
export function minmax<T>(a: T, b?: unknown, comp?: Comparator<T>): [T, T] {
  if (isListCall<T>('minmax', arguments.length, a, b))
    return minmaxIn(spanOfArray<T>('minmax', a), orderOf('minmax', b));
  return precedes('minmax', b, a, comp) ? [b as T, a] : [a, b as T];
}

/**
 * Holds a value between two bounds.
 *
 * @param value The value to hold.
 * @param low The least result.
 * @param high The greatest result, which must not be less than `low`.
 * @returns `low` if `value` is less, `high` if `value` is greater, and otherwise `value`.
 * @throws RangeError if `high` is less than `low` in a default order. A comparator of your own is
 * not asked that, as C++ allows it two calls.
 * @complexity At most two calls of `comp`.
 * @example
 * clamp(300, 0, 255); // => 255
 */
export function clamp<T>(value: T, low: T, high: T, comp?: Comparator<T>): T {
  if (isDefaultOrder(comp) && precedes('clamp', high, low, comp)) {
    throw new RangeError(`clamp: high ${describe(high)} is before low ${describe(low)}; swap them`);
  }
  return precedes('clamp', value, low, comp)
    ? low
    : precedes('clamp', high, value, comp)
      ? high
      : value;
}

/** It is small enough for V8 to inline, as a port has `min` and `max` in its inner loops. */
function precedes(name: string, a: unknown, b: unknown, comp: unknown): boolean {
  if (comp === undefined) {
    if (typeof a === 'number' && typeof b === 'number') return b === b ? a < b : a === a;
    if (typeof a === 'bigint' && typeof b === 'bigint') return a < b;
  }
  return precedesOtherwise(name, a, b, comp as Comparator<unknown> | undefined);
}

function precedesOtherwise<T>(name: string, a: T, b: T, comp: Comparator<T> | undefined): boolean {
  try {
    return toLess(name, comp)(a, b);
  } catch (error) {
    throw blame(name, error);
  }
}

/** Whether a call has the form `min([a, b, c], comp?)`, which is `min({a, b, c})` in C++. */
function isListCall<T>(
  name: string,
  argumentCount: number,
  values: unknown,
  comp: unknown,
): values is T[] {
  if (!isAnyArray(values)) {
    if (argumentCount > 1) return false;
    throw new TypeError(`${name}: pass two values or an array, or see ${name} in halfopen/ranges`);
  }
  if (comp !== undefined && typeof comp !== 'function') return false;
  if (values.length === 0) throw new RangeError(`${name}: values is empty; pass at least one`);
  return true;
}

/** Beyond this length, an unrolled copy wins. */
const MAX_SHORT = 256;
export const minShortcut = shortcut(loops.min, ordering, MAX_SHORT);
const findingMin = perCallback(loops.min, ordering);

function nonEmpty<T>(range: Span<T>): Span<T> {
  if (!range.isEmpty()) return range;
  throw new RangeError(`${range.name}: range is empty; pass at least one value`);
}

export function minIn<T>(range: Span<T>, order: Recipe): T {
  return findingMin(nonEmpty(range), order);
}

export function minmaxIn<T>(range: Span<T>, order: Recipe): [T, T] {
  const [least, greatest] = findingExtremes(nonEmpty(range), order);
  return [least, greatest];
}
