import { isDate } from '../iterator/built-in.js';
import { deeper } from '../iterator/depth.js';
import { describe } from '../iterator/describe.js';
import { isAnyArray } from '../iterator/typed-array.js';

interface SelfOrdered {
  less?(other: unknown): unknown;
  compareTo?(other: unknown): number | bigint;
}

const isNumeric = (value: unknown): value is number =>
  typeof value === 'number' || typeof value === 'bigint';

/** 0 for a value that is present, 1 for `NaN` and an invalid date, 2 for `null` and `undefined`. */
export function absence(value: unknown): number {
  if (value === undefined || value === null) return 2;
  return +Number.isNaN(typeof value === 'object' && isDate(value) ? value.getTime() : value);
}

/** Kept out of `less`, which is then small enough for V8 to inline. */
function lessOtherwise(a: unknown, b: unknown): boolean {
  if (isAnyArray(a) && isAnyArray(b)) return compareArrays(a, b, 1) < 0;
  if (a == null || b == null) return a != null;
  if (isNumeric(a) && isNumeric(b)) return b === b ? a < b : a === a;
  if (typeof a === 'boolean' && typeof b === 'boolean') return a < b;
  if (isDate(a) && isDate(b)) return less(a.getTime(), b.getTime());
  if (typeof a === 'object' && typeof b === 'object') {
    const ordered: SelfOrdered = a;
    if (typeof ordered.less === 'function') return Boolean(ordered.less(b));
    if (typeof ordered.compareTo === 'function') return ordered.compareTo(b) < 0;
  }
  if (absence(a) + absence(b) > 0) return absence(a) < absence(b);
  throw new TypeError(
    `less: ${describe(a)} and ${describe(b)} have no default order; pass a comparator`,
  );
}

/**
 * What the function `name` is to throw for an error that it has caught. The default order does not
 * know who asked it, and fails too deep in a sort for the stack to reach the caller.
 */
export function blame(name: string, error: unknown): unknown {
  if (name === 'less' || !(error instanceof TypeError && error.message.startsWith('less: ')))
    return error;
  return new TypeError(name + error.message.slice('less'.length), { cause: error });
}

/** Runs `work`, and has `name` take the blame for the default order. */
export function blaming<R>(name: string, work: () => R): R {
  try {
    return work();
  } catch (error) {
    throw blame(name, error);
  }
}

/**
 * The default order. Numbers and bigints go by value, with `NaN` last; strings and booleans by `<`;
 * dates by time; arrays and typed arrays element by element; objects by their `less(other)` or
 * `compareTo(other)`; `null` and `undefined` after everything.
 *
 * @throws TypeError for any other pair, such as a string and a number.
 * @example
 * less(9, 10); // => true
 * less([1, 'b'], [1, 'a']); // => false
 */
export function less<T>(a: T, b: T): boolean {
  if (typeof a === 'number' && typeof b === 'number') return b === b ? a < b : a === a;
  if (typeof a === 'string' && typeof b === 'string') return a < b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b;
  return lessOtherwise(a, b);
}

/**
 * The default order, backwards: `greater(a, b)` is `less(b, a)`.
 *
 * @example
 * const xs = [1, 3, 2];
 * sort(begin(xs), end(xs), greater);
 * xs; // => [3, 2, 1]
 */
export function greater<T>(a: T, b: T): boolean {
  return less(b, a);
}

/**
 * The default order as -1, 0 or 1, which `Array#sort` also takes.
 *
 * @example
 * compare(2, 10); // => -1
 * [10, 9, 1].sort(compare); // => [1, 9, 10]
 */
export function compare<T>(a: T, b: T): -1 | 0 | 1 {
  if (typeof a === 'object' && isAnyArray(a) && isAnyArray(b)) return compareArrays(a, b, 1);
  return less(a, b) ? -1 : less(b, a) ? 1 : 0;
}

function compareArrays(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): -1 | 0 | 1 {
  if (a === b) return 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = a[i];
    const y = b[i];
    if (typeof x === 'number' && typeof y === 'number' && Math.abs(x - y) > 0)
      return x < y ? -1 : 1;
    const isNested = typeof x === 'object' && isAnyArray(x) && isAnyArray(y);
    const order = isNested ? compareArrays(x, y, deeper('less', depth)) : compare(x, y);
    if (order !== 0) return order;
  }
  return compare(a.length, b.length);
}
