import type { Access } from '../engine/access.js';
import type { Less } from '../functional/operations.js';

/** About as many elements as the cache holds. */
const MAX_CACHED = 131072;

/**
 * The size from which on a search branches on each answer; above it, the answer is only added. A
 * wrong guess costs more than a read from the cache, but less than a walk or a miss, and of a long
 * range only the first ten probes stay in the cache.
 */
function branchingSize(first: unknown, size: number): number {
  return typeof first !== 'number' ? size : size > MAX_CACHED ? size >>> 10 : 0;
}

/**
 * The first cursor whose key is not before `value` or, if `pastEqual`, is after it. Finding the
 * middle is one jump on an array and a walk on a list; the comparisons are the same.
 */
export function bisect<T, C>(
  a: Access<T, C>,
  first: C,
  last: C,
  less: Less<unknown>,
  value: unknown,
  pastEqual: boolean,
  keyOf?: (element: T) => unknown,
): C {
  let size = a.count(first, last);
  for (const branching = branchingSize(first, size); size > 0; size = halve(size)) {
    const half = halve(size);
    const middle = a.skip(first, half);
    const key = keyOf === undefined ? a.read(middle) : keyOf(a.read(middle));
    const passed = pastEqual === true ? !less(value, key) : less(key, value);
    if (size > branching) {
      first = a.skip(first, +passed * (half + 1));
      size -= +passed;
    } else if (passed) {
      first = a.next(middle);
      size--;
    }
  }
  return first;
}

/** As `bisect`, in ever longer strides: an answer k elements on costs 2 log₂ k comparisons. */
export function gallop<T>(
  a: Access<T, number>,
  first: number,
  last: number,
  less: Less<T>,
  value: T,
  pastEqual: boolean,
): number {
  let stride = 1;
  for (; first + stride <= last; first += stride, stride *= 2) {
    const probe = a.read(first + stride - 1);
    if (pastEqual ? less(value, probe) : !less(probe, value)) break;
  }
  return bisect(
    a,
    first,
    Math.min(first + stride - 1, last),
    less as Less<unknown>,
    value,
    pastEqual,
  );
}

/** Rounds down. A shift alone would be wrong beyond 2³¹. */
export function halve(n: number): number {
  return n < 0x40000000 ? n >> 1 : Math.floor(n / 2);
}
