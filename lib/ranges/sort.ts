import { isSortedIn, isSortedUntilIn } from '../algorithm/is-sorted.js';
import { inplaceMergeIn } from '../algorithm/merge.js';
import { nthElementIn } from '../algorithm/nth-element.js';
import { partialSortCopyIn, partialSortIn } from '../algorithm/partial-sort.js';
import { shortcut } from '../engine/shortcuts.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import { BIDI, FORWARD, WRITE } from '../iterator/abilities.js';
import * as loops from '../loops/index.js';
import { sortIn, stableSortIn } from '../sorting/sort.js';
import { cursorAt, indexSpanOf, over, spanOf } from './span.js';
import type {
  ForwardRange,
  InputRange,
  Item,
  MutableBidiRange,
  MutableRandomAccessRange,
  PositionIn,
  Projection,
  Seen,
} from './types.js';

/**
 * @example
 * const xs = [1, -3, 2];
 * ranges.sort(xs, greater, Math.abs);
 * xs; // => [-3, 2, 1]
 */
export function sort<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  if (sortShortcut.onRange('sort', range, comp, proj) !== null) return;
  sortIn(indexSpanOf('sort', range, WRITE), orderOf('sort', comp, proj));
}

/**
 * A numeric `by` key adds three numbers of scratch per element of a plain array.
 *
 * @example
 * const xs = ['pear', 'fig', 'kiwi'];
 * ranges.stableSort(xs, undefined, (word) => word.length);
 * xs; // => ['fig', 'pear', 'kiwi']
 */
export function stableSort<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  stableSortIn(indexSpanOf('stableSort', range, WRITE), orderOf('stableSort', comp, proj));
}

/**
 * @example
 * ranges.isSorted([1, 2, 2]); // => true
 */
export function isSorted<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return isSortedIn(spanOf('isSorted', range, FORWARD), orderOf('isSorted', comp, proj));
}

/**
 * @example
 * ranges.isSortedUntil('abca').index; // => 3
 */
export function isSortedUntil<R extends ForwardRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return isSortedUntilIn(
    spanOf('isSortedUntil', range, FORWARD),
    orderOf('isSortedUntil', comp, proj),
  );
}

/**
 * @example
 * const xs = [5, 1, 4, 2];
 * ranges.partialSort(xs, 2);
 * xs.slice(0, 2); // => [1, 2]
 */
export function partialSort<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  middle: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  const span = indexSpanOf('partialSort', range, WRITE);
  partialSortIn(span, cursorAt(span, middle), orderOf('partialSort', comp, proj));
}

/**
 * Both ranges hold the same kind of element, so one projection serves both.
 *
 * @param destination What is written to: a random-access range, whose length says how many.
 * @example
 * const xs = [0, 0];
 * ranges.partialSortCopy(new Set([3, 9, 1, 7]), xs, greater);
 * xs; // => [9, 7]
 */
export function partialSortCopy<
  R extends InputRange,
  S extends MutableRandomAccessRange,
  K = Item<R>,
>(range: R, destination: S, comp?: Comparator<Seen<R, K>>, proj?: Projection<R, K>): PositionIn<S> {
  const target = indexSpanOf('partialSortCopy', destination, WRITE, 'destination');
  return over(
    'partialSortCopy',
    range,
    partialSortCopyIn,
    target,
    orderOf('partialSortCopy', comp, proj),
  );
}

/**
 * @example
 * const xs = [5, 1, 4, 2, 3];
 * ranges.nthElement(xs, 2);
 * xs[2]; // => 3
 */
export function nthElement<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  nth: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  const span = indexSpanOf('nthElement', range, WRITE);
  nthElementIn(span, cursorAt(span, nth, 'nth'), orderOf('nthElement', comp, proj));
}

/**
 * @example
 * const xs = [1, 4, 2, 3];
 * ranges.inplaceMerge(xs, 2);
 * xs; // => [1, 2, 3, 4]
 */
export function inplaceMerge<R extends MutableBidiRange, K = Item<R>>(
  range: R,
  middle: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  const span = spanOf('inplaceMerge', range, BIDI | WRITE);
  inplaceMergeIn(span, cursorAt(span, middle), orderOf('inplaceMerge', comp, proj));
}

const sortShortcut = shortcut(loops.insertionSort, ordering, loops.SMALL);
