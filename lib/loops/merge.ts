// Loops over two sorted ranges. Those that write stop when an input ends, and give three cursors.
import type { Access } from '../engine/access.js';
import type { Span } from '../engine/span.js';
import type { Less, ThreeWay } from '../functional/operations.js';

export function merge<T, C>(
  a: Access<T, C>,
  i: C,
  last1: C,
  less: Less<T>,
  { access: b, first: j, last: last2 }: Span<T>,
  { access: c, first: out }: Span<T>,
): [C, unknown, unknown] {
  while (!a.same(i, last1) && !b.same(j, last2)) {
    const x = a.read(i);
    const y = b.read(j);
    if (less(y, x)) {
      out = c.put(out, y);
      j = b.next(j);
    } else {
      out = c.put(out, x);
      i = a.next(i);
    }
  }
  return [i, j, out];
}

/** What a set operation keeps: elements only in the first range, in both, and only in the second. */
export type SetRule = readonly [keepsFirst: boolean, keepsBoth: boolean, keepsSecond: boolean];

/** @param askSecondFirst Whether to spare the first range being asked in vain if it has ended. */
export function combine<T, C>(
  a: Access<T, C>,
  i: C,
  last1: C,
  compare: ThreeWay<T>,
  [keepsFirst, keepsBoth, keepsSecond]: SetRule,
  askSecondFirst: boolean,
  { access: b, first: j, last: last2 }: Span<T>,
  { access: c, first: out }: Span<T>,
): [C, unknown, unknown] {
  while ((askSecondFirst === true || !a.same(i, last1)) && !b.same(j, last2) && !a.same(i, last1)) {
    let x = a.read(i);
    let y = b.read(j);
    for (let order; (order = compare(x, y)) !== 0;) {
      if (order < 0) {
        if (keepsFirst === true) out = c.put(out, x);
        if (a.same((i = a.next(i)), last1)) return [i, j, out];
        x = a.read(i);
      } else {
        if (keepsSecond === true) out = c.put(out, y);
        if (b.same((j = b.next(j)), last2)) return [i, j, out];
        y = b.read(j);
      }
    }
    if (keepsBoth === true) out = c.put(out, x);
    i = a.next(i);
    j = b.next(j);
  }
  return [i, j, out];
}

export function includes<T, C>(
  a: Access<T, C>,
  i: C,
  last1: C,
  compare: ThreeWay<T>,
  { access: b, first: j, last: last2 }: Span<T>,
): boolean {
  for (; !b.same(j, last2); i = a.next(i)) {
    if (a.same(i, last1)) return false;
    const order = compare(a.read(i), b.read(j));
    if (order > 0) return false;
    if (order === 0) j = b.next(j);
  }
  return true;
}

/**
 * Merges the sorted `[first, middle)` and `[middle, last)`. The first run moves to `buffer`, and
 * the gap that it leaves always fits what is still there, so a throw in `less` loses nothing.
 */
export function inplaceMerge<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  less: Less<T>,
  middle: C,
  buffer: Access<T, number>,
): void {
  let size = 0;
  for (let cursor = first; !a.same(cursor, middle); cursor = a.next(cursor))
    buffer.write(size++, a.read(cursor));
  let taken = 0;
  try {
    while (taken < size && !a.same(middle, last)) {
      const left = buffer.read(taken);
      const right = a.read(middle);
      const takesRight = less(right, left);
      first = a.put(first, takesRight ? right : left);
      if (takesRight) middle = a.next(middle);
      else taken++;
    }
  } finally {
    while (taken < size) first = a.put(first, buffer.read(taken++));
  }
}
