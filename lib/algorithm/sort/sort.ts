import { orderLane } from '../../engine/choose-lane.js';
import type { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { keyingOf, type Less, toLess } from '../../functional/comparator.js';
import { WRITE } from '../../iterator/abilities.js';
import type { RandomAccessReadWriter } from '../../iterator/concepts.js';
import { reverseLoop } from '../reverse.js';
import { runEnd } from './is-sorted.js';
import { sortByKey } from './key-sort.js';
import { sortNumbers } from './number-sort.js';
import { quicksort } from './quicksort.js';
import { rearrangeDirectly } from './unmirrored.js';

/** The most elements of a typed array whose keys fit in the scratch that `sort` allows itself. */
const MAX_KEYED_TYPED = 2 ** 19;

/** Finishes a range that is one run, rising or falling, and says whether it was. */
function finishRun<T>(range: Span<T, unknown, number>, less: Less<T>): boolean {
  const { access: a, first, last } = range;
  const lane = orderLane(less, range);
  const falling = less(a.read(last - 1), a.read(first));
  if (runEnd[lane](a, first, last, less, falling) < last) return false;
  if (falling) reverseLoop[lane](a, first, last);
  return true;
}

/**
 * Sorts a range in place. Equal elements may change their order; {@link stableSort} keeps it.
 *
 * @complexity O(n log n) comparisons at worst, and n on sorted, reversed or all-equal input. On a
 * typed array, at most 32 MiB of scratch.
 * @example
 * const xs = [10, 9, 1];
 * sort(begin(xs), end(xs));
 * xs; // => [1, 9, 10]
 */
export function sort<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  comp?: Comparator<T>,
): void {
  const whole = unwrapIndexed<T, unknown>('sort', first, last, WRITE);
  const less = toLess('sort', comp);
  if (whole.size() < 2) return;
  rearrangeDirectly(whole, (range) => {
    if (finishRun(range, less) || sortNumbers(range, less)) return;
    const keysFit = Array.isArray(range.array) || (range.array && range.size() <= MAX_KEYED_TYPED);
    if (!keysFit || !sortByKey(range, keyingOf(comp))) quicksort(range, less);
  });
}
