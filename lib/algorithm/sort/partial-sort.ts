// Both keep the least elements so far in a heap, whose top is the first to make way.
import { perLane } from '../../engine/lanes.js';
import { type Order, orderFor } from '../../engine/order.js';
import type { Span } from '../../engine/span.js';
import { unwrapMiddle } from '../../engine/unwrap-middle.js';
import { unwrap, unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import type { Less } from '../../functional/comparator.js';
import { INPUT, WRITE } from '../../iterator/abilities.js';
import type { InputIterator, RandomAccessReadWriter, Reader } from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { countLoop } from '../query.js';
import { drainHeap, heapify, replaceTop, siftDown } from '../sift.js';

const keepLeast = perLane(
  (lane) =>
    <T>(
      { access: a, first, last }: Span<T, unknown, number>,
      size: number,
      less: Less<T>,
    ): void => {
      for (let i = first + size; i < last; i++) {
        if (less(a.read(i), a.read(first))) replaceTop[lane](a, first, size, i, less);
      }
    },
);

/**
 * Puts the least elements of a range into `[first, middle)`, sorted. The others follow in no
 * particular order. It is not stable.
 *
 * @mayReorderTies
 * @complexity About n log₂ m comparisons at worst, for m elements before `middle`.
 * @example
 * const xs = [5, 1, 4, 2, 3];
 * partialSort(begin(xs), begin(xs).advance(2), end(xs), greater);
 * xs.slice(0, 2); // => [5, 4]
 */
export function partialSort<T>(
  first: RandomAccessReadWriter<T>,
  middle: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const range = unwrapIndexed<T, unknown>('partialSort', first, last, WRITE);
  const size = unwrapMiddle('partialSort', 'middle', range, middle) - range.first;
  const order = orderFor('partialSort', comp, range);
  if (size === 0) return;
  heapify(range.access, range.first, size, order);
  keepLeast[order.lane](range, size, order.less);
  drainHeap(range.access, range.first, size, order);
}

/** Keeps the least of the values offered in `target`, which must not be empty. */
export class LeastKeeper<T> {
  private size = 0;
  private readonly order: Order<T>;

  constructor(
    private readonly target: Span<T, unknown, number>,
    comp: Comparator<T> | undefined,
  ) {
    this.order = orderFor('partialSortCopy', comp, target);
  }

  offer(value: T): void {
    const { order } = this;
    const { lane, less } = order;
    const { access: a, first, last } = this.target;
    if (first + this.size < last) {
      a.write(first + this.size++, value);
      if (first + this.size === last) heapify(a, first, this.size, order);
    } else if (less(value, a.read(first))) {
      a.write(first, value);
      siftDown[lane](a, first, this.size, 0, less);
    }
  }

  /** Sorts the values kept, and gives the cursor after them. */
  finish(): number {
    const { order, size } = this;
    const { access: a, first, last } = this.target;
    if (first + size < last) heapify(a, first, size, order);
    drainHeap(a, first, size, order);
    return first + size;
  }
}

/**
 * Copies the least elements of a range into `[outFirst, outLast)`, sorted: as many as fit. The
 * input is read once, so this finds the top few of a stream.
 *
 * @returns The position after the last element written.
 * @mayReorderTies
 * @complexity About n log₂ m comparisons at worst, for m elements written.
 * @example
 * const top = [0, 0];
 * partialSortCopy(reader(new Set([3, 9, 1, 7])), EOF, begin(top), end(top), greater);
 * top; // => [9, 7]
 */
export function partialSortCopy<T, O extends RandomAccessReadWriter<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  outFirst: O & Reader<T>,
  outLast: O,
  comp?: Comparator<T>,
): O {
  const range = unwrap('partialSortCopy', first, last, INPUT);
  const target = unwrapIndexed<T, O>(
    'partialSortCopy',
    outFirst,
    outLast,
    WRITE,
    ' of the destination',
  );
  const keeper = new LeastKeeper(target, comp);
  if (target.size() > 0) countLoop[range.lane](range, (value) => keeper.offer(value));
  return target.wrap(keeper.finish());
}
