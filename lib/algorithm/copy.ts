import { across, perLane } from '../engine/per-lane.js';
import { requireAllStorable } from '../engine/element-types.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import { backwards } from '../engine/mirror.js';
import { ADDS_TO, type Inserter } from '../engine/output-access.js';
import { spanOfArray } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { outputFor, unwrapOpen } from '../engine/unwrap-open.js';
import { unwrapSecond } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { unary } from '../functional/bind.js';
import { recipe } from '../functional/recipe.js';
import { BIDI, FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type {
  BidiReader,
  BidiWriter,
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';
import { reverseFor } from '../sources/reverse-iterator.js';
import { elementsOf } from './collect.js';

/**
 * Copies a range. Source and destination may overlap in one container, as for `copyWithin`.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * const xs = [0, 0, 0];
 * copy(counting(1), counting(3), begin(xs)).index; // => 2
 * xs; // => [1, 2, 0]
 */
export function copy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
): O {
  return copyIn(unwrap('copy', first, last, INPUT), out);
}

/**
 * Copies a range, under the name that ports expect: JavaScript has nothing to move, so the source
 * is unchanged, as with {@link copy}.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * const xs = [1, 2, 3];
 * move(begin(xs).next(), end(xs), begin(xs));
 * xs; // => [2, 3, 3]
 */
export function move<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
): O {
  return copyIn(unwrap('move', first, last, INPUT), out);
}

/**
 * Copies a range so that it ends at `outLast`, keeping its order.
 *
 * @param outLast The position after the last to be written, with enough room before it.
 * @returns The position of the first element of the copy.
 * @complexity Exactly n writes.
 * @example
 * const xs = [1, 2, 3];
 * copyBackward(begin(xs), end(xs).prev(), end(xs)).index; // => 1
 * xs; // => [1, 1, 2]
 */
export function copyBackward<T, O extends BidiWriter<T>>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  outLast: O,
): O {
  return copyBackwardIn(unwrap('copyBackward', first, last, BIDI), outLast);
}

/**
 * Copies a range so that it ends at `outLast`, under the name that ports expect: the source is
 * unchanged, as with {@link copyBackward}.
 *
 * @param outLast The position after the last to be written, with enough room before it.
 * @returns The position of the first element of the copy.
 * @complexity Exactly n writes.
 * @example
 * const xs = [1, 2, 3];
 * moveBackward(begin(xs), begin(xs).next(), end(xs));
 * xs; // => [1, 2, 1]
 */
export function moveBackward<T, O extends BidiWriter<T>>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  outLast: O,
): O {
  return copyBackwardIn(unwrap('moveBackward', first, last, BIDI), outLast);
}

/**
 * Copies the `n` elements from `first` on, or none if `n` is 0 or less. It does not step past the
 * last of them, so single-pass input gives up no more than `n`.
 *
 * @param n How many elements to copy.
 * @returns The position after the last element written.
 * @complexity Exactly n writes.
 * @example
 * const xs: number[] = [];
 * copyN(iotaReader(1), 3, backInserter(xs));
 * xs; // => [1, 2, 3]
 */
export function copyN<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  n: number,
  out: O,
): O {
  const size = Math.max(requireInteger('copyN', 'n', n), 0);
  return copyIn(unwrapOpen('copyN', 'first', first, INPUT, size), out);
}

/**
 * Exchanges each element of a range with its counterpart from `first2` on.
 *
 * @returns The position after the last one exchanged in the second range.
 * @complexity Exactly n swaps.
 * @example
 * const xs = [1, 2];
 * const ys = [7, 8, 9];
 * swapRanges(begin(xs), end(xs), begin(ys));
 * [xs, ys]; // => [[7, 8], [1, 2, 9]]
 */
export function swapRanges<T, J extends ForwardReadWriter<T>>(
  first1: ForwardReadWriter<T>,
  last1: ForwardReadWriter<T>,
  first2: J,
): J {
  const one = unwrap('swapRanges', first1, last1, FORWARD | WRITE, 'first1');
  return swapRangesIn(one, unwrapSecond<T, J>(one, first2, FORWARD | WRITE));
}

const UNCHANGED = recipe('', (value: unknown) => value, undefined, undefined, true);
const copying = perLane(loops.transform, unary);
const swapping = perLane(loops.swapRanges);
export const copyingBackward = perLane(loops.copyBackward);

/** Copies a range, and gives the cursor after the copy. An overlap is as for `copyWithin`. */
export function copySpan(range: Span<unknown>, out: Span<unknown>): unknown {
  requireAllStorable(range, out);
  const [from, to] = [range.array, out.array];
  if (from && to && range.isIndexed() && out.isIndexed()) {
    const outLast = out.first + range.size();
    if (isTypedArray(from) && isTypedArray(to)) {
      // `set` also copes with two views of one buffer.
      plainView(to, out.first, outLast).set(plainView(from, range.first, range.last));
      return outLast;
    }
    if (from === to && out.first > range.first) return (copyingBackward(range, outLast), outLast);
  } else if (range.container !== undefined && range.container === containerOf(out)) {
    range = spanOfArray(range.name, elementsOf(range));
  }
  return copying(range, across(UNCHANGED, range, out), out.access, out.first);
}

/** The container that a destination is in, or adds to. */
const containerOf = ({ container, origin }: Span<unknown>): unknown =>
  container ?? (origin as Inserter)[ADDS_TO]?.container;

export function copyIn<O>(range: Span<unknown>, out: O): O {
  const target = outputFor(range, out);
  return target.wrap(copySpan(range, target));
}

export function copyBackwardIn<O>(range: Span<unknown>, outLast: O): O {
  const target = outputFor(range, reverseFor(range.name, 'the destination', outLast));
  if (!range.array || !(outLast instanceof IndexedIterator))
    return target.wrap(copySpan(backwards(range), target)).base();
  const out = outLast.advance(0 - range.size());
  copyIn(range, out);
  return out;
}

export function swapRangesIn<J>(one: Span<unknown>, two: Span<unknown, J>): J {
  requireAllStorable(one, two);
  requireAllStorable(two, one);
  return two.wrap(swapping(one, one.access, two.access, two.first));
}
