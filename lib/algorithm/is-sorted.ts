import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';

/**
 * Tests whether no element is less than the one before it.
 *
 * @returns True for a range of fewer than two elements.
 * @complexity At most n - 1 comparisons.
 * @example
 * const xs = [1, 2, 2];
 * isSorted(begin(xs), end(xs)); // => true
 */
export function isSorted<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  comp?: Comparator<T>,
): boolean {
  return isSortedIn(unwrap('isSorted', first, last, FORWARD), orderOf('isSorted', comp));
}

/**
 * Finds the longest start of a range that is sorted.
 *
 * @returns The first position whose element is less than the one before it, or `last`.
 * @complexity At most n - 1 comparisons.
 * @example
 * isSortedUntil(begin('abca'), end('abca')).index; // => 3
 */
export function isSortedUntil<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  const range = unwrap<T, I>('isSortedUntil', first, last, FORWARD);
  return isSortedUntilIn(range, orderOf('isSortedUntil', comp));
}

const findingSortedEnd = perCallback(loops.isSortedUntil, ordering);

export function isSortedIn(range: Span<unknown>, order: Recipe): boolean {
  return range.endsAt(findingSortedEnd(range, order));
}

export function isSortedUntilIn<I>(range: Span<unknown, I>, order: Recipe): I {
  return range.wrap(findingSortedEnd(range, order));
}
