// Each gives the cursor of what it finds, or `last`.
import type { Access } from '../engine/access.js';
import { holds, type Question } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import type { Less } from '../functional/operations.js';

export function findIf<T, C>(a: Access<T, C>, first: C, last: C, test: Question): C {
  // @unroll
  for (; !a.same(first, last); first = a.next(first)) if (holds(test, a.read(first))) break;
  return first;
}

export function findLastIf<T, C>(a: Access<T, C>, first: C, last: C, test: Question): C {
  for (let cursor = last; !a.same(cursor, first);) {
    cursor = a.prev(cursor);
    if (holds(test, a.read(cursor))) return cursor;
  }
  return last;
}

export function adjacentFind<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: BinaryPredicate<T>,
): C {
  if (a.same(first, last)) return last;
  // @unroll
  for (let next = a.next(first); !a.same(next, last); first = next, next = a.next(next)) {
    if (pred(a.read(first), a.read(next))) return first;
  }
  return last;
}

export function findFirstOf<T, U, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  equals: BinaryPredicate<T, U>,
  members: U[],
): C {
  for (; !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    for (let i = 0; i < members.length; i++) if (equals(value, members[i])) return first;
  }
  return first;
}

export function isSortedUntil<T, C>(a: Access<T, C>, first: C, last: C, less: Less<T>): C {
  if (a.same(first, last)) return last;
  let previous = a.read(first);
  for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    if (less(value, previous)) break;
    previous = value;
  }
  return first;
}

/** Whether all have the `typeof` of the first, and none is `null` or `NaN`. */
export function areOfOneType<T, C>(a: Access<T, C>, first: C, last: C): boolean {
  const type = typeof a.read(first);
  for (; !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    if (typeof value !== type || value === null || value !== value) return false;
  }
  return true;
}
