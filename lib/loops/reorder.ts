import type { Access } from '../engine/access.js';

export function swap<T, C>(a: Access<T, C>, i: C, j: C): void {
  const value = a.read(i);
  a.write(i, a.read(j));
  a.write(j, value);
}

/** `own` is the first range, through an access that checks what a typed array is given. */
export function swapRanges<T, C, D>(
  a: Access<T, C>,
  first: C,
  last: C,
  own: Access<T, C>,
  b: Access<T, D>,
  other: D,
): D {
  for (; !a.same(first, last); first = a.next(first)) {
    const value = a.read(first);
    own.write(first, b.read(other));
    try {
      other = b.put(other, value);
    } catch (error) {
      a.write(first, value);
      throw error;
    }
  }
  return other;
}

export function reverse<T, C>(a: Access<T, C>, first: C, last: C): void {
  while (!a.same(first, last) && !a.same(first, (last = a.prev(last)))) {
    swap(a, first, last);
    first = a.next(first);
  }
}

/** Swaps the shorter part into place and goes on with the rest (Gries and Mills). */
export function rotate<T, C>(a: Access<T, C>, first: C, last: C, middle: C): C {
  if (a.same(first, middle)) return last;
  if (a.same(middle, last)) return first;
  let result: C | undefined;
  for (let next = middle; !a.same(first, next);) {
    swap(a, first, next);
    first = a.next(first);
    next = a.next(next);
    if (a.same(first, middle)) middle = next;
    if (a.same(next, last)) {
      result ??= first;
      if (a.same(middle, last)) break;
      next = middle;
    }
  }
  return result as C;
}

/** Fisher and Yates, from the front. */
export function shuffle<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  draw: (bound: number) => number,
): void {
  for (let i = first + 1; i < last; i++) swap(a, i, first + draw(i - first + 1));
}

/** Fills a range with the elements that `b` has at `positions`. */
export function gather<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  b: Access<T, number>,
  positions: Uint32Array,
): void {
  for (let i = first; i < last; i++) a.write(i, b.read(positions[i - first]));
}
