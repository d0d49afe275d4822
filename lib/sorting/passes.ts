// The passes of the kernel over its numbers. On many processors a read waits until the write before
// it knows its address, so `countSlots` and `deal` find four slots before they use the first.
import type { Cells } from '../engine/cells.js';
import {
  type Extent,
  HIGH,
  LINEAR,
  LOGARITHMIC,
  LOW,
  magnitude,
  type Room,
  type Slots,
  tally,
  UNCROWDED,
} from './slots.js';

/** If `stable`, `-0` does not count: it is the one number whose place among its equals shows. */
function areNumbers(keys: Cells<unknown>, first: number, last: number, stable: boolean): boolean {
  for (; first < last; first++) {
    const x = keys[first];
    if (typeof x !== 'number' || (stable && Object.is(x, -0))) return false;
  }
  return true;
}

/** 1 if the numbers never fall, or else -1 if they never rise, or else 0, as for any `NaN`. */
function slope(keys: Cells<number>, first: number, last: number): number {
  const step = keys[last - 1] < keys[first] ? -1 : 1;
  // @unroll
  for (let i = first + 1; i < last; i++) {
    if (!(step > 0 ? keys[i - 1] <= keys[i] : keys[i - 1] >= keys[i])) return 0;
  }
  return step;
}

/** Moves what is less than `pivot` to the front, or failing that its equals, and gives their end. */
function splitAround(keys: Cells<number>, size: number, pivot: number, withTies = false): number {
  let boundary = 0;
  // @unroll
  for (let i = 0; i < size; i++) {
    const x = keys[i];
    keys[i] = keys[boundary];
    keys[boundary] = x;
    boundary += withTies === true ? +(x <= pivot) : +(x < pivot);
  }
  return boundary > 0 || withTies ? boundary : splitAround(keys, size, pivot, true);
}

/** Moves any `NaN` to the end, and measures the rest. */
function measure(keys: Cells<number>, first: number, last: number): Extent {
  let min = Infinity;
  let max = -Infinity;
  let finite = true;
  // @unroll
  for (let i = first; i < last; i++) {
    const x = keys[i];
    if (!(x >= min && x <= max)) {
      if (x - x === 0) {
        if (x < min) min = x;
        if (x > max) max = x;
      } else finite = false;
    }
  }
  for (let i = last - 1; !finite && i >= first; i--) {
    if (keys[i] === keys[i]) continue;
    keys[i] = keys[--last];
    keys[last] = NaN;
  }
  let votes = 0;
  for (let i = first; i < last; i += 1 + ((last - first) >> 3))
    votes += (keys[i] - min) * 32 < max - min ? 1 : -1;
  return { min, max, finite, skewed: votes > 0, last };
}

/** Whether none has a fraction. If they are to be `rewritten`, each must be a 32-bit integer. */
function areWhole(keys: Cells<number>, first: number, last: number, rewritten: boolean): boolean {
  for (; first < last; first++) {
    const x = keys[first];
    if (!(rewritten ? Object.is(x, x | 0) : x === Math.floor(x))) return false;
  }
  return true;
}

/** Counting sort, for integers from `min` to `max`. */
function rewrite(keys: Cells<number>, first: number, last: number, min: number, max: number): void {
  const counts = new Uint32Array(max - min + 1);
  // @unroll
  for (let i = first; i < last; i++) counts[keys[i] - min]++;
  for (let k = 0; k < counts.length; k++) {
    // @unroll
    for (const stop = first + counts[k]; first < stop; first++) keys[first] = min + k;
  }
}

/** Takes the fields of `Slots`, which a loop then keeps in registers. */
function slotOf(x: number, base: number, scale: number, bits: number, spacing: number): number {
  if (spacing === LINEAR) return ((x - base) * scale) | 0;
  if (x - x !== 0) return x < 0 ? 0 : (1 << (2 * bits)) - 1;
  return 1 + ((((spacing === LOGARITHMIC ? magnitude(x) : x) - base) * scale) | 0);
}

function countDigits(slot: number, bits: number): void {
  tally[LOW + (slot & ((1 << bits) - 1))]++;
  tally[HIGH + (slot >> bits)]++;
}

