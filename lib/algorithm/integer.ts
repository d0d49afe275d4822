import { beside, type Widened } from '../functional/arithmetic.js';
import { JUMP, requireAbilities, STEP } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type { RandomAccessIterator } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';

/**
 * The greatest common divisor of two integers, by Euclid's algorithm. A bigint and a number give a
 * bigint.
 *
 * @param a A safe integer or a bigint, of either sign.
 * @param b Another.
 * @returns A value that is never negative; 0 if both are 0.
 * @complexity O(log min(a, b)) divisions.
 * @example
 * gcd(-12, 18); // => 6
 */
export function gcd<N extends number | bigint>(a: N | number, b: N | number): Widened<N>;
export function gcd(a: number | bigint, b: number | bigint): number | bigint {
  return euclid(...magnitudes('gcd', a, b));
}

/**
 * The least common multiple of two integers.
 *
 * @param a A safe integer or a bigint, of either sign.
 * @param b Another.
 * @returns A value that is never negative; 0 if either is 0.
 * @throws RangeError if a `number` cannot hold it exactly.
 * @complexity O(log min(a, b)) divisions.
 * @example
 * lcm(4n, 6n); // => 12n
 */
export function lcm<N extends number | bigint>(a: N | number, b: N | number): Widened<N>;
export function lcm(a: number | bigint, b: number | bigint): number | bigint {
  const [m, n] = magnitudes('lcm', a, b);
  const multiple = m && (m / euclid(m, n)) * n;
  if (typeof multiple === 'bigint' || Number.isSafeInteger(multiple)) return multiple;
  throw new RangeError(`lcm: the result for ${a} and ${b} is no safe integer; pass bigints`);
}

/**
 * The point halfway between two values, with no overflow. Two integers give an integer, as they do
 * in C++, so write `(a + b) / 2` for reals that may happen to be whole.
 *
 * @param a One end, towards which the result is rounded.
 * @param b The other end.
 * @returns For integers and iterators, the midpoint rounded towards `a`.
 * @complexity O(1).
 * @example
 * [midpoint(1, 4), midpoint(4, 1), midpoint(0.5, 1)]; // => [2, 3, 0.75]
 */
export function midpoint(a: number, b: number): number;
/** The bigint halfway between two, rounded towards `a`. */
export function midpoint(a: bigint, b: bigint): bigint;
/** The position halfway between two of a random-access range, rounded towards `a`. */
export function midpoint<I extends RandomAccessIterator>(a: I, b: I): I;
export function midpoint(a: number | bigint | RandomAccessIterator, b: typeof a): typeof a {
  if (typeof a === 'object' && typeof b === 'object') {
    requireAbilities('midpoint', 'a', a, STEP | JUMP);
    return a.advance(midpoint(0, a.distance(b)));
  }
  requireOneKind('midpoint', a, b);
  if (typeof a === 'bigint') return a + ((b as bigint) - a) / 2n;
  const [x, y] = [a as number, b as number];
  if (!Number.isSafeInteger(x) || !Number.isSafeInteger(y)) {
    return Number.isFinite(x + y) ? (x + y) / 2 : x / 2 + y / 2;
  }
  return Number.isSafeInteger(y - x)
    ? x + Math.trunc((y - x) / 2)
    : Number(midpoint(BigInt(x), BigInt(y)));
}

// The helpers are typed for numbers, and use only what works on bigints too.

function euclid(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

function magnitudes(name: string, a: number | bigint, b: number | bigint): [number, number] {
  [a, b] = [beside(name, a, b), beside(name, b, a)];
  requireOneKind(name, a, b);
  const magnitude = (label: string, n: number | bigint): number =>
    typeof n === 'number'
      ? Math.abs(requireInteger(name, label, n))
      : ((n < 0 ? -n : n) as unknown as number);
  return [magnitude('a', a), magnitude('b', b)];
}

function requireOneKind(name: string, a: unknown, b: unknown): void {
  if (typeof a === typeof b && (typeof a === 'number' || typeof a === 'bigint')) return;
  throw new TypeError(
    `${name}: a and b must be two numbers or two bigints, not ${describe(a)} and ${describe(b)}`,
  );
}
