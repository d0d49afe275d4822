import { across } from '../engine/per-lane.js';
import type { IndexSpan, Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrap, unwrapIndexed } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { INPUT, WRITE } from '../iterator/abilities.js';
import type { InputIterator, RandomAccessReadWriter, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { makeHeapIn, sortHeapIn } from './heap.js';

/**
 * Puts the least elements of a range into `[first, middle)`, sorted. The others follow in no
 * particular order. It is not stable.
 *
 * @param middle The position after the part that is to be sorted.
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
  const range = unwrapIndexed('partialSort', first, last, WRITE);
  partialSortIn(range, unwrapMiddle(range, middle), orderOf('partialSort', comp));
}

/**
 * Copies the least elements of a range into `[outFirst, outLast)`, sorted: as many as fit. The
 * input is read once, so this finds the top few of a stream.
 *
 * @param outFirst The first position of the destination, which needs random access.
 * @param outLast The position after the destination's last.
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
  const target = unwrapIndexed<T, O>('partialSortCopy', outFirst, outLast, WRITE, 'outFirst');
  return partialSortCopyIn(
    unwrap('partialSortCopy', first, last, INPUT),
    target,
    orderOf('partialSortCopy', comp),
  );
}

const sortingPartly = perCallback(loops.partialSort, ordering);
const keepingLeast = perCallback(loops.keepLeast, ordering, (_, input) => input.extent());

export function partialSortIn(range: IndexSpan, middle: number, order: Recipe): void {
  if (middle > range.first) sortingPartly(range, order, middle);
}

/** Keeps the least of the values offered in `target`, which must not be empty. */
export class LeastKeeper<O> {
  private filled: number;

  constructor(
    private readonly target: IndexSpan<O>,
    private readonly order: Recipe,
  ) {
    this.filled = target.first;
  }

  offer(values: Span<unknown>): void {
    const { target, order } = this;
    this.filled = keepingLeast(
      target,
      across(order, target, values),
      values,
      target.access,
      this.filled,
    );
  }

  /** Sorts the values kept, and gives the position after them. */
  finish(): O {
    const { target, order, filled } = this;
    const kept = target.part(target.first, filled);
    if (filled < target.last) makeHeapIn(kept, order);
    sortHeapIn(kept, order);
    return target.wrap(filled);
  }
}

export function partialSortCopyIn<O>(range: Span<unknown>, target: IndexSpan<O>, order: Recipe): O {
  const keeper = new LeastKeeper(target, order);
  if (target.size() > 0) keeper.offer(range);
  return keeper.finish();
}
