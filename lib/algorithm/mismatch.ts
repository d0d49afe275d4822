import { equalityLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { type Pair, type PairRest, sizesDiffer, unwrapPair } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { toEquals } from '../functional/equality.js';
import { FORWARD, INPUT } from '../iterator/abilities.js';
import type { ForwardReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';

const mismatchLoop = perLane(
  () =>
    <T, U>({ one, two, bounded, equals }: Pair<T, U>): [unknown, unknown] => {
      const { access: a, last: last1 } = one;
      const { access: b, last: last2 } = two;
      let i = one.first;
      let j = two.first;
      // Asking whether single-pass input has ended takes a value from it, so the other is asked
      // first.
      const askSecondFirst = bounded && !one.multiPass;
      for (; ; i = a.next(i), j = b.next(j)) {
        if (askSecondFirst && b.same(j, last2)) break;
        if (a.same(i, last1) || (bounded && b.same(j, last2))) break;
        if (!equals(a.read(i), b.read(j))) break;
      }
      return [i, j];
    },
);

/** The cursors at which two ranges first differ, or at which one ends. */
export function firstDifference<T, U>(pair: Pair<T, U>): [unknown, unknown] {
  return mismatchLoop[equalityLane(pair.equals, pair.one, pair.two)](pair);
}

/**
 * Finds where two ranges first differ. Without `last2`, the second must be as long as the first.
 *
 * @returns The position in each range of the first pair that is not equal, or of the shorter's end.
 * @complexity At most min(n, m) calls of `pred`.
 * @example
 * const [i, j] = mismatch(begin('abcd'), end('abcd'), begin('abx'), end('abx'));
 * [i.read(), j.read()]; // => ['c', 'x']
 */
export function mismatch<T, I extends InputIterator<T>, U, J extends InputIterator<U>>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  pred?: BinaryPredicate<T, U>,
): [I, J];
export function mismatch<T, I extends InputIterator<T>, U, J extends InputIterator<U>>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  last2: J | Eof,
  pred?: BinaryPredicate<T, U>,
): [I, J];
export function mismatch<T, I, U, J>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: J & Reader<U>,
  ...rest: PairRest<T, U, J>
): [I, J] {
  const pair = unwrapPair<T, U, I, J>('mismatch', INPUT, first1, last1, first2, rest);
  const [i, j] = firstDifference(pair);
  return [pair.one.wrap(i), pair.two.wrap(j)];
}

/**
 * Compares two ranges element by element. Without `last2`, the second must be at least as long as
 * the first, and only that much of it counts.
 *
 * @returns Whether they have the same length and equal elements.
 * @complexity At most min(n, m) calls of `pred`; none if random access shows the lengths to differ.
 * @example
 * const list = new List([1, 2]);
 * const xs = [1, 2];
 * equal(begin(list), end(list), begin(xs), end(xs)); // => true
 */
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  pred?: BinaryPredicate<T, U>,
): boolean;
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  last2: InputIterator<U> | Eof,
  pred?: BinaryPredicate<T, U>,
): boolean;
export function equal<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  ...rest: PairRest<T, U, InputIterator<U>>
): boolean {
  const pair = unwrapPair('equal', INPUT, first1, last1, first2, rest);
  if (sizesDiffer(pair)) return false;
  const { one, two, bounded } = pair;
  const [i, j] = firstDifference(pair);
  return one.access.same(i, one.last) && (!bounded || two.access.same(j, two.last));
}

function isPrefix<T, U>(two: Span<U>, one: Span<T>, equals: BinaryPredicate<T, U>): boolean {
  const [, j] = firstDifference({ one, two, bounded: true, equals });
  return two.access.same(j, two.last);
}

/**
 * Tests whether the first range begins with the elements of the second.
 *
 * @returns True if the second range is empty.
 * @complexity At most min(n, m) calls of `pred`.
 * @example
 * startsWith(begin('halfopen'), end('halfopen'), begin('half'), end('half')); // => true
 */
export function startsWith<T, U>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  last2: InputIterator<U> | Eof,
  pred?: BinaryPredicate<T, U>,
): boolean {
  const range = unwrap('startsWith', first1, last1, INPUT, '1');
  const prefix = unwrap('startsWith', first2, last2, INPUT, '2');
  return isPrefix(prefix, range, toEquals('startsWith', pred));
}

/**
 * Tests whether the first range ends with the elements of the second.
 *
 * @returns True if the second range is empty.
 * @complexity At most m calls of `pred`; O(n) steps without random access.
 * @example
 * endsWith(begin('halfopen'), end('halfopen'), begin('pen'), end('pen')); // => true
 */
export function endsWith<T, U>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): boolean {
  const range = unwrap('endsWith', first1, last1, FORWARD, '1');
  const suffix = unwrap('endsWith', first2, last2, FORWARD, '2');
  const equals = toEquals('endsWith', pred);
  const spare = range.size() - suffix.size();
  return (
    spare >= 0 &&
    isPrefix(suffix, range.part(range.access.skip(range.first, spare), range.last), equals)
  );
}
