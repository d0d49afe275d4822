import { extremesIn, leastIn } from '../algorithm/min-max-element.js';
import { minIn, minmaxIn, minShortcut } from '../algorithm/min-max.js';
import type { Comparator } from '../functional/callbacks.js';
import { opposite, orderOf } from '../functional/comparator.js';
import { FORWARD } from '../iterator/abilities.js';
import { over, spanOf } from './span.js';
import type { ForwardRange, InputRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * @example
 * ranges.minElement([3, 1, 1]).index; // => 1
 */
export function minElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return leastIn(spanOf('minElement', range, FORWARD), orderOf('minElement', comp, proj));
}

/**
 * @example
 * ranges.maxElement([1, 3, 3]).index; // => 1
 */
export function maxElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return leastIn(spanOf('maxElement', range, FORWARD), opposite(orderOf('maxElement', comp, proj)));
}

/**
 * @example
 * ranges.minmaxElement([1, 3, 1, 3]).map((it) => it.index); // => [0, 3]
 */
export function minmaxElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): [PositionIn<R>, PositionIn<R>] {
  return extremesIn(spanOf('minmaxElement', range, FORWARD), orderOf('minmaxElement', comp, proj));
}

/**
 * Finds the least element, and of several the first.
 *
 * @returns The element itself.
 * @throws RangeError if the range is empty.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.min(['fig', 'pear', 'kiwi'], undefined, (word) => word.length); // => 'fig'
 */
export function min<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R> {
  return (
    (minShortcut.onRange('min', range, comp, proj) as Item<R>) ??
    over('min', range, minIn, orderOf('min', comp, proj))
  );
}

/**
 * Finds the greatest element, and of several the first.
 *
 * @returns The element itself.
 * @throws RangeError if the range is empty.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.max(['fig', 'pear', 'kiwi'], undefined, (word) => word.length); // => 'pear'
 */
export function max<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R> {
  return (
    (minShortcut.onRange('max', range, comp, proj, true) as Item<R>) ??
    over('max', range, minIn, opposite(orderOf('max', comp, proj)))
  );
}

/**
 * Finds the first least element and the last greatest.
 *
 * @returns The two elements themselves.
 * @throws RangeError if the range is empty.
 * @complexity At most 3n / 2 comparisons.
 * @example
 * ranges.minmax(new Set([3, 9, 1])); // => [1, 9]
 */
export function minmax<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): [Item<R>, Item<R>] {
  return over('minmax', range, minmaxIn, orderOf('minmax', comp, proj));
}
