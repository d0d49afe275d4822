// The stable sort. It merges the runs that the input has, and makes runs of what lies between them
// with a stable quicksort, as driftsort does (Orson Peters and Lukas Bergdoll).
import type { Access } from '../engine/access.js';
import { accessTo } from '../engine/array-access.js';
import type { Cells } from '../engine/cells.js';
import type { Less } from '../functional/operations.js';
import { choosePivot, insertionSort, SMALL } from './pivot.js';
import { extendRun, mergeNeighbours, runLength, takeRun } from './runs.js';

/** A shorter run is not worth keeping. */
const MIN_RUN = 32;
/** In how many steps a range is crossed, to tell if it has a trend. */
const TREND_STEPS = 16;
/** As many answers as a small integer has bits for. */
const BATCH = 30;

/**
 * Powersort, after Munro and Wild: merges runs in nearly the best order. A boundary between runs is
 * merged away before any that lies higher in a balanced tree would be.
 *
 * @param scratch Gives room for the whole range, the same each time.
 * @param inserted The length up to which insertion makes runs. With 0, the quicksort makes them.
 */
export function mergeSort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  scratch: () => Cells<T>,
  inserted: number,
): void {
  const size = last - first;
  // Runs of this length merge in pairs with none left over.
  let even = size;
  while (inserted > 0 && even > inserted) even = Math.ceil(even / 2);
  const runFrom = (start: number): number =>
    inserted > 0
      ? extendRun(a, start, last, less, even)
      : sortStretch(a, start, last, less, scratch);

  const waiting: { start: number; depth: number }[] = [];
  for (let start = first, stop = runFrom(first); ;) {
    const following = stop === last ? last : runFrom(stop);
    const depth =
      stop === last
        ? -1
        : depthBetween(start + stop - 2 * first, stop + following - 2 * first, size);
    while (waiting.length > 0 && waiting[waiting.length - 1].depth > depth) {
      const middle = start;
      start = waiting.pop()!.start;
      mergeNeighbours(a, start, middle, stop, less, scratch());
    }
    if (stop === last) return;
    waiting.push({ start, depth });
    start = stop;
    stop = following;
  }
}

/** How many halvings of `[0, size)` it takes to part two midpoints, each given doubled. */
function depthBetween(a: number, b: number, size: number): number {
  let depth = 0;
  for (; a >= size === b >= size; depth++) {
    const below = a >= size ? size : 0;
    a = 2 * (a - below);
    b = 2 * (b - below);
  }
  return depth;
}

/** Takes the long run at `first`, or else sorts all up to the next one. It gives the end. */
function sortStretch<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  scratch: () => Cells<T>,
): number {
  let stop = takeRun(a, first, last, less);
  if (stop - first >= MIN_RUN || stop === last) return stop;
  for (stop += MIN_RUN; stop + MIN_RUN <= last; stop += MIN_RUN)
    if (Math.abs(runLength(a, stop, stop + MIN_RUN, less)) === MIN_RUN) break;
  if (stop + MIN_RUN > last) stop = last;
  // With no chances, it merges.
  const chances = hasTrend(a, first, stop, less) ? 0 : 32 - Math.clz32(stop - first);
  stableQuicksort(a, first, stop, less, scratch, chances, false, undefined!);
  return stop;
}

/** Whether a range rises or falls on the whole, as a log does. Then merges mostly gallop. */
function hasTrend<T>(a: Access<T, number>, first: number, last: number, less: Less<T>): boolean {
  const stride = Math.floor((last - first - 1) / TREND_STEPS);
  const falls = less(a.read(last - 1), a.read(first));
  let exceptions = 0;
  for (let i = 0; i < TREND_STEPS && exceptions <= 2; i++) {
    const one = a.read(first + i * stride);
    const next = a.read(first + (i + 1) * stride);
    if (!(falls ? less(next, one) : less(one, next))) exceptions++;
  }
  return exceptions <= 2;
}

/**
 * A merge must have one answer before it can ask the next question. A partition asks them all of one
 * pivot, so the processor can fetch many elements at once.
 *
 * @param chances How many lopsided splits to put up with.
 * @param floor If `hasFloor`, an earlier pivot that is no greater than any element here.
 */
function stableQuicksort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  scratch: () => Cells<T>,
  chances: number,
  hasFloor: boolean,
  floor: T,
): void {
  for (let size; (size = last - first) > SMALL;) {
    if (chances === 0) return mergeSort(a, first, last, less, scratch, SMALL);
    // Each lopsided split moves the places that are sampled, to upset a pattern that caused it.
    const pivot = a.read(choosePivot(a, first, last - Math.floor(size / (4 * chances)), less));
    // A pivot that ties with the floor is the least value here, so its equals are done.
    const isLeast: boolean = hasFloor && !less(floor, pivot);
    const middle = splitStably(a, first, last, less, scratch(), pivot, isLeast);
    if (Math.min(middle - first, isLeast ? size : last - middle) * 8 < size) chances--;
    if (!isLeast) stableQuicksort(a, first, middle, less, scratch, chances, hasFloor, floor);
    first = middle;
    hasFloor = !isLeast;
    floor = pivot;
  }
  insertionSort(a, first, last, less);
}

/**
 * Moves what is less than `pivot` to the front, `withTies` or not, and gives its end. It asks about a
 * batch of elements before it moves any, so no branch depends on one answer. The gap behind the front
 * always fits what is held in `room`, so a throw in `less` loses nothing.
 */
function splitStably<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  room: Cells<T>,
  pivot: T,
  withTies: boolean,
): number {
  const buffer = accessTo(room);
  let front = first;
  let held = 0;
  try {
    for (; first < last; first += BATCH) {
      const size = Math.min(BATCH, last - first);
      let before = 0;
      if (withTies === true)
        for (let i = 0; i < size; i++) before |= +!less(pivot, a.read(first + i)) << i;
      else for (let i = 0; i < size; i++) before |= +less(a.read(first + i), pivot) << i;
      for (let after = before ^ ((1 << size) - 1); after !== 0; after &= after - 1)
        buffer.write(held++, a.read(first + lowestBit(after)));
      for (; before !== 0; before &= before - 1)
        a.write(front++, a.read(first + lowestBit(before)));
    }
  } finally {
    for (let i = 0; i < held; i++) a.write(front + i, buffer.read(i));
  }
  return front;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
