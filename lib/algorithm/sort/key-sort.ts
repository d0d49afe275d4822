// Sorts by a numeric key. Each key is rounded to a rank and packed with its element's position into
// one integer, so that sorting those numbers sorts the elements, stably. Only elements of one rank
// are ever compared.
import { perLane } from '../../engine/lanes.js';
import { type Order, orderFor } from '../../engine/order.js';
import { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { isDefaultOrder, keyingOf } from '../../functional/comparator.js';
import { greater, less } from '../../functional/order.js';
import { begin, end } from '../../sources/begin-end.js';
import { mergeSort } from './merge-sort.js';
import { prefixKey } from './prefix-key.js';
import { quicksort } from './quicksort.js';

/** Below this size, the extra array costs more than it saves. */
const MIN_KEYED = 256;

/** Sorts an array by the key of a `by` comparator, or strings by their first units, or declines. */
export function sortByKey<T>(
  range: Span<T, unknown, number>,
  comp: Comparator<T> | undefined,
  order: Order<T>,
): boolean {
  const { array, access, first, last, lane } = range;
  if (!array || last - first < MIN_KEYED) return false;
  const { key, keyLess } = keyingOf(comp) ?? { key: itself, keyLess: comp };
  if (!isDefaultOrder(keyLess)) return false;
  const kind = typeof key(access.read(first));
  if (kind !== 'string' && (kind !== 'number' || key === itself)) return false;

  const packed = new Float64Array(last - first);
  const numberOf = kind === 'string' ? prefixKey(range, key) : key;
  if (!readKeys[lane](range, numberOf, packed)) return false;
  const positions = 2 ** Math.ceil(Math.log2(packed.length));
  pack(packed, positions, keyLess === greater);
  const numbers = unwrapIndexed<number, unknown>('sort', begin(packed), end(packed));
  quicksort(numbers, orderFor('sort', less, numbers));
  permute[lane](range, packed, positions - 1);

  for (let start = 0, stop = 1; start < packed.length; start = stop++) {
    const nextRank = packed[start] - start + positions;
    while (stop < packed.length && packed[stop] < nextRank) stop++;
    if (stop - start > 1) mergeSort(range.part(first + start, first + stop), order);
  }
  return true;
}

const itself = (value: unknown): unknown => value;

/** Says whether every key was a number. */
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

/** Turns each key into `rank * positions + position`, with the ranks as fine as 53 bits allow. */
function pack(keys: Float64Array, positions: number, descending: boolean): void {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] < min && keys[i] > -Infinity) min = keys[i];
    if (keys[i] > max && keys[i] < Infinity) max = keys[i];
  }
  const top = 2 ** 53 / positions - 1;
  const scale = Math.min(top / (max - min), Number.MAX_VALUE);
  for (let i = 0; i < keys.length; i++) {
    const scaled = (keys[i] - min) * scale;
    const rank = keys[i] <= min ? 0 : scaled < top ? Math.floor(scaled) : top; // NaN goes to the top
    keys[i] = (descending ? top - rank : rank) * positions + i;
  }
}

/** Brings each element to its number, a cycle at a time, and packs its new position in there. */
const permute = perLane(
  () =>
    <T>(
      { access: a, first }: Span<T, unknown, number>,
      packed: Float64Array,
      mask: number,
    ): void => {
      for (let start = 0; start < packed.length; start++) {
        if ((packed[start] & mask) === start) continue;
        const lifted = a.read(first + start);
        for (let hole = start, done = false; !done;) {
          const from = packed[hole] & mask;
          packed[hole] += hole - from;
          done = from === start;
          a.write(first + hole, done ? lifted : a.read(first + from));
          hole = from;
        }
      }
    },
);
