// Which copy of a loop to run. A direct lane is for arrays of one lane and a built-in callback.
import type { Predicate } from '../functional/callbacks.js';
import { equalTo, isPrimitive } from '../functional/equality.js';
import { requireSyncPredicate } from '../iterator/checks.js';
import { perLane } from './lanes.js';
import type { Span } from './span.js';

type AnySpan = Span<unknown>;

/** The lane for a loop whose callback, if it has one, is always the same built-in. */
export function sharedLane(a: AnySpan, b: AnySpan, c: AnySpan = b): number {
  return a.directLane === b.directLane && a.directLane === c.directLane ? a.directLane : a.lane;
}

export function equalityLane(equals: unknown, a: AnySpan, b: AnySpan = a): number {
  return equals === equalTo ? sharedLane(a, b) : a.lane;
}

/** A predicate and the lane to run it in, so that `find` and `findIf` can be one loop. */
export interface Test<T> {
  readonly lane: number;
  readonly pred: Predicate<T>;
}

export function satisfying<T>(name: string, pred: Predicate<T>, range: Span<T>): Test<T> {
  return { lane: range.lane, pred: requireSyncPredicate(name, pred) };
}

const identicalTo = perLane(() => (value: unknown) => (element: unknown) => element === value);

export function matching<T>(value: T, range: Span<T>, out: AnySpan = range): Test<T> {
  if (!isPrimitive(value) || value !== value) {
    return { lane: range.lane, pred: (element) => equalTo(element, value) };
  }
  const lane = sharedLane(range, out);
  return { lane, pred: identicalTo[lane](value) };
}
