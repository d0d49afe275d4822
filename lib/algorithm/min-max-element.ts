import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { opposite, orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';

/**
 * Finds the least element, and of several the first.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * const xs = [3, 1, 1];
 * minElement(begin(xs), end(xs)).index; // => 1
 */
export function minElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  return leastIn(unwrap<T, I>('minElement', first, last, FORWARD), orderOf('minElement', comp));
}

/**
 * Finds the greatest element, and of several the first.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * const xs = [1, 3, 3];
 * maxElement(begin(xs), end(xs)).index; // => 1
 */
export function maxElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  return leastIn(
    unwrap<T, I>('maxElement', first, last, FORWARD),
    opposite(orderOf('maxElement', comp)),
  );
}

/**
 * Finds the first least element and, unlike {@link maxElement}, the last greatest.
 *
 * @returns Their positions, or `first` twice for an empty range.
 * @complexity At most 3(n - 1) / 2 comparisons.
 * @example
 * const xs = [1, 3, 1, 3];
 * minmaxElement(begin(xs), end(xs)).map((it) => it.index); // => [0, 3]
 */
export function minmaxElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): [I, I] {
  return extremesIn(
    unwrap<T, I>('minmaxElement', first, last, FORWARD),
    orderOf('minmaxElement', comp),
  );
}

const findingLeast = perCallback(loops.minElement, ordering);
export const findingExtremes = perCallback(loops.minmax, ordering);

export function leastIn<T, I>(range: Span<T, I>, order: Recipe): I {
  return range.wrap(findingLeast(range, order));
}

export function extremesIn<T, I>(range: Span<T, I>, order: Recipe): [I, I] {
  const { first } = range;
  const [, , least = first, greatest = first] = range.endsAt(first)
    ? []
    : findingExtremes(range, order);
  return [range.wrap(least), range.wrap(greatest)];
}
