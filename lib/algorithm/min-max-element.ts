import { perLane } from '../engine/lanes.js';
import { orderFor } from '../engine/order.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import { type Less, opposite } from '../functional/comparator.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';

const leastLoop = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, less: Less<T>): C => {
      if (a.same(first, last)) return last;
      let best = a.read(first);
      // @unroll
      for (let cursor = a.next(first); !a.same(cursor, last); cursor = a.next(cursor)) {
        const value = a.read(cursor);
        if (less(value, best)) {
          best = value;
          first = cursor;
        }
      }
      return first;
    },
);

/** Takes the elements in pairs: the lesser can only be a new least, the other a new greatest. */
const extremesLoop = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, less: Less<T>): [C, C] => {
      let least = first;
      let greatest = first;
      if (a.same(first, last)) return [least, greatest];
      if (a.same((first = a.next(first)), last)) return [least, greatest];
      if (less(a.read(first), a.read(least))) least = first;
      else greatest = first;
      for (first = a.next(first); !a.same(first, last);) {
        const second = a.next(first);
        if (a.same(second, last)) {
          if (less(a.read(first), a.read(least))) least = first;
          else if (!less(a.read(first), a.read(greatest))) greatest = first;
          break;
        }
        const descends = less(a.read(second), a.read(first));
        const low = descends ? second : first;
        const high = descends ? first : second;
        if (less(a.read(low), a.read(least))) least = low;
        if (!less(a.read(high), a.read(greatest))) greatest = high;
        first = a.next(second);
      }
      return [least, greatest];
    },
);

/**
 * Finds the least element, and of several the first.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * const xs = [3, 1, 1];
 * minElement(begin(xs), end(xs)).index; // => 1
 */
export function minElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  const range = unwrap<T, I>('minElement', first, last, FORWARD);
  const { lane, less } = orderFor('minElement', comp, range);
  return range.wrap(leastLoop[lane](range, less));
}

/**
 * Finds the greatest element, and of several the first.
 *
 * @returns Its position, or `last` for an empty range.
 * @complexity Exactly n - 1 comparisons.
 * @example
 * const xs = [1, 3, 3];
 * maxElement(begin(xs), end(xs)).index; // => 1
 */
export function maxElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): I {
  const range = unwrap<T, I>('maxElement', first, last, FORWARD);
  const { lane, less } = orderFor('maxElement', opposite(comp), range);
  return range.wrap(leastLoop[lane](range, less));
}

/**
 * Finds the first least element and, unlike {@link maxElement}, the last greatest.
 *
 * @returns Their positions, or `first` twice for an empty range.
 * @complexity At most 3(n - 1) / 2 comparisons.
 * @example
 * const xs = [1, 3, 1, 3];
 * minmaxElement(begin(xs), end(xs)).map((it) => it.index); // => [0, 3]
 */
export function minmaxElement<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  comp?: Comparator<T>,
): [I, I] {
  const range = unwrap<T, I>('minmaxElement', first, last, FORWARD);
  const { lane, less } = orderFor('minmaxElement', comp, range);
  const [least, greatest] = extremesLoop[lane](range, less);
  return [range.wrap(least), range.wrap(greatest)];
}
