import { orderLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import { type Less, toLess } from '../functional/comparator.js';
import { FORWARD } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';

/** The first least element or, if `greatest`, the first greatest. */
const extremeLoop = perLane(
  () =>
    <T, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      less: Less<T>,
      greatest: boolean,
    ): C => {
      if (a.same(first, last)) return last;
      let best = a.read(first);
      for (let cursor = a.next(first); !a.same(cursor, last); cursor = a.next(cursor)) {
        const value = a.read(cursor);
        if (greatest ? less(best, value) : less(value, best)) {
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
  const less = toLess('minElement', comp);
  return range.wrap(extremeLoop[orderLane(less, range)](range, less, false));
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
  const less = toLess('maxElement', comp);
  return range.wrap(extremeLoop[orderLane(less, range)](range, less, true));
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
  const less = toLess('minmaxElement', comp);
  const [least, greatest] = extremesLoop[orderLane(less, range)](range, less);
  return [range.wrap(least), range.wrap(greatest)];
}
