// A binary max-heap that starts at `first`. A sift moves a hole until a value fits there, and fills
// it with the value even if `less` throws. It gives the place where the value ends up.
import type { Access } from '../engine/access.js';
import type { Span } from '../engine/span.js';
import type { Less } from '../functional/operations.js';
import { halve } from './bisect.js';

// Counted from `first`, the children of node i are 2i + 1 and 2i + 2.
const parentOf = (first: number, node: number): number => first + halve(node - first - 1);
const rightOf = (first: number, node: number): number => 2 * node + (2 - first);

/** Moves the hole up while its parent is less than `value`, as far as `top`. */
export function siftUp<T>(
  a: Access<T, number>,
  first: number,
  top: number,
  hole: number,
  value: T,
  less: Less<T>,
): number {
  try {
    while (hole > top) {
      const parent = parentOf(first, hole);
      const above = a.read(parent);
      if (!less(above, value)) break;
      a.write(hole, above);
      hole = parent;
    }
  } finally {
    a.write(hole, value);
  }
  return hole;
}

/**
 * Moves the hole at `top` down to the level of `value`. It first sinks all the way and then comes
 * back up, which halves the comparisons, as most values belong near the bottom (Floyd).
 */
export function siftDown<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  top: number,
  value: T,
  less: Less<T>,
): number {
  let hole = top;
  try {
    for (let right = rightOf(first, hole); right < last; right = rightOf(first, hole)) {
      // Subtracting the answer, not branching on it, spares a misprediction at every other level.
      const child = right - +less(a.read(right), a.read(right - 1));
      a.write(hole, a.read(child));
      hole = child;
    }
    if (rightOf(first, hole) === last) {
      a.write(hole, a.read(last - 1));
      hole = last - 1;
    }
  } finally {
    a.write(hole, value);
  }
  return siftUp(a, first, top, hole, value, less);
}

/** Exchanges the top of a heap with the element at `outside`, and repairs the heap. */
function replaceTop<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  outside: number,
  less: Less<T>,
): void {
  const value = a.read(outside);
  a.write(outside, a.read(first));
  siftDown(a, first, last, first, value, less);
}

export function isHeapUntil<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): number {
  for (let node = first + 1; node < last; node++) {
    if (less(a.read(parentOf(first, node)), a.read(node))) return node;
  }
  return last;
}

export function makeHeap<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): void {
  for (let node = parentOf(first, last - 1); node >= first; node--)
    siftDown(a, first, last, node, a.read(node), less);
}

export function pushHeap<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): void {
  siftUp(a, first, first, last - 1, a.read(last - 1), less);
}

export function popHeap<T>(a: Access<T, number>, first: number, last: number, less: Less<T>): void {
  replaceTop(a, first, last - 1, last - 1, less);
}

export function sortHeap<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
): void {
  while (--last > first) replaceTop(a, first, last, last, less);
}

export function updateHeap<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  changed: number,
): void {
  const value = a.read(changed);
  const rises = changed > first && less(a.read(parentOf(first, changed)), value);
  if (rises) siftUp(a, first, first, changed, value, less);
  else siftDown(a, first, last, changed, value, less);
}

/** Keeps the least elements so far in the heap `[first, middle)`, whose top is the first to go. */
export function partialSort<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  middle: number,
): void {
  makeHeap(a, first, middle, less);
  for (let i = middle; i < last; i++) {
    if (less(a.read(i), a.read(first))) replaceTop(a, first, middle, i, less);
  }
  sortHeap(a, first, middle, less);
}

/**
 * Offers the input to a heap that is in use up to `filled`, and gives how far it is afterwards.
 * `own` is the heap, through an access that checks what a typed array is given.
 */
export function keepLeast<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  { access: b, first: j, last: stop }: Span<T>,
  own: Access<T, number>,
  filled: number,
): number {
  for (; !b.same(j, stop); j = b.next(j)) {
    const value = b.read(j);
    if (filled < last) {
      own.write(filled++, value);
      if (filled === last) makeHeap(a, first, last, less);
    } else if (less(value, a.read(first))) {
      own.write(first, value);
      siftDown(a, first, last, first, value, less);
    }
  }
  return filled;
}
