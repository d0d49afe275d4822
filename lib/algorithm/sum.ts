import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { plus } from '../functional/arithmetic.js';
import { requireFunction } from '../iterator/checks.js';

/** `plus` with a history of its own in each lane, so that a running total need not be boxed. */
const plusIn = perLane(
  () =>
    (a: unknown, b: unknown): unknown =>
      typeof a === 'number' && typeof b === 'number' ? a + b : plus(a, b),
);

/** A fold's operation, and the lane to run it in. */
export interface Operation<A, T> {
  readonly lane: number;
  readonly op: (total: A, value: T) => A;
}

/** Checks an operation that defaults to `plus`. `directLane` is for that default. */
export function sumOr<A, T>(
  name: string,
  op: ((total: A, value: T) => A) | undefined,
  range: Span<T>,
  directLane: number,
): Operation<A, T> {
  if (op !== undefined && op !== plus)
    return { lane: range.lane, op: requireFunction(name, 'op', op) };
  return { lane: directLane, op: plusIn[directLane] as (total: A, value: T) => A };
}
