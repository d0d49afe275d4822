// Arrays of numbers and of bigints, in the default order. Here the keys are the elements.
import { BYTES, FLOAT64, NUMBERS, RARE_TYPED } from '../engine/lanes.js';
import { scratchFor } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { RISING } from '../functional/comparator.js';
import { plainView, typedArrayName } from '../iterator/typed-array.js';
import { quicksort } from './comparing.js';
import { distribute, holdsInt32, passesOf, type Scratch } from './distribute.js';
import { HIGH_WORD, type Room } from './slots.js';
import { forEachTie, shortTable, sorterFor, tableOf } from './table.js';

// The most elements of a typed array that the kernel takes at once, which bounds its scratch.
const MAX_NUMBERS = 2 ** 21;
const MAX_BIGINTS = 2 ** 20;

const bare = (keys: unknown): Room => ({ keys: keys as number[], tags: undefined });

/** Sorts an array of numbers or a typed array, with any `NaN` last, and says so, or declines. */
export function sortNumbers(range: IndexSpan, stable: boolean): boolean {
  const { array, lane, first, last } = range;
  if (lane === RARE_TYPED) {
    if (!/^Big(Int|Uint)64Array$/.test(typedArrayName(array)!)) return false;
    quicksort(range, RISING, sortBigints, Infinity);
    return true;
  }
  if (
    (stable || lane === NUMBERS) &&
    !holdsInt32(lane, array!) &&
    !passesOf(lane).areNumbers(array!, first, last, stable)
  )
    return false;

  const capacity = Math.min(last - first, lane === NUMBERS ? Infinity : MAX_NUMBERS);
  let scratch =
    lane === FLOAT64 && capacity <= shortTable.keys.length ? bare(shortTable.keys) : undefined;
  const scratchOf: Scratch = (size) =>
    size > capacity
      ? undefined
      : (scratch ??= bare(scratchFor(range.part(first, first + capacity)).array));
  const sortPart = (part: IndexSpan): void => {
    if (lane === BYTES) passesOf(lane).rewrite(array as number[], part.first, part.last, -128, 255);
    else if (!distribute(lane, bare(array), part.first, part.last, scratchOf))
      quicksort(part, RISING, sortPart, capacity);
  };
  // All that the quicksort does here is to notice a range that is in order already.
  quicksort(range, RISING, sortPart, Infinity);
  return true;
}

/** Each bigint that JavaScript reads is an allocation, so this sorts their two halves instead. */
function sortBigints({ array, first, last }: IndexSpan): void {
  const view = plainView(array as Float64Array, first, last);
  const size = view.length;
  if (size > MAX_BIGINTS) return void view.sort();
  const halves = new Uint32Array(view.buffer, view.byteOffset, 2 * size);
  const bias = typedArrayName(view) === 'BigInt64Array' ? 2 ** 31 : 0;
  const table = tableOf(size);
  const { keys, tags } = table;
  const sort = sorterFor(table);
  for (let i = 0; i < size; i++) {
    keys[i] = (halves[2 * i + HIGH_WORD] ^ bias) >>> 0;
    tags[i] = halves[2 * i + 1 - HIGH_WORD];
  }
  sort(0, size);
  for (let i = 0; i < size; i++) halves[2 * i + HIGH_WORD] = keys[i] ^ bias;
  const ties: number[] = [];
  forEachTie(keys, 0, size, (from, to) => ties.push(from, to));
  for (let i = 0; i < size; i++) keys[i] = tags[i];
  for (let i = 0; i < ties.length; i += 2) sort(ties[i], ties[i + 1]);
  for (let i = 0; i < size; i++) halves[2 * i + 1 - HIGH_WORD] = keys[i];
}
