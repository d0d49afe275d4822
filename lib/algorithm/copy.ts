import { sharedLane } from '../engine/choose-lane.js';
import { elementsOf } from '../engine/elements.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapCounted, unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { BIDI, FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type {
  BidiReader,
  BidiWriter,
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Writer,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import { begin, end } from '../sources/begin-end.js';
import { reverseFor, type ReverseIterator } from '../sources/reverse-iterator.js';
import { unwrapReversed } from './unwrap-reversed.js';

const copyForward = perLane(
  () =>
    <T, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: out }: Span<T, unknown, D>,
    ): D => {
      for (; !a.same(first, last); first = a.next(first)) out = b.put(out, a.read(first));
      return out;
    },
);

/** Within one container, to the positions that end at `out`. */
export const copyDownFrom = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, out: C): C => {
      while (!a.same(first, last)) a.write((out = a.prev(out)), a.read((last = a.prev(last))));
      return out;
    },
);

/** Copies a range, and gives the cursor after the copy. An overlap is as for `copyWithin`. */
export function copySpan<T, D>(range: Span<T>, out: Span<T, unknown, D>): D {
  if (range.array && out.array)
    return copyCells(range as Span<T, unknown, number>, out as Span<T, unknown, number>) as D;
  if (range.container !== undefined && range.container === out.container) {
    const snapshot = elementsOf(range);
    range = unwrap('copy', begin(snapshot), end(snapshot), INPUT);
  }
  return copyForward[range.lane](range, out);
}

function copyCells<T>(range: Span<T, unknown, number>, out: Span<T, unknown, number>): number {
  const { array: from, first, last } = range;
  const outLast = out.first + (last - first);
  if (isTypedArray(from) && isTypedArray(out.array)) {
    // `set` also copes with two views of one buffer.
    plainView(out.array, out.first, outLast).set(plainView(from, first, last));
  } else if (from === out.array && out.first > first) {
    copyDownFrom[range.directLane](range, outLast);
  } else {
    copyForward[sharedLane(range, out)](range, out);
  }
  return outLast;
}

function copyAs<T, O>(name: string, first: InputIterator<T>, last: unknown, out: O & Writer<T>): O {
  const range = unwrap(name, first, last, INPUT);
  const target = unwrapOutput<T, O>(name, out, range);
  return target.wrap(copySpan(range, target));
}

function copyBackwardAs<T, O>(
  name: string,
  first: BidiReader<T>,
  last: BidiReader<T>,
  outLast: O & Writer<T>,
): O {
  const range = unwrap(name, first, last, BIDI);
  const target = unwrapOutput<T, ReverseIterator<O>>(
    name,
    reverseFor(name, 'the destination', outLast) as ReverseIterator<O> & Writer<T>,
    range,
  );
  if (range.array && outLast instanceof IndexedIterator) {
    const out = outLast.advance(0 - range.size());
    copySpan(range, unwrapOutput(name, out, range));
    return out;
  }
  return target.wrap(copySpan(unwrapReversed(name, first, last), target)).base();
}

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
  return copyAs<T, O>('copy', first, last, out);
}

/**
 * The same as {@link copy}, for ports: JavaScript has nothing to move, so the source is unchanged.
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
  return copyAs<T, O>('move', first, last, out);
}

/**
 * Copies a range so that it ends at `outLast`, keeping its order.
 *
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
  return copyBackwardAs<T, O>('copyBackward', first, last, outLast);
}

/**
 * The same as {@link copyBackward}, for ports.
 *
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
  return copyBackwardAs<T, O>('moveBackward', first, last, outLast);
}

/**
 * Copies the `n` elements from `first` on, or none if `n` is 0 or less. It does not step past the
 * last of them, so single-pass input gives up no more than `n`.
 *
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
  const range = unwrapCounted('copyN', 'first', first, INPUT, size);
  const target = unwrapOutput<T, O>('copyN', out, size);
  const { access: a } = range;
  if (range.container !== undefined) {
    return target.wrap(copySpan(range.part(range.first, a.skip(range.first, size)), target));
  }
  let to = target.first;
  for (let i = 0, from = range.first; i < size; i++) {
    if (i > 0) from = a.next(from);
    to = target.access.put(to, a.read(from));
  }
  return target.wrap(to);
}

const swapRangesLoop = perLane(
  () =>
    <T, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: other }: Span<T, unknown, D>,
    ): D => {
      for (; !a.same(first, last); first = a.next(first)) {
        const value = a.read(first);
        a.write(first, b.read(other));
        other = b.put(other, value);
      }
      return other;
    },
);

/**
 * Exchanges the elements of a range with as many from `first2` on.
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
  const one = unwrap('swapRanges', first1, last1, FORWARD | WRITE, '1');
  const two = unwrapCounted<T, J>('swapRanges', 'first2', first2, FORWARD | WRITE, one);
  // A refused write must come before the first range has lost an element.
  if (!one.access.same(one.first, one.last))
    two.access.write(two.first, two.access.read(two.first));
  return two.wrap(swapRangesLoop[sharedLane(one, two)](one, two));
}
