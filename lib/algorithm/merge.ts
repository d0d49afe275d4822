import { perLane } from '../engine/lanes.js';
import { orderFor } from '../engine/order.js';
import { scratchFor } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import type { Less } from '../functional/comparator.js';
import { BIDI, INPUT, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter, InputIterator, OutputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { copySpan } from './copy.js';
import { mergeRuns } from './merge-runs.js';

/** Merges until one range ends, and gives the three cursors. */
const mergeLoop = perLane(
  () =>
    <T>(
      one: Span<T>,
      two: Span<T>,
      target: Span<T>,
      less: Less<T>,
    ): [unknown, unknown, unknown] => {
      const { access: a, last: last1 } = one;
      const { access: b, last: last2 } = two;
      const { access: c } = target;
      let i = one.first;
      let j = two.first;
      let out = target.first;
      while (!a.same(i, last1) && !b.same(j, last2)) {
        const x = a.read(i);
        const y = b.read(j);
        if (less(y, x)) {
          out = c.put(out, y);
          j = b.next(j);
        } else {
          out = c.put(out, x);
          i = a.next(i);
        }
      }
      return [i, j, out];
    },
);

/** Copies a range from `cursor` on to `target` from `out` on. */
export function copyRest<T>(
  range: Span<T>,
  cursor: unknown,
  target: Span<T>,
  out: unknown,
): unknown {
  return copySpan(range.part(cursor, range.last), target.part(out, target.last));
}

/**
 * Merges two sorted ranges into one. It is stable: of equal elements, the first range's come first.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most n + m - 1 comparisons.
 * @example
 * merge(begin('ace'), end('ace'), begin('bcd'), end('bcd'), stringBuilder()).toString(); // => 'abccde'
 */
export function merge<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  const one = unwrap('merge', first1, last1, INPUT, '1');
  const two = unwrap('merge', first2, last2, INPUT, '2');
  const target = unwrapOutput<T, O>('merge', out, one, two);
  const { lane, less } = orderFor('merge', comp, one, two, target);
  const [i, j, written] = mergeLoop[lane](one, two, target, less);
  return target.wrap(copyRest(two, j, target, copyRest(one, i, target, written)));
}

/**
 * Merges the sorted `[first, middle)` and `[middle, last)` into one sorted range. It is stable.
 *
 * @keepsTiesInOrder
 * @complexity At most n - 1 comparisons, with a buffer the size of `[first, middle)`.
 * @example
 * const xs = [1, 4, 2, 3];
 * inplaceMerge(begin(xs), begin(xs).advance(2), end(xs));
 * xs; // => [1, 2, 3, 4]
 */
export function inplaceMerge<T>(
  first: BidiReadWriter<T>,
  middle: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const range = unwrap<T, unknown>('inplaceMerge', first, last, BIDI | WRITE);
  const split = unwrapMiddle('inplaceMerge', 'middle', range, middle);
  const { lane, less } = orderFor('inplaceMerge', comp, range);
  const buffer = scratchFor(range.part(range.first, split));
  mergeRuns[lane](range.access, range.first, split, range.last, buffer, less);
}
