// The first step of a fold stands apart, so that V8 sees the total come from `op` alone and leaves
// it unboxed. A scan reads an element before it writes the result for it, so it can run in place.
import type { Access } from '../engine/access.js';
import type { Span } from '../engine/span.js';

/** Gives the total, and the cursor at the end. */
export function foldLeft<T, A, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  op: (total: A, value: T) => A,
  init: A,
): [A, C] {
  if (a.same(first, last)) return [init, first];
  let total = op(init, a.read(first));
  // @unroll
  for (first = a.next(first); !a.same(first, last); first = a.next(first))
    total = op(total, a.read(first));
  return [total, first];
}

/** `add` takes the total and an element of each range. The second range must not end first. */
export function innerProduct<T, U, A, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  add: (total: A, x: T, y: U) => A,
  { access: b, first: j, last: last2 }: Span<U>,
  init: A,
): [A, ranOut: boolean] {
  if (a.same(first, last)) return [init, false];
  if (b.same(j, last2)) return [init, true];
  let total = add(init, a.read(first), b.read(j));
  // @unroll
  for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
    if (b.same((j = b.next(j)), last2)) return [total, true];
    total = add(total, a.read(first), b.read(j));
  }
  return [total, false];
}

/** `start` gives the first total, from the first element. */
export function inclusiveScan<T, A, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  op: (total: A, value: T) => A,
  start: (value: T) => A,
  b: Access<A, D>,
  out: D,
): D {
  if (a.same(first, last)) return out;
  const init = start(a.read(first));
  out = b.put(out, init);
  if (a.same((first = a.next(first)), last)) return out;
  let total = op(init, a.read(first));
  out = b.put(out, total);
  // @unroll
  for (first = a.next(first); !a.same(first, last); first = a.next(first))
    out = b.put(out, (total = op(total, a.read(first))));
  return out;
}

export function exclusiveScan<T, A, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  op: (total: A, value: T) => A,
  init: A,
  b: Access<A, D>,
  out: D,
): D {
  if (a.same(first, last)) return out;
  let total = op(init, a.read(first));
  out = b.put(out, init);
  for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
    const before = total;
    total = op(total, a.read(first));
    out = b.put(out, before);
  }
  return out;
}

export function adjacentDifference<T, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  op: (value: T, previous: T) => unknown,
  b: Access<unknown, D>,
  out: D,
): D {
  if (a.same(first, last)) return out;
  let previous = a.read(first);
  out = b.put(out, previous);
  for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    out = b.put(out, op(value, previous));
    previous = value;
  }
  return out;
}
