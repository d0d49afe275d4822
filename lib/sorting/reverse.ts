import { perLane } from '../engine/per-lane.js';
import { kindOf } from '../engine/kinds.js';
import { MIRRORS } from '../engine/lanes.js';
import { type IndexSpan, type Span, wholeOf } from '../engine/span.js';
import type { Direction } from '../functional/directions.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';

const reversing = perLane(loops.reverse);

/** From this length on, the built-ins repay their call. */
const MIN_REVERSED = 65;

export function reverseIn(range: Span<unknown>): void {
  const { array, first, last } = range as IndexSpan;
  const long = array && last - first >= MIN_REVERSED;
  if (long && isTypedArray(array)) plainView(array, first, last).reverse();
  else if (long && last - first === array.length) Array.prototype.reverse.call(array);
  else reversing(range);
}

/** Puts numbers that rise, with any `NaN` last, into a direction. */
export function turn(range: IndexSpan, [values, missing]: Direction): void {
  if (values !== missing) {
    let stop = range.last;
    while (stop > range.first && Number.isNaN(range.read(stop - 1))) stop--;
    reverseIn(range.part(range.first, stop));
  }
  if (missing < 0) reverseIn(range);
}

/**
 * Runs `rearrange` on a range. Behind reverse iterators over an array, it runs on the array itself
 * between two reversals, which costs less than reading every element through a mirror.
 */
export function rearrangeDirectly(range: IndexSpan, rearrange: (range: IndexSpan) => void): void {
  if (range.lane !== MIRRORS) return rearrange(range);
  const whole = wholeOf(range.name, range.container, kindOf(range.container)!);
  const direct = whole.part(0 - range.last, 0 - range.first);
  reverseIn(direct);
  try {
    rearrange(direct);
  } finally {
    reverseIn(direct);
  }
}
