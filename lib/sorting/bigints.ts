// Each bigint that JavaScript reads from a typed array is an allocation, so none is read here.
// Positive doubles are in the order of their bits. So a shift of the upper halves makes 64-bit
// integers into doubles that have the same order, and these are sorted in their place.
import { RARE_TYPED } from '../engine/lanes.js';
import { spanOfArray } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { plainView, typedArrayName } from '../iterator/typed-array.js';
import { sortNumbers } from './numbers.js';
import { HIGH_WORD } from './slots.js';

/** A double is finite, positive and not tiny if its upper half is one of so many from `LOWEST` on. */
const WIDTH = 2 ** 30;
const LOWEST = 2 ** 29;

/** Node 20 has no typed array for the halves of more, and the loops here count in 31 bits. */
const MAX_BIGINTS = 2 ** 30 - 1;

export function holdsBigints({ array, lane }: IndexSpan): boolean {
  return lane === RARE_TYPED && /^Big(Int|Uint)64Array$/.test(typedArrayName(array)!);
}

/** Sorts upwards. */
export function sortBigints({ array, first, last }: IndexSpan): void {
  const view = plainView(array as Float64Array, first, last);
  if (view.length > MAX_BIGINTS) return void view.sort();
  const halves = new Int32Array(view.buffer, view.byteOffset, 2 * view.length);
  const flip = typedArrayName(view) === 'BigUint64Array' ? 1 << 31 : 0;
  sortHalves(halves, flip, ...extremesOf(halves, flip));
}

/** @param flip The bits that turn an upper half into a signed integer from `min` to `max`. */
function sortHalves(halves: Int32Array, flip: number, min: number, max: number): void {
  if (halves.length <= 2) return;
  if (max - min >= WIDTH) {
    const pivot = Math.ceil((min + max) / 2);
    const middle = splitByUpperHalf(halves, flip, pivot | 0);
    sortHalves(halves.subarray(0, middle), flip, min, pivot - 1);
    return sortHalves(halves.subarray(middle), flip, pivot, max);
  }
  // Flipping the top bit is the same as adding it.
  const shift = (flip + LOWEST - min) | 0;
  shiftHalves(halves, shift);
  try {
    sortNumbers(
      spanOfArray('', new Float64Array(halves.buffer, halves.byteOffset, halves.length / 2)),
    );
  } finally {
    shiftHalves(halves, -shift | 0);
  }
}

function extremesOf(halves: Int32Array, flip: number): [number, number] {
  let min = halves[HIGH_WORD] ^ flip;
  let max = min;
  for (let i = HIGH_WORD; i < halves.length; i += 2) {
    const upper = halves[i] ^ flip;
    if (upper < min) min = upper;
    if (upper > max) max = upper;
  }
  return [min, max];
}

function shiftHalves(halves: Int32Array, shift: number): void {
  for (let i = HIGH_WORD; i < halves.length; i += 2) halves[i] = (halves[i] + shift) | 0;
}

/** Moves the integers whose upper half is below `pivot` to the front, and gives their end. */
function splitByUpperHalf(halves: Int32Array, flip: number, pivot: number): number {
  let boundary = 0;
  for (let i = 0; i < halves.length; i += 2) {
    const goesBefore = +((halves[i + HIGH_WORD] ^ flip) < pivot);
    const one = halves[i];
    const other = halves[i + 1];
    halves[i] = halves[boundary];
    halves[i + 1] = halves[boundary + 1];
    halves[boundary] = one;
    halves[boundary + 1] = other;
    boundary += 2 * goesBefore;
  }
  return boundary;
}
