import { perLane } from '../engine/per-lane.js';
import { scratchFor } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputForSome } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { testing } from '../functional/bind.js';
import type { Predicate } from '../functional/callbacks.js';
import { inverse, passing, type Recipe } from '../functional/recipe.js';
import { FORWARD, INPUT, STEP_BACK, WRITE } from '../iterator/abilities.js';
import type {
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { firstPassing } from './find.js';
import { anyIn } from './query.js';

/**
 * Tests whether all elements that pass `pred` come before all that fail it.
 *
 * @returns True for an empty range.
 * @complexity At most n calls of `pred`.
 * @example
 * const xs = [2, 4, 1];
 * isPartitioned(begin(xs), end(xs), (n) => n % 2 === 0); // => true
 */
export function isPartitioned<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: Predicate<T>,
): boolean {
  return isPartitionedIn(
    unwrap('isPartitioned', first, last, INPUT),
    passing('isPartitioned', pred),
  );
}

/**
 * Moves the elements that pass `pred` before those that fail it. It is not stable.
 *
 * @returns The position of the first element that fails.
 * @mayReorderTies
 * @complexity Exactly n calls of `pred`; at most n / 2 swaps, or n with forward iterators.
 * @example
 * const xs = [1, 2, 3, 4];
 * partition(begin(xs), end(xs), (n) => n % 2 === 0).index; // => 2
 * xs; // => [4, 2, 3, 1]
 */
export function partition<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  return partitionIn(
    unwrap<T, I>('partition', first, last, FORWARD | WRITE),
    passing('partition', pred),
  );
}

/**
 * Moves the elements that pass `pred` before those that fail it, keeping the order within each
 * group.
 *
 * @returns The position of the first element that fails.
 * @keepsTiesInOrder
 * @complexity Exactly n calls of `pred` and n writes, with a buffer of up to n elements.
 * @example
 * const xs = [1, 2, 3, 4];
 * stablePartition(begin(xs), end(xs), (n) => n % 2 === 0);
 * xs; // => [2, 4, 1, 3]
 */
export function stablePartition<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  const range = unwrap<T, I>('stablePartition', first, last, FORWARD | WRITE);
  return stablePartitionIn(range, passing('stablePartition', pred));
}

/**
 * Copies the elements that pass `pred` to `outTrue`, and the others to `outFalse`.
 *
 * @param outTrue Where the elements that pass go.
 * @param outFalse Where the elements that fail go.
 * @returns The position after the last element written to each.
 * @keepsTiesInOrder
 * @complexity Exactly n calls of `pred`.
 * @example
 * const even: number[] = [];
 * const odd: number[] = [];
 * partitionCopy(counting(0), counting(5), backInserter(even), backInserter(odd), (n) => n % 2 === 0);
 * [even, odd]; // => [[0, 2, 4], [1, 3]]
 */
export function partitionCopy<T, O extends OutputIterator<T>, P extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  outTrue: O,
  outFalse: P,
  pred: Predicate<T>,
): [O, P] {
  return partitionCopyIn(
    unwrap('partitionCopy', first, last, INPUT),
    outTrue,
    outFalse,
    passing('partitionCopy', pred),
  );
}

const partitioning = perCallback(loops.partition, testing);
const partitioningForward = perLane(loops.partitionForward, testing);
const partitioningStably = perCallback(loops.stablePartition, testing);
const partitioningIntoTwo = perCallback(loops.partitionCopy, testing);

export function isPartitionedIn(range: Span<unknown>, test: Recipe): boolean {
  const failed = firstPassing(range, inverse(test));
  return range.endsAt(failed) || !anyIn(range.partAfter(failed), test);
}

export function partitionIn<I>(range: Span<unknown, I>, test: Recipe): I {
  return range.wrap((range.canMove(STEP_BACK) ? partitioning : partitioningForward)(range, test));
}

export function stablePartitionIn<I>(range: Span<unknown, I>, test: Recipe): I {
  return range.wrap(partitioningStably(range, test, scratchFor(range).access));
}

export function partitionCopyIn<O, P>(
  range: Span<unknown>,
  outTrue: O,
  outFalse: P,
  test: Recipe,
): [O, P] {
  const [passed, failed] = [outputForSome(range, outTrue), outputForSome(range, outFalse)];
  const [i, j] = partitioningIntoTwo(range, test, passed, failed);
  return [passed.wrap(i), failed.wrap(j)];
}
