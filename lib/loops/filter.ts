// Each keeps some of the elements, in order, and gives the cursor after the last one kept.
import type { Access } from '../engine/access.js';
import { holds, type Question } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import type { Less, Test } from '../functional/operations.js';
import { findIf } from './find.js';

export function copyIf<T, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: Test<T>,
  b: Access<T, D>,
  out: D,
): D {
  for (; !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    if (pred(value)) out = b.put(out, value);
  }
  return out;
}

/** @param onGap Is told which positions are left over, also if the test throws. */
export function removeIf<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  test: Question,
  onGap?: (first: C, last: C) => void,
): C {
  let out = findIf(a, first, last, test);
  if (a.same(out, last)) return last;
  try {
    for (first = a.next(out); !a.same(first, last); first = a.next(first)) {
      const value = a.read(first);
      if (!holds(test, value)) out = a.put(out, value);
    }
  } finally {
    onGap?.(out, first);
  }
  return out;
}

/** The destination may be the range itself. */
export function uniqueCopy<T, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  equals: BinaryPredicate<T>,
  b: Access<T, D>,
  out: D,
): D {
  if (a.same(first, last)) return out;
  let kept = a.read(first);
  out = b.put(out, kept);
  for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    if (!equals(kept, value)) out = b.put(out, (kept = value));
  }
  return out;
}

/**
 * Appends to `kept` what may be among the `k` least. Whenever that has `room` elements, `prune`
 * leaves the `k` least in order, and the last of them is the one to beat.
 */
export function keepCandidates<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  less: Less<T>,
  kept: T[],
  room: number,
  prune: () => T,
): void {
  for (; !a.same(first, last) && kept.length < room; first = a.next(first))
    kept.push(a.read(first));
  while (!a.same(first, last)) {
    const bar = prune();
    for (; kept.length < room && !a.same(first, last); first = a.next(first)) {
      const value = a.read(first);
      if (less(value, bar)) kept.push(value);
    }
  }
}
