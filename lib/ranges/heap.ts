import {
  eraseHeapIn,
  isHeapIn,
  isHeapUntilIn,
  makeHeapIn,
  popHeapIn,
  popShortcut,
  pushHeapIn,
  pushShortcut,
  sortHeapIn,
  updateHeapIn,
} from '../algorithm/heap.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import { WRITE } from '../iterator/abilities.js';
import { cursorAt, indexSpanOf } from './span.js';
import type {
  Item,
  MutableRandomAccessRange,
  PositionIn,
  Projection,
  RandomAccessRange,
  Seen,
} from './types.js';

/**
 * @example
 * ranges.isHeap([9, 4, 7, 1]); // => true
 */
export function isHeap<R extends RandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return isHeapIn(indexSpanOf('isHeap', range), orderOf('isHeap', comp, proj));
}

/**
 * @example
 * ranges.isHeapUntil([9, 4, 7, 5]).index; // => 3
 */
export function isHeapUntil<R extends RandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): PositionIn<R> {
  return isHeapUntilIn(indexSpanOf('isHeapUntil', range), orderOf('isHeapUntil', comp, proj));
}

/**
 * @example
 * const xs = [4, 9, 7];
 * ranges.makeHeap(xs);
 * xs; // => [9, 4, 7]
 */
export function makeHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  makeHeapIn(indexSpanOf('makeHeap', range, WRITE), orderOf('makeHeap', comp, proj));
}

/**
 * @example
 * const xs = [7, 4, 9];
 * ranges.pushHeap(xs);
 * xs; // => [9, 4, 7]
 */
export function pushHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  if (pushShortcut.onRange('pushHeap', range, comp, proj) !== null) return;
  pushHeapIn(indexSpanOf('pushHeap', range, WRITE), orderOf('pushHeap', comp, proj));
}

/**
 * @example
 * const xs = [9, 4, 7];
 * ranges.popHeap(xs);
 * xs; // => [7, 4, 9]
 */
export function popHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  if (popShortcut.onRange('popHeap', range, comp, proj) !== null) return;
  popHeapIn(indexSpanOf('popHeap', range, WRITE), orderOf('popHeap', comp, proj));
}

/**
 * @example
 * const xs = [9, 4, 7];
 * ranges.sortHeap(xs);
 * xs; // => [4, 7, 9]
 */
export function sortHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  sortHeapIn(indexSpanOf('sortHeap', range, WRITE), orderOf('sortHeap', comp, proj));
}

/**
 * @example
 * const xs = [9, 10, 7];
 * ranges.updateHeap(xs, 1);
 * xs; // => [10, 9, 7]
 */
export function updateHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  pos: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  const span = indexSpanOf('updateHeap', range, WRITE);
  updateHeapIn(span, cursorAt(span, pos, 'pos'), orderOf('updateHeap', comp, proj));
}

/**
 * @example
 * const xs = [9, 4, 7];
 * ranges.eraseHeap(xs, 1);
 * xs; // => [9, 7, 4]
 */
export function eraseHeap<R extends MutableRandomAccessRange, K = Item<R>>(
  range: R,
  pos: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): void {
  const span = indexSpanOf('eraseHeap', range, WRITE);
  eraseHeapIn(span, cursorAt(span, pos, 'pos'), orderOf('eraseHeap', comp, proj));
}
