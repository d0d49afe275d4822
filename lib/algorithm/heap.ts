// A heap keeps its greatest element first. Pass `greater` to keep the least there.
import { perLane } from '../engine/lanes.js';
import { type Order, orderFor } from '../engine/order.js';
import type { Span } from '../engine/span.js';
import { swap } from '../engine/swap.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import type { Less } from '../functional/comparator.js';
import { WRITE } from '../iterator/abilities.js';
import type { RandomAccessReader, RandomAccessReadWriter, Reader } from '../iterator/concepts.js';
import { drainHeap, halve, heapify, replaceTop, siftDown, siftUp } from './sift.js';

const heapEnd = perLane(
  () =>
    <T>({ access: a, first, last }: Span<T, unknown, number>, less: Less<T>): number => {
      for (let node = 1; first + node < last; node++) {
        if (less(a.read(first + halve(node - 1)), a.read(first + node))) return first + node;
      }
      return last;
    },
);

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
  const range = unwrapIndexed('isHeap', first, last);
  const { lane, less } = orderFor('isHeap', comp, range);
  return heapEnd[lane](range, less) === range.last;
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
  const range = unwrapIndexed<T, I>('isHeapUntil', first, last);
  const { lane, less } = orderFor('isHeapUntil', comp, range);
  return range.wrap(heapEnd[lane](range, less));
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
  const range = unwrapIndexed('makeHeap', first, last, WRITE);
  const order = orderFor('makeHeap', comp, range);
  heapify(range.access, range.first, range.size(), order);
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
  const range = unwrapIndexed('pushHeap', first, last, WRITE);
  const { lane, less } = orderFor('pushHeap', comp, range);
  siftUp[lane](range.access, range.first, 0, lastNode('pushHeap', range), less);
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
  const range = unwrapIndexed('popHeap', first, last, WRITE);
  const { lane, less } = orderFor('popHeap', comp, range);
  replaceTop[lane](range.access, range.first, lastNode('popHeap', range), range.last - 1, less);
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
  const range = unwrapIndexed('sortHeap', first, last, WRITE);
  const order = orderFor('sortHeap', comp, range);
  drainHeap(range.access, range.first, range.size(), order);
}

/**
 * Repairs a heap after the value at `pos` has changed, up or down.
 *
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
  repair(
    range,
    range.size(),
    nodeAt('updateHeap', range, pos),
    orderFor('updateHeap', comp, range),
  );
}

/**
 * Moves the value at `pos` in a heap to `last - 1`, and leaves a heap before it.
 *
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
  const order = orderFor('eraseHeap', comp, range);
  const node = nodeAt('eraseHeap', range, pos);
  const size = range.size() - 1;
  swap[range.lane](range.access, range.first + node, range.first + size);
  if (node < size) repair(range, size, node, order);
}

function repair<T>(
  range: Span<T, unknown, number>,
  size: number,
  node: number,
  { lane, less }: Order<T>,
): void {
  const { access: a, first } = range;
  const rises = node > 0 && less(a.read(first + halve(node - 1)), a.read(first + node));
  if (rises) siftUp[lane](a, first, 0, node, less);
  else siftDown[lane](a, first, size, node, less);
}

function lastNode(name: string, { first, last }: Span<unknown, unknown, number>): number {
  if (first < last) return last - first - 1;
  throw new RangeError(`${name}: [first, last) is empty; it must hold the element to move`);
}

function nodeAt(name: string, range: Span<unknown, unknown, number>, pos: unknown): number {
  const cursor = unwrapMiddle(name, 'pos', range, pos);
  if (cursor < range.last) return cursor - range.first;
  throw new RangeError(`${name}: pos must be at an element of the heap, not at last`);
}
