// Arrays of numbers in the default order. Here the keys are the elements.
import type { Cells } from '../engine/cells.js';
import { FLOAT64, NUMBERS, RARE_TYPED, VALUES } from '../engine/lanes.js';
import { snapshotOf } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import { distribute, holdsInt32, passesOf } from './distribute.js';
import { reverseIn } from './reverse.js';
import type { Room } from './slots.js';
import { SHORT_TABLE, shortTable } from './table.js';

/** The most elements of a typed array that the kernel deals at once, which bounds its scratch. */
const MAX_NUMBERS = 2 ** 21;
/** The kernel counts in 32 bits. */
const MAX_INDEX = 2 ** 31 - 1;
/** How many numbers a pivot is the median of. */
const SAMPLE = 63;

const bare = (keys: unknown): Room => ({ keys: keys as Cells<number>, tags: undefined });

/** Whether a range is one for `sortNumbers`. If `stable`, it must hold no `-0`. */
export function holdsOnlyNumbers(
  { array, lane, first, last }: IndexSpan,
  stable: boolean,
): boolean {
  if (!array || lane === VALUES || lane === RARE_TYPED) return false;
  if (lane !== NUMBERS && (!stable || holdsInt32(lane, array))) return true;
  return passesOf(lane).areNumbers(array, first, last, stable);
}

/** Sorts upwards, with any `NaN` last. */
export function sortNumbers(range: IndexSpan): void {
  const { lane, first, last } = range;
  const keys = range.array as Cells<number>;
  const slope = passesOf(lane).slope(keys, first, last);
  if (slope < 0) reverseIn(range);
  if (slope !== 0) return;

  const capacity = Math.min(last - first, lane === NUMBERS ? Infinity : MAX_NUMBERS);
  let scratch = lane === FLOAT64 && capacity <= SHORT_TABLE ? bare(shortTable.keys) : undefined;
  const scratchOf = (size: number): Room | undefined =>
    size > capacity
      ? undefined
      : (scratch ??= bare(snapshotOf(range.part(first, first + capacity)).array));

  /** Splits a typed array until the kernel takes its parts. */
  function sortPart(part: Float64Array, chances: number): void {
    let size = part.length;
    if (size <= MAX_INDEX && distribute(lane, bare(part), 0, size, scratchOf)) return;
    // The kernel has moved any `NaN` to the end. Only pivots that were meant to fail use up chances.
    while (size > 0 && Number.isNaN(part[size - 1])) size--;
    if (chances === 0) return void part.sort();
    const middle = passesOf(lane).splitAround(part, size, likelyMedian(part, size));
    sortPart(part.subarray(0, middle), chances - 1);
    sortPart(part.subarray(middle, size), chances - 1);
  }

  if (last > MAX_NUMBERS && isTypedArray(keys)) sortPart(plainView(keys, first, last), 32);
  else distribute(lane, bare(keys), first, last, scratchOf);
}

function likelyMedian(keys: Float64Array, size: number): number {
  const sample = new Float64Array(SAMPLE).map((_, i) => keys[Math.floor((i * size) / SAMPLE)]);
  return sample.sort()[SAMPLE >> 1];
}
