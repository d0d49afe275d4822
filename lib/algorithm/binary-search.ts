import { perLane } from '../engine/per-lane.js';
import { VALUES } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import { ordering, orderingKeys, testing } from '../functional/bind.js';
import type { Comparator, Predicate } from '../functional/callbacks.js';
import { keysOf, requireKeyed, searchOrder } from '../functional/comparator.js';
import type { Unary } from '../functional/operations.js';
import { passing, type Recipe } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';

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
/**
 * Finds where a `value` of another type than the elements would go, such as a key among records.
 *
 * @param comp Is called as `comp(element, value)`.
 * @returns The first position whose element is not less than `value`, or `last`.
 */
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
  return boundIn(unwrap<T, I>('lowerBound', first, last, FORWARD), value, comp, undefined, false);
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
/**
 * Finds where a `value` of another type than the elements would go, such as a key among records.
 *
 * @param comp Is called as `comp(value, element)`.
 * @returns The first position whose element is greater than `value`, or `last`.
 */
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
  return boundIn(unwrap<T, I>('upperBound', first, last, FORWARD), value, comp, undefined, true);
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
/**
 * Finds the elements that tie with a `value` of another type, such as a key among records.
 *
 * @param comp Is called with the element and `value` in both orders.
 * @returns The lower bound and the upper bound.
 */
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
  return equalRangeIn(unwrap<T, I>('equalRange', first, last, FORWARD), value, comp);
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
/**
 * Looks for a `value` of another type than the elements, such as a key among records.
 *
 * @param comp Is called with the element and `value` in both orders.
 * @returns Whether an element ties with `value`.
 */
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
  return binarySearchIn(unwrap('binarySearch', first, last, FORWARD), value, comp);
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
  return partitionPointIn(
    unwrap<T, I>('partitionPoint', first, last, FORWARD),
    passing('partitionPoint', pred),
  );
}

const bisecting = perLane(loops.bisect, orderingKeys);
// A predicate is an order that ignores the value sought.
const findingPoint = perLane(loops.bisect, testing);

function boundCursor<T>(
  range: Span<T>,
  value: unknown,
  comp: unknown,
  proj: Unary | undefined,
  pastEqual: boolean,
): unknown {
  const keys = proj === undefined && !range.isEmpty() ? keysOf(comp) : undefined;
  if (keys) requireKeyed(range.name, comp, value, range.read(range.first));
  if (keys?.length === 1)
    return boundCursor(range, keys[0].key(value), keys[0].comp, keys[0].key, pastEqual);
  // A call in the loop would slow the direct copies for numbers, but not that for other values.
  const order = searchOrder(range.name, comp, proj === undefined || range.lane === VALUES);
  return bisecting(range, order, value, pastEqual, proj);
}

export function boundIn<T, I>(
  range: Span<T, I>,
  value: unknown,
  comp: unknown,
  proj: Unary | undefined,
  pastEqual: boolean,
): I {
  return range.wrap(boundCursor(range, value, comp, proj, pastEqual));
}

export function equalRangeIn<T, I>(
  range: Span<T, I>,
  value: unknown,
  comp: unknown,
  proj?: Unary,
): [I, I] {
  const lower = boundCursor(range, value, comp, proj, false);
  return [range.wrap(lower), range.wrap(boundCursor(range.part(lower), value, comp, proj, true))];
}

export function binarySearchIn<T>(
  range: Span<T>,
  value: unknown,
  comp: unknown,
  proj?: Unary,
): boolean {
  const lower = boundCursor(range, value, comp, proj, false);
  if (range.endsAt(lower)) return false;
  const found = range.read(lower);
  return !ordering(searchOrder(range.name, comp))(value, proj ? proj(found) : found);
}

export function partitionPointIn<T, I>(range: Span<T, I>, test: Recipe): I {
  return range.wrap(findingPoint(range, test, undefined, false));
}
