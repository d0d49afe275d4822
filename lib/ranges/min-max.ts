import * as algorithm from '../index.js';
import type { Comparator } from '../functional/callbacks.js';
import { type Less, toLess } from '../functional/comparator.js';
import type { InputIterator } from '../iterator/concepts.js';
import { type At, bounds, over } from './bounds.js';
import { order } from './project.js';
import type { ForwardRange, InputRange, Item, PositionIn, Projection, Seen } from './types.js';

/**
 * {@link halfopen!minElement} over a whole range.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.minElement([3, 1, 1]).index; // => 1
 */
export function minElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.minElement(...bounds('minElement', range), order('minElement', comp, proj));
}

/**
 * {@link halfopen!maxElement} over a whole range.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.maxElement([1, 3, 3]).index; // => 1
 */
export function maxElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return algorithm.maxElement(...bounds('maxElement', range), order('maxElement', comp, proj));
}

/**
 * {@link halfopen!minmaxElement} over a whole range.
 *
 * @returns Their positions, or `first` twice for an empty range.
 * @complexity At most 3(n - 1) / 2 comparisons.
 * @example
 * ranges.minmaxElement([1, 3, 1, 3]).map((it) => it.index); // => [0, 3]
 */
export function minmaxElement<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): [PositionIn<R>, PositionIn<R>] {
  return algorithm.minmaxElement(
    ...bounds('minmaxElement', range),
    order('minmaxElement', comp, proj),
  );
}

function overNonEmpty<R, X>(name: string, range: R, use: (first: At<R>, last: At<R>) => X): X {
  return over(name, range, (first, last) => {
    if (first.equals(last))
      throw new RangeError(`${name}: range is empty; pass at least one value`);
    return use(first, last);
  });
}

/**
 * {@link halfopen!min} over a whole range.
 *
 * @returns The first least element. An empty range is a `RangeError`.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.min(['fig', 'pear', 'kiwi'], undefined, (word) => word.length); // => 'fig'
 */
export function min<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R> {
  const less = toLess('min', order('min', comp, proj));
  return overNonEmpty('min', range, (first, last) =>
    first.multiPass
      ? algorithm.minElement(first, last, less).read()
      : algorithm.foldLeftFirst(first, last, (best, value) => (less(value, best) ? value : best))!,
  );
}

/**
 * {@link halfopen!max} over a whole range.
 *
 * @returns The first greatest element. An empty range is a `RangeError`.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * ranges.max(['fig', 'pear', 'kiwi'], undefined, (word) => word.length); // => 'pear'
 */
export function max<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): Item<R> {
  const less = toLess('max', order('max', comp, proj));
  return overNonEmpty('max', range, (first, last) =>
    first.multiPass
      ? algorithm.maxElement(first, last, less).read()
      : algorithm.foldLeftFirst(first, last, (best, value) => (less(best, value) ? value : best))!,
  );
}

/**
 * {@link halfopen!minmax} over a whole range.
 *
 * @returns The first least element and the last greatest. An empty range is a `RangeError`.
 * @complexity At most 3n / 2 comparisons.
 * @example
 * ranges.minmax(new Set([3, 9, 1])); // => [1, 9]
 */
export function minmax<R extends InputRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): [Item<R>, Item<R>] {
  const less = toLess('minmax', order('minmax', comp, proj));
  return overNonEmpty('minmax', range, (first, last) => {
    if (!first.multiPass) return extremesInOnePass(first, last, less);
    const [least, greatest] = algorithm.minmaxElement(first, last, less);
    return [least.read(), greatest.read()];
  });
}

/** Takes the elements in pairs, as `minmaxElement` does, but holds values in place of positions. */
function extremesInOnePass<T>(it: InputIterator<T>, last: unknown, less: Less<T>): [T, T] {
  let least = it.read();
  let greatest = least;
  if ((it = it.next()).equals(last)) return [least, greatest];
  if (less(it.read(), least)) least = it.read();
  else greatest = it.read();
  for (it = it.next(); !it.equals(last);) {
    let low = it.read();
    let high = low;
    if (!(it = it.next()).equals(last)) {
      high = it.read();
      if (less(high, low)) [low, high] = [high, low];
      it = it.next();
    }
    if (less(low, least)) least = low;
    if (!less(high, greatest)) greatest = high;
  }
  return [least, greatest];
}
