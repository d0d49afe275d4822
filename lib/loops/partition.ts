// Each of the first three gives the cursor of the first element that fails `pred`.
import type { Access } from '../engine/access.js';
import type { Span } from '../engine/span.js';
import type { Test } from '../functional/operations.js';
import { swap } from './reorder.js';

/** Swaps misplaced elements in pairs, from both ends (Hoare). */
export function partition<T, C>(a: Access<T, C>, first: C, last: C, pred: Test<T>): C {
  for (; ; first = a.next(first)) {
    while (!a.same(first, last) && pred(a.read(first))) first = a.next(first);
    if (a.same(first, last)) return first;
    do last = a.prev(last);
    while (!a.same(first, last) && !pred(a.read(last)));
    if (a.same(first, last)) return first;
    swap(a, first, last);
  }
}

/** Swaps each passing element with the first failing one (Lomuto). */
export function partitionForward<T, C>(a: Access<T, C>, first: C, last: C, pred: Test<T>): C {
  for (let cursor = first; !a.same(cursor, last); cursor = a.next(cursor)) {
    if (!pred(a.read(cursor))) continue;
    if (!a.same(first, cursor)) swap(a, first, cursor);
    first = a.next(first);
  }
  return first;
}

/** Closes up the passing elements. The others wait in `buffer`, and return even on a throw. */
export function stablePartition<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: Test<T>,
  buffer: Access<T, number>,
): C {
  let waiting = 0;
  try {
    for (let cursor = first; !a.same(cursor, last); cursor = a.next(cursor)) {
      const value = a.read(cursor);
      if (pred(value)) first = a.put(first, value);
      else buffer.write(waiting++, value);
    }
  } finally {
    for (let i = 0, out = first; i < waiting; i++) out = a.put(out, buffer.read(i));
  }
  return first;
}

export function partitionCopy<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  pred: Test<T>,
  { access: passing, first: i }: Span<T>,
  { access: failing, first: j }: Span<T>,
): [unknown, unknown] {
  for (; !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    if (pred(value)) i = passing.put(i, value);
    else j = failing.put(j, value);
  }
  return [i, j];
}
