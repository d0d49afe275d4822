import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import { type Order, orderFor } from '../../engine/order.js';
import type { Span } from '../../engine/span.js';
import { unwrap } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import type { Less } from '../../functional/comparator.js';
import { FORWARD } from '../../iterator/abilities.js';
import type { ForwardReader, Reader } from '../../iterator/concepts.js';

/** The end of the run from `first` that never falls. */
export const runEnd = perLane(
  () =>
    <T, C>(a: Access<T, C>, first: C, last: C, less: Less<T>): C => {
      if (a.same(first, last)) return last;
      let previous = a.read(first);
      for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
        const value = a.read(first);
        if (less(value, previous)) break;
        previous = value;
      }
      return first;
    },
);

function sortedEnd<T>(range: Span<T>, { lane, less }: Order<T>): unknown {
  return runEnd[lane](range.access, range.first, range.last, less);
}

/**
 * Tests whether no element is less than the one before it.
 *
 * @returns True for a range of fewer than two elements.
 * @complexity At most n - 1 comparisons.
 * @example
 * const xs = [1, 2, 2];
 * isSorted(begin(xs), end(xs)); // => true
 */
export function isSorted<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  comp?: Comparator<T>,
): boolean {
  const range = unwrap('isSorted', first, last, FORWARD);
  return range.access.same(sortedEnd(range, orderFor('isSorted', comp, range)), range.last);
}

/**
 * Finds the longest start of a range that is sorted.
 *
 * @returns The first position whose element is less than the one before it, or `last`.
 * @complexity At most n - 1 comparisons.
 * @example
 * isSortedUntil(begin('abca'), end('abca')).index; // => 3
 */
export function isSortedUntil<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  const range = unwrap<T, I>('isSortedUntil', first, last, FORWARD);
  return range.wrap(sortedEnd(range, orderFor('isSortedUntil', comp, range)));
}
