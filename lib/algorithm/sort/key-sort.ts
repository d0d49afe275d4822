// Sorts by a numeric key that is read once per element. Each key is rounded to a rank and packed
// with its element's position into one integer, so that sorting those numbers sorts the elements.
import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import { scratchFor } from '../../engine/scratch.js';
import type { Span } from '../../engine/span.js';
import { isDefaultOrder, type Keying } from '../../functional/comparator.js';
import { greater } from '../../functional/order.js';
import { mergeSort } from './merge-sort.js';
import { sortFloats } from './number-sort.js';

/** Below this size, the extra arrays cost more than they save. */
const MIN_KEYED = 256;

/** Sorts an array stably by the key of a `by` comparator, or declines if the keys do not suit. */
export function sortByKey<T>(
  range: Span<T, unknown, number>,
  keying: Keying<T> | undefined,
): boolean {
  const size = range.size();
  if (!keying || !isDefaultOrder(keying.keyLess) || size < MIN_KEYED) return false;
  const keys = new Float64Array(size);
  if (!readKeys[range.lane](range, keying.key, keys)) return false;

  const positions = 2 ** Math.ceil(Math.log2(size));
  const packed = pack(keys, positions, keying.keyLess === greater);
  sortFloats(packed);
  permute[range.lane](range, scratchFor(range), packed, positions - 1);

  // Elements of one rank are still in their first order, which is right only if they tie.
  for (let start = 0, stop = 1; start < size; start = stop++) {
    const position = packed[start] & (positions - 1);
    const nextRank = packed[start] - position + positions;
    let tied = !keying.breaksTies;
    for (; stop < size && packed[stop] < nextRank; stop++) {
      tied &&= keys[packed[stop] & (positions - 1)] === keys[position];
    }
    if (!tied && stop - start > 1)
      mergeSort(range.part(range.first + start, range.first + stop), keying.less);
  }
  return true;
}

const readKeys = perLane(
  () =>
    <T>(
      { access: a, first }: Span<T, unknown, number>,
      keyOf: (value: T) => unknown,
      keys: Float64Array,
    ): boolean => {
      for (let i = 0; i < keys.length; i++) {
        const key = keyOf(a.read(first + i));
        if (typeof key !== 'number') return false;
        keys[i] = key;
      }
      return true;
    },
);

/** `rank * positions + position` for each key, with the ranks as fine as 53 bits allow. */
function pack(keys: Float64Array, positions: number, descending: boolean): Float64Array {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] < min && keys[i] > -Infinity) min = keys[i];
    if (keys[i] > max && keys[i] < Infinity) max = keys[i];
  }
  const top = 2 ** 53 / positions - 1;
  const scale = Math.min(top / (max - min), Number.MAX_VALUE);
  const packed = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const scaled = (keys[i] - min) * scale;
    const rank = keys[i] <= min ? 0 : scaled < top ? Math.floor(scaled) : top; // NaN goes to the top
    packed[i] = (descending ? top - rank : rank) * positions + i;
  }
  return packed;
}

const permute = perLane(
  () =>
    <T>(
      { access: a, first }: Span<T, unknown, number>,
      before: Access<T, number>,
      packed: Float64Array,
      mask: number,
    ): void => {
      for (let i = 0; i < packed.length; i++) a.write(first + i, before.read(packed[i] & mask));
    },
);
