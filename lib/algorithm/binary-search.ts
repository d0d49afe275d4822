import type { Access } from '../engine/access.js';
import { DIRECT } from '../engine/lanes.js';
import { type Order, orderFor } from '../engine/order.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator, Predicate } from '../functional/callbacks.js';
import { FORWARD } from '../iterator/abilities.js';
import { requireSyncPredicate } from '../iterator/checks.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import { bisect, bisectByGuess, MIN_GUESSED } from './bisect.js';

function bound<T, V, C>(
  range: Span<T, unknown, C>,
  value: V,
  { lane, less }: Order<T | V>,
  pastEqual: boolean,
): C {
  const { access, first } = range;
  const size = range.size();
  if (size >= MIN_GUESSED && lane >= DIRECT && typeof value === 'number') {
    return bisectByGuess[lane](
      access as Access<T, number>,
      first as number,
      size,
      value,
      less,
      pastEqual,
    ) as C;
  }
  return bisect[lane](access, first, size, value, less, pastEqual);
}

const eitherWay = orderFor as <T, V>(
  name: string,
  comp: Comparator<T, V> | Comparator<V, T> | undefined,
  range: Span<T>,
) => Order<T | V>;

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
  return range.wrap(bound(range, value, eitherWay<T, V>('lowerBound', comp, range), false));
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
  return range.wrap(bound(range, value, eitherWay<T, V>('upperBound', comp, range), true));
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
  const order = orderFor('equalRange', comp, range);
  const lower = bound(range, value, order, false);
  const upper = bound(range.part(lower, range.last), value, order, true);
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
  const order = orderFor('binarySearch', comp, range);
  const lower = bound(range, value, order, false);
  return !range.access.same(lower, range.last) && !order.less(value, range.access.read(lower));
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
  requireSyncPredicate('partitionPoint', pred);
  const passes = orderFor<T | undefined>(
    'partitionPoint',
    (element) => !!pred(element as T),
    range,
  );
  return range.wrap(bound(range, undefined, passes, false));
}
