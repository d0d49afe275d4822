import type { Access } from '../engine/access.js';
import { orderLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator, Predicate } from '../functional/callbacks.js';
import { type Less, toLess } from '../functional/comparator.js';
import { FORWARD } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';

/**
 * The first cursor whose element is not before `value` or, if `pastEqual`, is after it. Finding the
 * middle is one jump on an array and a walk on a list; the comparisons are the same.
 */
export const bisect = perLane(
  () =>
    <T, V, C>(
      a: Access<T, C>,
      first: C,
      size: number,
      value: V,
      less: Less<T | V>,
      pastEqual: boolean,
    ): C => {
      while (size > 0) {
        const half = (size - (size & 1)) / 2; // `>> 1` would fail on a range beyond 2³¹
        const middle = a.skip(first, half);
        if (pastEqual ? !less(value, a.read(middle)) : less(a.read(middle), value)) {
          first = a.next(middle);
          size -= half + 1;
        } else {
          size = half;
        }
      }
      return first;
    },
);

function bound<T, V, C>(
  range: Span<T, unknown, C>,
  value: V,
  less: Less<T | V>,
  pastEqual: boolean,
): C {
  return bisect[orderLane(less, range)](
    range.access,
    range.first,
    range.size(),
    value,
    less,
    pastEqual,
  );
}

const eitherWay = toLess as <T, V>(
  name: string,
  comp: Comparator<T, V> | Comparator<V, T> | undefined,
) => Less<T | V>;

/**
 * Finds where `value` would go in a sorted range, before any equal elements.
 *
 * @param comp Is called as `comp(element, value)`.
 * @returns The first position whose element is not less than `value`, or `last`.
 * @complexity At most log₂ n + 1 comparisons; O(n) steps without random access.
 * @example
 * const xs = [1, 2, 2, 3];
 * lowerBound(begin(xs), end(xs), 2).index; // => 1
 */
export function lowerBound<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  value: NoInfer<T>,
  comp?: Comparator<T>,
): I;
export function lowerBound<T, I extends ForwardReader<T>, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp: Comparator<T, V>,
): I;
export function lowerBound<T, I, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp?: Comparator<T, V>,
): I {
  const range = unwrap<T, I>('lowerBound', first, last, FORWARD);
  return range.wrap(bound(range, value, eitherWay<T, V>('lowerBound', comp), false));
}

/**
 * Finds where `value` would go in a sorted range, after any equal elements.
 *
 * @param comp Is called as `comp(value, element)`.
 * @returns The first position whose element is greater than `value`, or `last`.
 * @complexity At most log₂ n + 1 comparisons; O(n) steps without random access.
 * @example
 * const xs = [1, 2, 2, 3];
 * upperBound(begin(xs), end(xs), 2).index; // => 3
 */
export function upperBound<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  value: NoInfer<T>,
  comp?: Comparator<T>,
): I;
export function upperBound<T, I extends ForwardReader<T>, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp: Comparator<V, T>,
): I;
export function upperBound<T, I, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp?: Comparator<V, T>,
): I {
  const range = unwrap<T, I>('upperBound', first, last, FORWARD);
  return range.wrap(bound(range, value, eitherWay<T, V>('upperBound', comp), true));
}

/**
 * Finds the elements of a sorted range that tie with `value`.
 *
 * @param comp Is called with the element and `value` in both orders.
 * @returns The lower bound and the upper bound.
 * @complexity At most 2 log₂ n + 2 comparisons; O(n) steps without random access.
 * @example
 * const xs = [1, 2, 2, 3];
 * const [from, to] = equalRange(begin(xs), end(xs), 2);
 * distance(from, to); // => 2
 */
export function equalRange<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  value: NoInfer<T>,
  comp?: Comparator<T>,
): [I, I];
export function equalRange<T, I extends ForwardReader<T>, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp: Comparator<T | V>,
): [I, I];
export function equalRange<T, I, V>(
  first: I & Reader<T>,
  last: I,
  value: V,
  comp?: Comparator<T | V>,
): [I, I] {
  const range = unwrap<T, I>('equalRange', first, last, FORWARD);
  const less = toLess('equalRange', comp);
  const lower = bound(range, value, less, false);
  const upper = bound(range.part(lower, range.last), value, less, true);
  return [range.wrap(lower), range.wrap(upper)];
}

/**
 * Looks for `value` in a sorted range.
 *
 * @param comp Is called with the element and `value` in both orders.
 * @returns Whether an element ties with `value`.
 * @complexity At most log₂ n + 2 comparisons; O(n) steps without random access.
 * @example
 * const xs = [1, 3, 5];
 * binarySearch(begin(xs), end(xs), 4); // => false
 */
export function binarySearch<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: NoInfer<T>,
  comp?: Comparator<T>,
): boolean;
export function binarySearch<T, V>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: V,
  comp: Comparator<T | V>,
): boolean;
export function binarySearch<T, V>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: V,
  comp?: Comparator<T | V>,
): boolean {
  const range = unwrap('binarySearch', first, last, FORWARD);
  const less = toLess('binarySearch', comp);
  const lower = bound(range, value, less, false);
  return !range.access.same(lower, range.last) && !less(value, range.access.read(lower));
}

/**
 * Finds where `pred` stops holding, in a range whose passing elements all come first.
 *
 * @returns The first position whose element fails `pred`, or `last`.
 * @complexity At most log₂ n + 1 calls of `pred`; O(n) steps without random access.
 * @example
 * partitionPoint(counting(0), counting(1e15), (n) => n * n < 1e12).read(); // => 1000000
 */
export function partitionPoint<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  const range = unwrap<T, I>('partitionPoint', first, last, FORWARD);
  requireFunction('partitionPoint', 'pred', pred);
  return range.wrap(bound(range, undefined, (element) => Boolean(pred(element as T)), false));
}
