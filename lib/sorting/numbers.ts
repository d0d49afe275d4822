// Arrays of numbers and of bigints, in the default order. Here the keys are the elements.
import { perLane } from '../engine/copies.js';
import { BYTES, FLOAT64, NUMBERS, ONLY_ARRAYS, RARE_TYPED } from '../engine/lanes.js';
import { readAt } from '../engine/span-queries.js';
import type { IndexSpan, Span } from '../engine/span.js';
import { RISING } from '../functional/comparator.js';
import { plainView } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';
import { quicksort } from './comparing.js';
import { forEachTie, roomFor, sorterFor } from './distribute.js';
import type { Table } from './level.js';
import { HIGH_WORD } from './slots.js';

const surveying = perLane(loops.survey, undefined, ONLY_ARRAYS);
const countingUp = perLane(loops.countingSort, undefined, ONLY_ARRAYS);
const reading = perLane(loops.readNumbers, undefined, ONLY_ARRAYS);
const writing = perLane(loops.writeNumbers, undefined, ONLY_ARRAYS);

/** The most elements of a typed array that the kernel takes at once, which bounds its scratch. */
const MAX_TYPED = 2 ** 20;
/** The most values that are counted one by one. */
const MAX_COUNTS = 2 ** 20;

/** Sorts an array of numbers or a typed array, with any `NaN` last, and says so, or declines. */
export function sortNumbers(range: IndexSpan, stable: boolean): boolean {
  const { lane } = range;
  const size = range.size();
  if (lane === RARE_TYPED && typeof readAt(range, range.first) === 'bigint') {
    quicksort(range, RISING, sortBigints, Infinity);
    return true;
  }
  const found =
    lane === BYTES
      ? BYTE_VALUES
      : lane === FLOAT64 && !stable
        ? ANY_VALUES
        : surveying(range, stable);
  if (!found) return false;
  const [min, max, whole] = found;
  if (whole && max - min < Math.min(2 * size, MAX_COUNTS)) {
    countingUp(range as Numbers, min, new Uint32Array(max - min + 1));
  } else {
    // A `Float64Array` needs no copy for its keys, so twice as much of it fits.
    const capacity = Math.min(
      size,
      lane === NUMBERS ? size : isPlainDoubles(range) ? 2 * MAX_TYPED : MAX_TYPED,
    );
    quicksort(range, RISING, throughKernel(capacity), capacity);
  }
  return true;
}

type Numbers = Span<number, unknown, number>;

const BYTE_VALUES = [-128, 255, true] as const;
const ANY_VALUES = [NaN, NaN, false] as const;

/** A subclass would teach the kernel a second kind of array. */
const isPlainDoubles = ({ array }: IndexSpan): boolean => array!.constructor === Float64Array;

function throughKernel(capacity: number): (part: IndexSpan) => void {
  const sort = sorterFor(capacity);
  let copy: Float64Array | undefined;
  return (part) => {
    const { array, first, last } = part;
    const inPlace = isPlainDoubles(part);
    const keys = inPlace ? (array as Float64Array) : (copy ??= new Float64Array(capacity));
    const start = inPlace ? first : 0;
    const stop = reading(part as Numbers, keys, start);
    sort({ keys, tags: undefined }, start, stop);
    for (let i = stop; i < start + last - first; i++) keys[i] = NaN;
    if (!inPlace) writing(part as Numbers, keys);
  };
}

/** Each bigint that JavaScript reads is an allocation, so this sorts their two halves instead. */
function sortBigints({ array, first, last }: IndexSpan): void {
  const view = plainView(array as Float64Array, first, last);
  const size = view.length;
  if (size > MAX_TYPED) return void view.sort();
  const halves = new Uint32Array(view.buffer, view.byteOffset, 2 * size);
  const bias = (view as unknown) instanceof BigInt64Array ? 2 ** 31 : 0;
  const table = roomFor(size, true) as Table;
  const { keys, tags } = table;
  const sort = sorterFor(size);
  for (let i = 0; i < size; i++) {
    keys[i] = (halves[2 * i + HIGH_WORD] ^ bias) >>> 0;
    tags[i] = halves[2 * i + 1 - HIGH_WORD];
  }
  sort(table, 0, size);
  for (let i = 0; i < size; i++) halves[2 * i + HIGH_WORD] = keys[i] ^ bias;
  const ties: number[] = [];
  forEachTie(keys, 0, size, (from, to) => ties.push(from, to));
  for (let i = 0; i < size; i++) keys[i] = tags[i];
  for (let i = 0; i < ties.length; i += 2) sort(table, ties[i], ties[i + 1]);
  for (let i = 0; i < size; i++) halves[2 * i + 1 - HIGH_WORD] = keys[i];
}
