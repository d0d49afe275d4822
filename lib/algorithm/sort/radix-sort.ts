// Sorts numbers without comparing most of them. Where a value lies between the least and the
// greatest gives it a slot, of which there are a few for each value. Two counting passes, one for
// each digit of the slot's number, leave only the values that share a slot to be compared.
import type { Access } from '../../engine/access.js';
import { perLane } from '../../engine/lanes.js';
import { orderFor } from '../../engine/order.js';
import { scratchFor } from '../../engine/scratch.js';
import { Span } from '../../engine/span.js';
import { less } from '../../functional/order.js';
import { insertionSort, SMALL } from './insertion-sort.js';
import { quicksort } from './quicksort.js';

/** Below this size, quicksort wins. */
export const MIN_RADIX = 96;
/** A larger range is first split by quicksort, which holds the scratch to 16 MiB. */
const MAX_RADIX = 2 ** 21;
/** A digit has as many values as the cache can follow writes to. */
const MAX_DIGIT_BITS = 11;
/** What is still crowded after this many rounds is skewed, and goes to quicksort. */
const MAX_ROUNDS = 3;

/** Where each digit's counts start in `tally`. */
const LOW = 0;
const HIGH = 1 << MAX_DIGIT_BITS;
/** One for all calls, so that V8 knows its address. No callback runs while it is in use. */
const tally = new Uint32Array(2 * HIGH);

type Numbers = Access<number, number>;

/** A value's slot is `((value - min) * scale) | 0`, a number of two digits of `bits` bits. */
interface Slots {
  readonly min: number;
  readonly scale: number;
  readonly bits: number;
}

/** The least and the greatest value, or two `NaN` if there is one. */
const extent = perLane(() => (a: Numbers, first: number, last: number): [number, number] => {
  let min = Infinity;
  let max = -Infinity;
  // @unroll
  for (let i = first; i < last; i++) {
    const value = a.read(i);
    if (!(value >= min && value <= max)) {
      if (value !== value) return [NaN, NaN];
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }
  return [min, max];
});

// The next two loops take two values a step. A read tends to wait for the write before it to learn
// its address, and so half as many wait.

const countDigits = perLane(
  () =>
    (a: Numbers, first: number, last: number, { min, scale, bits }: Slots): void => {
      const mask = (1 << bits) - 1;
      // @unroll
      for (; first + 1 < last; first += 2) {
        const one = ((a.read(first) - min) * scale) | 0;
        const two = ((a.read(first + 1) - min) * scale) | 0;
        tally[one & mask]++;
        tally[two & mask]++;
        tally[HIGH + (one >> bits)]++;
        tally[HIGH + (two >> bits)]++;
      }
      if (first === last) return;
      const odd = ((a.read(first) - min) * scale) | 0;
      tally[odd & mask]++;
      tally[HIGH + (odd >> bits)]++;
    },
);

/** Copies values to their places by one digit, and keeps their order otherwise. */
const deal = perLane(
  () =>
    (
      from: Numbers,
      first: number,
      last: number,
      to: Numbers,
      { min, scale, bits }: Slots,
      digit: number,
    ): void => {
      const mask = (1 << bits) - 1;
      const shift = digit === HIGH ? bits : 0;
      // @unroll
      for (; first + 1 < last; first += 2) {
        const one = from.read(first);
        const two = from.read(first + 1);
        const digitOne = (((one - min) * scale) >> shift) & mask;
        const digitTwo = (((two - min) * scale) >> shift) & mask;
        const placeOne = tally[digit + digitOne]++;
        const placeTwo = tally[digit + digitTwo]++;
        to.write(placeOne, one);
        to.write(placeTwo, two);
      }
      if (first === last) return;
      const odd = from.read(first);
      to.write(tally[digit + ((((odd - min) * scale) >> shift) & mask)], odd);
    },
);

/**
 * Turns the counts of one digit's values into the places, from `place` on, at which each starts.
 */
function countsToPlaces(digit: number, bits: number, place: number): void {
  for (let i = digit; i < digit + (1 << bits); i++) {
    const count = tally[i];
    tally[i] = place;
    place += count;
  }
}

/**
 * The next run of more than `SMALL` values in one slot, or an empty one at `last`. It may miss a
 * short one.
 */
const nextCrowd = perLane(
  () =>
    (a: Numbers, first: number, last: number, { min, scale }: Slots): [number, number] => {
      const slotAt = (i: number): number => ((a.read(i) - min) * scale) | 0;
      let start = first;
      while (start + SMALL < last && slotAt(start) !== slotAt(start + SMALL)) start += SMALL;
      if (start + SMALL >= last) return [last, last];
      const slot = slotAt(start);
      let stop = start + SMALL;
      while (stop < last && slotAt(stop) === slot) stop++;
      while (start > first && slotAt(start - 1) === slot) start--;
      return [start, stop];
    },
);

/** Sorts an array or typed array that holds only numbers into the default order. */
export function radixSort(range: Span<number, unknown, number>): void {
  const { access: a } = range;
  const order = orderFor<number>('sort', less, range);
  const { lane } = order;
  const room = Math.min(range.size(), MAX_RADIX);
  const scratch = scratchFor(range.part(range.first, range.first + room));
  const digitBits = (size: number): number =>
    Math.min(Math.ceil(Math.log2(size) / 2 + 1), MAX_DIGIT_BITS);

  const sortBySlots = (first: number, last: number, round = 0): boolean => {
    const size = last - first;
    const [min, max] = size > room ? [NaN, NaN] : extent[lane](a, first, last);
    if (min === max) return true;
    const bits = digitBits(size);
    const slots = { min, scale: (4 ** bits - 0.5) / (max - min), bits };
    if (size < MIN_RADIX || round === MAX_ROUNDS || !(slots.scale > 0 && slots.scale < Infinity))
      return false;

    tally.fill(0, LOW, LOW + (1 << bits)).fill(0, HIGH, HIGH + (1 << bits));
    countDigits[lane](a, first, last, slots);
    countsToPlaces(LOW, bits, 0);
    countsToPlaces(HIGH, bits, first);
    deal[lane](a, first, last, scratch, slots, LOW);
    deal[lane](scratch, 0, size, a, slots, HIGH);

    while (first < last) {
      // All up to the next crowd takes one insertion sort, as nothing moves out of its slot.
      const [start, stop] = nextCrowd[lane](a, first, last, slots);
      insertionSort[lane](a, first, start, order.less);
      if (start < stop && !sortBySlots(start, stop, round + 1))
        quicksort(range.part(start, stop), order);
      first = stop;
    }
    return true;
  };
  quicksort(range, order, sortBySlots);
}