/** Adds both digits of each number's slot to `tally`. */
function countSlots(keys: Cells<number>, first: number, last: number, slots: Slots): void {
  const { base, scale, bits, spacing } = slots;
  for (; first + 3 < last; first += 4) {
    const slotA = slotOf(keys[first], base, scale, bits, spacing);
    const slotB = slotOf(keys[first + 1], base, scale, bits, spacing);
    const slotC = slotOf(keys[first + 2], base, scale, bits, spacing);
    const slotD = slotOf(keys[first + 3], base, scale, bits, spacing);
    countDigits(slotA, bits);
    countDigits(slotB, bits);
    countDigits(slotC, bits);
    countDigits(slotD, bits);
  }
  for (; first < last; first++) countDigits(slotOf(keys[first], base, scale, bits, spacing), bits);
}

/** Copies numbers to their places by one digit, and keeps their order otherwise. */
function deal(
  from: Room,
  first: number,
  last: number,
  to: Room,
  slots: Slots,
  digit: number,
): void {
  const { keys, tags } = from;
  const { keys: dealtKeys, tags: dealtTags } = to;
  const { base, scale, bits, spacing } = slots;
  const shift = digit === HIGH ? bits : 0;
  const mask = (1 << bits) - 1;
  for (; first + 3 < last; first += 4) {
    const a = keys[first];
    const b = keys[first + 1];
    const c = keys[first + 2];
    const d = keys[first + 3];
    const slotA = slotOf(a, base, scale, bits, spacing);
    const slotB = slotOf(b, base, scale, bits, spacing);
    const slotC = slotOf(c, base, scale, bits, spacing);
    const slotD = slotOf(d, base, scale, bits, spacing);
    const placeA = tally[digit + ((slotA >> shift) & mask)]++;
    const placeB = tally[digit + ((slotB >> shift) & mask)]++;
    const placeC = tally[digit + ((slotC >> shift) & mask)]++;
    const placeD = tally[digit + ((slotD >> shift) & mask)]++;
    dealtKeys[placeA] = a;
    dealtKeys[placeB] = b;
    dealtKeys[placeC] = c;
    dealtKeys[placeD] = d;
    if (tags === undefined) continue;
    dealtTags![placeA] = tags[first];
    dealtTags![placeB] = tags[first + 1];
    dealtTags![placeC] = tags[first + 2];
    dealtTags![placeD] = tags[first + 3];
  }
  for (; first < last; first++) {
    const slot = slotOf(keys[first], base, scale, bits, spacing);
    const place = tally[digit + ((slot >> shift) & mask)]++;
    dealtKeys[place] = keys[first];
    if (tags !== undefined) dealtTags![place] = tags[first];
  }
}

/** The ends of the next crowded slot, or `last` twice. It may miss one that is not twice full. */
function nextCrowd(keys: Cells<number>, first: number, last: number, slots: Slots): number[] {
  const { base, scale, bits, spacing } = slots;
  const slotAt = (i: number): number => slotOf(keys[i], base, scale, bits, spacing);
  for (let probe = first; probe + UNCROWDED < last;) {
    const slot = slotAt(probe);
    let start = probe;
    if (slotAt((probe += UNCROWDED)) !== slot) continue;
    while (start > first && slotAt(start - 1) === slot) start--;
    while (probe < last && slotAt(probe) === slot) probe++;
    return [start, probe];
  }
  return [last, last];
}

function finishByInsertion({ keys, tags }: Room, first: number, last: number): void {
  for (let sorted = first + 1; sorted < last; sorted++) {
    const key = keys[sorted];
    if (key >= keys[sorted - 1]) continue;
    let hole = sorted;
    do keys[hole] = keys[hole - 1];
    while (--hole > first && key < keys[hole - 1]);
    keys[hole] = key;
    if (tags === undefined) continue;
    const tag = tags[sorted];
    for (let i = sorted; i > hole; i--) tags[i] = tags[i - 1];
    tags[hole] = tag;
  }
}

export const kernelPasses = {
  areNumbers,
  slope,
  splitAround,
  measure,
  areWhole,
  rewrite,
  countSlots,
  deal,
  nextCrowd,
  finishByInsertion,
};
