import { across } from '../engine/per-lane.js';
import { scratchFor } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { neededBy, unwrapOutput } from '../engine/unwrap-open.js';
import { unwrapBoth } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { ordering } from '../functional/bind.js';
import type { Comparator } from '../functional/callbacks.js';
import { orderOf } from '../functional/comparator.js';
import type { Recipe } from '../functional/recipe.js';
import { BIDI, WRITE } from '../iterator/abilities.js';
import type { BidiReadWriter, InputIterator, OutputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { copySpan } from './copy.js';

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
  return mergeIn(...unwrapBoth('merge', first1, last1, first2, last2), out, orderOf('merge', comp));
}

/**
 * Merges `[first, middle)` and `[middle, last)`, both sorted, into one sorted range. It is stable.
 *
 * @param middle The position at which the second sorted part starts.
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
  const range = unwrap('inplaceMerge', first, last, BIDI | WRITE);
  inplaceMergeIn(range, unwrapMiddle(range, middle), orderOf('inplaceMerge', comp));
}

const merging = perCallback(loops.merge, ordering, (size, two) => size + two.extent());
const mergingInPlace = perCallback(loops.inplaceMerge, ordering);

/** `order` is asked only whether an element of the second range is less than one of the first. */
export function mergeIn<O>(one: Span<unknown>, two: Span<unknown>, out: O, order: Recipe): O {
  const target = unwrapOutput(one.name, out, neededBy(out, one) + neededBy(out, two));
  const [i, j, written] = merging(one, across(order, one, two, target), two, target);
  return target.wrap(
    copySpan(two.part(j), target.part(copySpan(one.part(i), target.part(written)))),
  );
}

export function inplaceMergeIn(range: Span<unknown>, middle: unknown, order: Recipe): void {
  mergingInPlace(range, order, middle, scratchFor(range.part(range.first, middle)).access);
}
