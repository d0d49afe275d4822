// Those with a destination write to `b` from `out` on, and give the cursor after the last value.
import type { Access } from '../engine/access.js';
import type { Span } from '../engine/span.js';
import type { Test } from '../functional/operations.js';

/** `b` is the same range, through an access that checks what a typed array is given. */
export function generate<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  make: () => T,
  b: Access<T, C>,
): void {
  while (!a.same(first, last)) first = b.put(first, make());
}

/** `b` is as for `generate`. */
export function iota<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  step: (value: T) => T,
  value: T,
  b: Access<T, C>,
): void {
  while (!a.same(first, last)) {
    first = b.put(first, value);
    if (!a.same(first, last)) value = step(value);
  }
}

export function transform<T, R, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  op: (value: T) => R,
  b: Access<R, D>,
  out: D,
): D {
  // @unroll
  for (; !a.same(first, last); first = a.next(first)) out = b.put(out, op(a.read(first)));
  return out;
}

/** It stops at the end of the shorter input. */
export function transformPairs<T, U, R, C, D>(
  a: Access<T, C>,
  i: C,
  last1: C,
  op: (x: T, y: U) => R,
  { access: c, first: j, last: last2 }: Span<U>,
  b: Access<R, D>,
  out: D,
): D {
  // @unroll
  for (; !a.same(i, last1) && !c.same(j, last2); i = a.next(i), j = c.next(j))
    out = b.put(out, op(a.read(i), c.read(j)));
  return out;
}

export function replaceIf<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: Test<T>,
  newValue: T,
): void {
  // @unroll
  for (; !a.same(first, last); first = a.next(first))
    if (pred(a.read(first))) a.write(first, newValue);
}

export function replaceCopyIf<T, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: Test<T>,
  newValue: T,
  b: Access<T, D>,
  out: D,
): D {
  return transform(a, first, last, (value) => (pred(value) ? newValue : value), b, out);
}

/** Within one container, to the positions that end at `out`. */
export function copyBackward<T, C>(a: Access<T, C>, first: C, last: C, out: C): C {
  while (!a.same(first, last)) a.write((out = a.prev(out)), a.read((last = a.prev(last))));
  return out;
}
