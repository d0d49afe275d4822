import type { Access } from '../engine/access.js';
import { satisfying } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import { scratchFor } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { swap } from '../engine/swap.js';
import { unwrapOutputUpTo } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { Predicate } from '../functional/callbacks.js';
import { abilitiesOf, BIDI, FORWARD, INPUT, STEP_BACK, WRITE } from '../iterator/abilities.js';
import { requireSyncPredicate } from '../iterator/checks.js';
import type {
  BidiReadWriter,
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { findFirst } from './find.js';

/** Swaps misplaced elements in pairs, from both ends (Hoare). */
const partitionInward = perLane(
  (lane) =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, pred: Predicate<T>): C => {
      for (; ; first = a.next(first)) {
        while (!a.same(first, last) && pred(a.read(first))) first = a.next(first);
        if (a.same(first, last)) return first;
        do last = a.prev(last);
        while (!a.same(first, last) && !pred(a.read(last)));
        if (a.same(first, last)) return first;
        swap[lane](a, first, last);
      }
    },
);

/** Swaps each passing element with the first failing one (Lomuto). */
const partitionForward = perLane(
  (lane) =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, pred: Predicate<T>): C => {
      for (let cursor = first; !a.same(cursor, last); cursor = a.next(cursor)) {
        if (!pred(a.read(cursor))) continue;
        if (!a.same(first, cursor)) swap[lane](a, first, cursor);
        first = a.next(first);
      }
      return first;
    },
);

/**
 * Closes up the passing elements. The failing ones wait in `buffer`, and return even on a throw.
 */
const partitionStably = perLane(
  () =>
    <T, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      buffer: Access<T, number>,
      pred: Predicate<T>,
    ): C => {
      let waiting = 0;
      try {
        for (let cursor = first; !a.same(cursor, last); cursor = a.next(cursor)) {
          const value = a.read(cursor);
          if (pred(value)) first = a.put(first, value);
          else buffer.write(waiting++, value);
        }
      } finally {
        for (let i = 0, out = first; i < waiting; i++) out = a.put(out, buffer.read(i));
      }
      return first;
    },
);

const partitionCopyLoop = perLane(
  () =>
    <T>(
      { access: a, first, last }: Span<T>,
      passing: Span<T>,
      failing: Span<T>,
      pred: Predicate<T>,
    ): [unknown, unknown] => {
      let i = passing.first;
      let j = failing.first;
      for (; !a.same(first, last); first = a.next(first)) {
        const value = a.read(first);
        if (pred(value)) i = passing.access.put(i, value);
        else j = failing.access.put(j, value);
      }
      return [i, j];
    },
);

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
  const range = unwrap('isPartitioned', first, last, INPUT);
  const test = satisfying('isPartitioned', pred, range);
  const { access: a, last: stop } = range;
  const failing = findFirst(range, test, false);
  return a.same(failing, stop) || a.same(findFirst(range.part(a.next(failing), stop), test), stop);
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
  const range = unwrap<T, I>('partition', first, last, FORWARD | WRITE);
  const loop = abilitiesOf(first) & STEP_BACK ? partitionInward : partitionForward;
  return range.wrap(loop[range.lane](range, requireSyncPredicate('partition', pred)));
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
export function stablePartition<T, I extends BidiReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  const range = unwrap<T, I>('stablePartition', first, last, BIDI | WRITE);
  requireSyncPredicate('stablePartition', pred);
  return range.wrap(partitionStably[range.lane](range, scratchFor(range), pred));
}

/**
 * Copies the elements that pass `pred` to `outTrue`, and the others to `outFalse`.
 *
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
  const range = unwrap('partitionCopy', first, last, INPUT);
  const passing = unwrapOutputUpTo<T, O>('partitionCopy', outTrue, range);
  const failing = unwrapOutputUpTo<T, P>('partitionCopy', outFalse, range);
  const [i, j] = partitionCopyLoop[range.lane](
    range,
    passing,
    failing,
    requireSyncPredicate('partitionCopy', pred),
  );
  return [passing.wrap(i), failing.wrap(j)];
}
