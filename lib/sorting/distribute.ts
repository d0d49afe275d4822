// The one kernel that sorts by key. Two counting passes, one for each digit of a slot's number,
// move each number to its slot and keep the order within it. Crowded slots get the same again, and
// insertion finishes the rest. Integers of a narrow span take one pass.
import { copies } from '../engine/copies.js';
import { BYTES, INT32 } from '../engine/lanes.js';
import { typedArrayName } from '../iterator/typed-array.js';
import { kernelPasses } from './passes.js';
import { HIGH, LOW, MAX_EXACT, type Room, slotsFor, tally } from './slots.js';

const passesCopies = copies(kernelPasses, 4);
const passesByLane: (typeof kernelPasses)[] = [];

export const passesOf = (lane: number): typeof kernelPasses =>
  (passesByLane[lane] ??= passesCopies.take());

/** Whether an array can hold nothing but 32-bit signed integers. */
export const holdsInt32 = (lane: number, array: unknown): boolean =>
  lane === INT32 || lane === BYTES || /^(Int|Uint)16Array$/.test(typedArrayName(array) ?? '');

/** The most values that a counting sort tells apart. */
const MAX_COUNTS = 2 ** 20;

/** Gives room of the same kind as is being sorted, for so many numbers, or declines. */
export type Scratch = (size: number) => Room | undefined;

let isTallyInUse = false;

/** Sorts with any `NaN` last, and says so, unless it needs scratch and gets none. */
export function distribute(
  lane: number,
  room: Room,
  first: number,
  last: number,
  scratchOf: Scratch,
): boolean {
  // An array may be a proxy, whose trap may sort another one in the middle of a pass.
  const interrupted = isTallyInUse ? tally.slice() : undefined;
  isTallyInUse = true;
  try {
    return distributeAt(lane, room, first, last, scratchOf, 0);
  } finally {
    if (interrupted) tally.set(interrupted);
    else isTallyInUse = false;
  }
}

function distributeAt(
  lane: number,
  room: Room,
  first: number,
  last: number,
  scratchOf: Scratch,
  depth: number,
): boolean {
  const { keys, tags } = room;
  const { measure, areWhole, rewrite, countSlots, deal, nextCrowd, finishByInsertion } =
    passesOf(lane);
  const extent = measure(keys, first, last);
  const { min, max, finite } = extent;
  if (min >= max && finite) return true;
  const size = (last = extent.last) - first;
  if (size < 2) return true; // all others are `NaN`
  const isNarrow = max - min + 3 < Math.min(2 * size, tags ? MAX_EXACT : MAX_COUNTS);
  const exact = isNarrow && (holdsInt32(lane, keys) || areWhole(keys, first, last, !tags));
  if (exact && !tags) {
    // A double, even a whole one, would make V8 store an array of integers as doubles.
    rewrite(keys, first, last, min | 0, max);
    return true;
  }

  const scratch = scratchOf(size);
  if (!scratch) return false;
  const slots = slotsFor(extent, size, depth, exact);
  if (slots.scale === Infinity) {
    // The numbers are too close to 0 to divide by their spread. A power of two scales them exactly.
    for (let i = first; i < last; i++) keys[i] *= 2 ** 512;
    distributeAt(lane, room, first, last, scratchOf, depth);
    for (let i = first; i < last; i++) keys[i] /= 2 ** 512;
    return true;
  }
  for (let digit = 0; digit < 1 << slots.bits; digit++)
    tally[LOW + digit] = tally[HIGH + digit] = 0;
  countSlots(keys, first, last, slots);
  countsToPlaces(LOW, slots.bits, 0);
  deal(room, first, last, scratch, slots, LOW);
  if (exact) {
    for (let i = first; i < last; i++) keys[i] = scratch.keys[i - first];
    for (let i = first; i < last; i++) tags![i] = scratch.tags![i - first];
    return true;
  }
  countsToPlaces(HIGH, slots.bits, first);
  deal(scratch, 0, size, room, slots, HIGH);
  while (first < last) {
    // All up to a crowd takes one insertion sort, as nothing moves out of its slot.
    const [start, stop] = nextCrowd(keys, first, last, slots);
    finishByInsertion(room, first, start);
    if (start < stop && (finite || Number.isFinite(keys[start])))
      distributeAt(lane, room, start, stop, scratchOf, depth + 1);
    first = stop;
  }
  return true;
}

/** Turns the counts of one digit into the places, from `place` on, at which each value starts. */
function countsToPlaces(digit: number, bits: number, place: number): void {
  for (let i = digit; i < digit + (1 << bits); i++) {
    const size = tally[i];
    tally[i] = place;
    place += size;
  }
}
