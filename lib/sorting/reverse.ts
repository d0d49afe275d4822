import { perLane } from '../engine/per-lane.js';
import { kindOf } from '../engine/kinds.js';
import { MIRRORS } from '../engine/lanes.js';
import { type Span, wholeOf } from '../engine/span.js';
import { isTypedArray, plainView } from '../iterator/typed-array.js';
import * as loops from '../loops/index.js';

const reversing = perLane(loops.reverse);

export function reverseIn(range: Span<unknown>): void {
  const { array, first, last } = range as Span<unknown, unknown, number>;
  // The built-ins are faster, once a range is long enough to pay for the call.
  const long = array && last - first > 64;
  if (long && isTypedArray(array)) plainView(array, first, last).reverse();
  else if (long && last - first === array.length) (array as unknown[]).reverse();
  else reversing(range);
}

/**
 * Runs `rearrange` on a range. Behind reverse iterators over an array, it runs on the array itself
 * between two reversals, which costs less than reading every element through a mirror.
 */
export function rearrangeDirectly<T, X>(
  range: Span<T, unknown, number>,
  rearrange: (range: Span<T, unknown, number>, x: X) => void,
  x: X,
): void {
  if (range.lane !== MIRRORS) return rearrange(range, x);
  const whole = wholeOf<T, unknown>(range.name, range.container, kindOf(range.container)!);
  const direct = whole.part(0 - range.last, 0 - range.first);
  reverseIn(direct);
  try {
    rearrange(direct, x);
  } finally {
    reverseIn(direct);
  }
}
