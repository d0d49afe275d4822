// The one kernel that sorts by key. Two counting passes, one for each digit of a slot's number,
// move each number to its slot and keep the order within it. Crowded slots get the same again, and
// insertion finishes the rest. Integers of a narrow span take one pass. No callback runs here.
import { copies } from '../engine/copies.js';
import { passes, slotOf } from './passes.js';
import { HIGH, LINEAR, LOW, type Room, type Slots, slotsFor, tally } from './slots.js';

const passesAt = copies(passes, 3);
/** For linear slots, without tags and with them, and for all others. */
const PASSES = [passesAt(0)(true, false), passesAt(1)(true, true), passesAt(2)(false, true)];

/** Up to this many numbers in a slot are left to insertion. */
const UNCROWDED = 16;

/** A sort of up to this many allocates nothing. */
const SHORT = 1024;
const shortRoom: Room = { keys: new Float64Array(SHORT), tags: new Uint32Array(SHORT) };

export function roomFor(size: number, tagged: boolean): Room {
  return { keys: new Float64Array(size), tags: tagged ? new Uint32Array(size) : undefined };
}

export type Sorter = (room: Room, first: number, last: number) => void;

/** Makes a function that sorts up to `capacity` numbers stably, with one scratch for all calls. */
export function sorterFor(capacity: number): Sorter {
  let scratch = shortRoom;
  return (room, first, last) => {
    const { keys, tags } = room;
    let sorted = first + 1;
    while (sorted < last && keys[sorted - 1] <= keys[sorted]) sorted++;
    if (sorted >= last) return;
    if (last - first <= UNCROWDED) return insert(room, first, last);
    if (scratch.keys.length < last - first) scratch = roomFor(capacity, tags !== undefined);
    distribute(room, scratch, first, last, 0);
  };
}

function distribute(room: Room, scratch: Room, first: number, last: number, depth: number): void {
  const slots = slotsFor(room.keys, first, last, depth);
  if (!slots) return;
  if (slots.scale === Infinity) {
    // The numbers are too close to 0 to divide by their spread. A power of two scales them exactly.
    for (let i = first; i < last; i++) room.keys[i] *= 2 ** 512;
    distribute(room, scratch, first, last, depth);
    for (let i = first; i < last; i++) room.keys[i] /= 2 ** 512;
    return;
  }
  const { count, deal } = PASSES[slots.spacing === LINEAR ? +(room.tags !== undefined) : 2];
  for (let digit = 0; digit < 1 << slots.bits; digit++)
    tally[LOW + digit] = tally[HIGH + digit] = 0;
  count(room.keys, first, last, slots);
  countsToPlaces(LOW, slots.bits, 0);
  deal(room, first, last, scratch, slots, LOW);
  if (slots.exact) {
    for (let i = first; i < last; i++) room.keys[i] = scratch.keys[i - first];
    if (room.tags) for (let i = first; i < last; i++) room.tags[i] = scratch.tags![i - first];
    return;
  }
  countsToPlaces(HIGH, slots.bits, first);
  deal(scratch, 0, last - first, room, slots, HIGH);
  sortWithinSlots(room, scratch, first, last, depth, slots);
}

function sortWithinSlots(
  room: Room,
  scratch: Room,
  first: number,
  last: number,
  depth: number,
  slots: Slots,
): void {
  const { keys } = room;
  const { base, scale, bits, spacing } = slots;
  const slotAt = (i: number): number => slotOf(keys[i], base, scale, bits, spacing);
  // Probes this far apart may miss a crowd, but only one that is less than twice full.
  for (let probe = first; probe + UNCROWDED < last;) {
    const slot = slotAt(probe);
    let start = probe;
    if (slotAt((probe += UNCROWDED)) !== slot) continue;
    while (start > first && slotAt(start - 1) === slot) start--;
    while (probe < last && slotAt(probe) === slot) probe++;
    // All up to the crowd takes one insertion sort, as nothing moves out of its slot.
    insert(room, first, start);
    if (keys[start] - keys[start] === 0) distribute(room, scratch, start, probe, depth + 1);
    first = probe;
  }
  insert(room, first, last);
}

/** Turns the counts of one digit into the places, from `place` on, at which each value starts. */
function countsToPlaces(digit: number, bits: number, place: number): void {
  for (let i = digit; i < digit + (1 << bits); i++) {
    const size = tally[i];
    tally[i] = place;
    place += size;
  }
}

function insert({ keys, tags }: Room, first: number, last: number): void {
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

/** Calls `visit` with the ends of each run of two or more equal numbers. */
export function forEachTie(
  keys: Float64Array,
  first: number,
  last: number,
  visit: (first: number, last: number) => void,
): void {
  for (let stop = first + 1; stop <= last; stop++) {
    if (stop < last && keys[stop] === keys[stop - 1]) continue;
    if (stop - first > 1) visit(first, stop);
    first = stop;
  }
}
