import type { Comparator } from '../functional/callbacks.js';
import { checkedLess, isDefaultOrder, type Less } from '../functional/comparator.js';
import { greater, less } from '../functional/order.js';
import { sharedLane } from './choose-lane.js';
import { DIRECT, perLane } from './lanes.js';
import { Span } from './span.js';

/** A comparator in the form that loops take, and the lane to run them in. */
export interface Order<T> {
  /** A direct lane only for the default order, either way round, on plain arrays. */
  readonly lane: number;
  readonly less: Less<T>;
}

/**
 * The default order with a history of its own in each lane, so that on numbers it compiles to one
 * comparison. Both directions are closures of one literal, which a call site can still inline.
 */
const defaultLess = perLane(() => (descending: boolean): Less<unknown> => (a, b) => {
  if (typeof a !== 'number' || typeof b !== 'number') return descending ? less(b, a) : less(a, b);
  return descending ? b === b && !(b >= a) : a === a && !(a >= b);
});

const ASCENDING = defaultLess.map((make, lane) => ({ lane, less: make(false) }));
const DESCENDING = defaultLess.map((make, lane) => ({ lane, less: make(true) }));

/** Checks the comparator of a loop over up to three ranges. */
export function orderFor<T>(
  name: string,
  comp: Comparator<T> | undefined,
  a: Span<unknown>,
  b = a,
  c = a,
): Order<T> {
  const lane = sharedLane(a, b, c);
  if (lane >= DIRECT && isDefaultOrder(comp))
    return (comp === greater ? DESCENDING : ASCENDING)[lane];
  return { lane: a.lane, less: checkedLess(name, comp === undefined ? less : comp) };
}
