// A heap keeps its greatest element first. Pass `greater` to keep the least there.
import { perLane } from '../engine/per-lane.js';
import { shortcut } from '../engine/shortcuts.js';
import type { IndexSpan } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import { orderingPairs } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { WRITE } from '../iterator/abilities.js';
import type { RandomAccessReader, RandomAccessReadWriter, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { sortingSteps } from '../sorting/comparing.js';

/**
 * Tests whether no element is greater than its parent.
 *
 * @returns Whether `[first, last)` is a heap.
 * @complexity At most n - 1 comparisons.
 * @example
 * const xs = [9, 4, 7, 1];
 * isHeap(begin(xs), end(xs)); // => true
 */
export function isHeap<T>(
  first: RandomAccessReader<T>,
  last: RandomAccessReader<T>,
  comp?: Comparator<T>,
): boolean {
  return isHeapIn(unwrapIndexed('isHeap', first, last), orderOf('isHeap', comp));
}

/**
 * Finds the longest start of a range that is a heap.
 *
 * @returns The first position whose element is greater than its parent, or `last`.
 * @complexity At most n - 1 comparisons.
 * @example
 * const xs = [9, 4, 7, 5];
 * isHeapUntil(begin(xs), end(xs)).index; // => 3
 */
export function isHeapUntil<T, I extends RandomAccessReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  return isHeapUntilIn(
    unwrapIndexed<T, I>('isHeapUntil', first, last),
    orderOf('isHeapUntil', comp),
  );
}

/**
 * Rearranges a range into a heap, with its greatest element first. With `greater`, the least is.
 *
 * @mayReorderTies
 * @complexity At most 3n comparisons.
 * @example
 * const xs = [1, 4, 9, 7];
 * makeHeap(begin(xs), end(xs));
 * xs[0]; // => 9
 */
export function makeHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  makeHeapIn(unwrapIndexed('makeHeap', first, last, WRITE), orderOf('makeHeap', comp));
}

/**
 * Takes the element at `last - 1` into the heap before it.
 *
 * @mayReorderTies
 * @complexity At most log₂ n comparisons.
 * @example
 * const heap = [7, 4];
 * heap.push(9);
 * pushHeap(begin(heap), end(heap));
 * heap; // => [9, 4, 7]
 */
export function pushHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  if (pushShortcut.between('pushHeap', first, last, comp) !== null) return;
  pushHeapIn(unwrapIndexed('pushHeap', first, last, WRITE), orderOf('pushHeap', comp));
}

/**
 * Moves the top of a heap to `last - 1`, and leaves a heap before it.
 *
 * @mayReorderTies
 * @complexity At most 2 log₂ n comparisons.
 * @example
 * const heap = [9, 4, 7];
 * popHeap(begin(heap), end(heap));
 * heap.pop(); // => 9
 */
export function popHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  if (popShortcut.between('popHeap', first, last, comp) !== null) return;
  popHeapIn(unwrapIndexed('popHeap', first, last, WRITE), orderOf('popHeap', comp));
}

/**
 * Turns a heap into a sorted range. It is not stable.
 *
 * @mayReorderTies
 * @complexity At most 2n log₂ n comparisons.
 * @example
 * const heap = [9, 4, 7];
 * sortHeap(begin(heap), end(heap));
 * heap; // => [4, 7, 9]
 */
export function sortHeap<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  sortHeapIn(unwrapIndexed('sortHeap', first, last, WRITE), orderOf('sortHeap', comp));
}

/**
 * Repairs a heap after the value at `pos` has changed, up or down.
 *
 * @param pos The position of the element that has changed.
 * @mayReorderTies
 * @complexity At most 2 log₂ n + 1 comparisons.
 * @example
 * const heap = [9, 4, 7];
 * heap[1] = 10;
 * updateHeap(begin(heap), begin(heap).next(), end(heap));
 * heap; // => [10, 9, 7]
 */
export function updateHeap<T>(
  first: RandomAccessReadWriter<T>,
  pos: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const range = unwrapIndexed('updateHeap', first, last, WRITE);
  updateHeapIn(range, unwrapMiddle(range, pos, 'pos'), orderOf('updateHeap', comp));
}

/**
 * Moves the value at `pos` in a heap to `last - 1`, and leaves a heap before it.
 *
 * @param pos The position of the element to take out.
 * @mayReorderTies
 * @complexity At most 2 log₂ n + 1 comparisons.
 * @example
 * const heap = [9, 4, 7];
 * eraseHeap(begin(heap), begin(heap).next(), end(heap));
 * heap; // => [9, 7, 4]
 */
export function eraseHeap<T>(
  first: RandomAccessReadWriter<T>,
  pos: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const range = unwrapIndexed('eraseHeap', first, last, WRITE);
  eraseHeapIn(range, unwrapMiddle(range, pos, 'pos'), orderOf('eraseHeap', comp));
}

const findingHeapEnd = perCallback(loops.isHeapUntil, orderingPairs);
const pushing = perLane(loops.pushHeap, orderingPairs);
const popping = perLane(loops.popHeap, orderingPairs);
const updating = perLane(loops.updateHeap, orderingPairs);
export const pushShortcut = shortcut(loops.pushHeap, orderingPairs);
export const popShortcut = shortcut(loops.popHeap, orderingPairs);
export const makeHeapIn = perCallback(loops.makeHeap, orderingPairs);
export const sortHeapIn = perCallback(loops.sortHeap, orderingPairs, sortingSteps);

export function isHeapIn(range: IndexSpan, order: Recipe): boolean {
  return findingHeapEnd(range, order) === range.last;
}

export function isHeapUntilIn<I>(range: IndexSpan<I>, order: Recipe): I {
  return range.wrap(findingHeapEnd(range, order));
}

export function pushHeapIn(range: IndexSpan, order: Recipe): void {
  pushing(nonEmpty(range), order);
}

export function popHeapIn(range: IndexSpan, order: Recipe): void {
  popping(nonEmpty(range), order);
}

export function updateHeapIn(range: IndexSpan, pos: number, order: Recipe): void {
  updating(range, order, atElement(range, pos));
}

export function eraseHeapIn(range: IndexSpan, pos: number, order: Recipe): void {
  const back = range.last - 1;
  loops.swap(range.access, atElement(range, pos), back);
  if (pos < back) updating(range.part(range.first, back), order, pos);
}

function nonEmpty(range: IndexSpan): IndexSpan {
  if (range.first < range.last) return range;
  throw new RangeError(`${range.name}: the range is empty; it must hold the element to move`);
}

function atElement({ name, last }: IndexSpan, pos: number): number {
  if (pos < last) return pos;
  throw new RangeError(`${name}: pos must be at an element of the heap, not at its end`);
}
