import type { Widened } from '../functional/arithmetic.js';
import { type Integer, refusal, requireExact } from './checks.js';

/**
 * `a * b` modulo `m`, exactly, where `(a * b) % m` would round a product beyond 2⁵³.
 *
 * @param a A safe integer or a bigint, of either sign.
 * @param b Another.
 * @param m The modulus: 1 or more. The result is of its type.
 * @returns A value in `[0, m)`, even for a negative product. It is a bigint if `m` is one.
 * @complexity O(1) for numbers.
 * @example
 * mulMod(999_999_999, 999_999_999, 1_000_000_007); // => 64
 * mulMod(-2, 3, 7); // => 1
 */
export function mulMod<M extends number | bigint>(
  a: number | bigint,
  b: number | bigint,
  m: M,
): Widened<M>;
export function mulMod(a: Integer, b: Integer, m: Integer): Integer {
  requireExact('mulMod', 'a', a);
  requireExact('mulMod', 'b', b);
  requireModulus('mulMod', m);
  if (typeof m === 'bigint') return bigResidue(BigInt(a) * BigInt(b), m);
  return multiply(residue(a, m), residue(b, m), m);
}

/**
 * `a` to the power `e` modulo `m`, exactly, by repeated squaring.
 *
 * @param a The base: a safe integer or a bigint, of either sign.
 * @param e The exponent: 0 or more.
 * @param m The modulus: 1 or more. The result is of its type.
 * @returns A value in `[0, m)`. It is a bigint if `m` is one.
 * @complexity O(log e) multiplications.
 * @example
 * const prime = 1_000_000_007;
 * powMod(2, prime - 2, prime); // => 500_000_004
 * powMod(2, 10n ** 18n, prime); // => 719_476_260
 */
export function powMod<M extends number | bigint>(
  a: number | bigint,
  e: number | bigint,
  m: M,
): Widened<M>;
export function powMod(a: Integer, e: Integer, m: Integer): Integer {
  requireExact('powMod', 'a', a);
  if (requireExact('powMod', 'e', e) < 0) throw refusal('powMod', 'e', '0 or more', e);
  requireModulus('powMod', m);
  if (typeof m === 'number') return power(residue(a, m), e, m);
  const base = bigResidue(BigInt(a), m);
  if (m <= Number.MAX_SAFE_INTEGER) return BigInt(power(Number(base), e, Number(m)));
  let result = 1n;
  for (const bit of e.toString(2)) result = (result * (bit === '1' ? result * base : result)) % m;
  return result;
}

/**
 * The `x` for which `a * x` is 1 modulo `m`, by Euclid's algorithm. `m` need not be a prime.
 *
 * @param a The value to invert.
 * @param m The modulus: 1 or more.
 * @returns A value in `[0, m)`. It is a bigint if `m` is one.
 * @throws RangeError if `a` and `m` have a common factor, so that there is no such `x`.
 * @complexity O(log m) divisions.
 * @example
 * invMod(2, 1_000_000_007); // => 500_000_004
 * invMod(4, 6); // throws RangeError: invMod: 4 has no inverse modulo 6
 */
export function invMod<M extends number | bigint>(a: number | bigint, m: M): Widened<M>;
export function invMod(a: Integer, m: Integer): Integer {
  requireExact('invMod', 'a', a);
  requireModulus('invMod', m);
  const x =
    typeof m === 'number' ? inverse(residue(a, m), m) : bigInverse(bigResidue(BigInt(a), m), m);
  if (x !== undefined) return x;
  throw new RangeError(`invMod: ${a} has no inverse modulo ${m}, as they have a common factor`);
}

/** Each remainder is `a` times its factor, modulo `m`. No factor is larger than `m`. */
function inverse(a: number, m: number): number | undefined {
  let [rest, nextRest, factor, nextFactor] = [m, a, 0, 1];
  while (nextRest > 0) {
    const quotient = Math.floor(rest / nextRest);
    [rest, nextRest] = [nextRest, rest - quotient * nextRest];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return rest === 1 ? lifted(factor, m) : undefined;
}

function bigInverse(a: bigint, m: bigint): bigint | undefined {
  let [rest, nextRest, factor, nextFactor] = [m, a, 0n, 1n];
  while (nextRest > 0n) {
    [factor, nextFactor] = [nextFactor, factor - (rest / nextRest) * nextFactor];
    [rest, nextRest] = [nextRest, rest % nextRest];
  }
  return rest === 1n ? bigResidue(factor, m) : undefined;
}

function requireModulus(name: string, m: Integer): void {
  if (requireExact(name, 'm', m) < 1) throw refusal(name, 'm', '1 or more', m);
}

function bigResidue(value: bigint, m: bigint): bigint {
  const rest = value % m;
  return rest < 0n ? rest + m : rest;
}

function residue(value: Integer, m: number): number {
  if (typeof value === 'bigint') return Number(bigResidue(value, BigInt(m)));
  return value >= 0 && value < m ? value : lifted(value % m, m);
}

/** From `[-m, m)` to `[0, m)`. The sign is a coin toss, so a branch on it would be slow. */
function lifted(value: number, m: number): number {
  return value + m * +(value < 0);
}

function power(base: number, e: Integer, m: number): number {
  let result = m === 1 ? 0 : 1;
  // A bigint exponent is taken 32 bits at a time.
  for (; typeof e === 'bigint' && e > Number.MAX_SAFE_INTEGER; e >>= 32n) {
    result = multiply(result, power(base, Number(e & 0xffffffffn), m), m);
    base = power(base, 2 ** 32, m);
  }
  for (let rest = Number(e); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest & 1) result = multiply(result, base, m);
    base = multiply(base, base, m);
  }
  return result;
}

/** For `a` and `b` in `[0, m)`. Doubles give the quotient nearly, and the rest follows from it. */
function multiply(a: number, b: number, m: number): number {
  const product = a * b;
  if (m < 2 ** 31) {
    // From the nearest quotient the rest is about m / 2 at most, so its low 32 bits are all of it.
    const rest = (Math.imul(a, b) - Math.imul(product / m + 0.5, m)) | 0;
    return rest + (m & (rest >> 31));
  }
  const quotient = Math.floor(product / m);
  const rest = lifted(product - quotient * m - roundingError(quotient, m), m);
  // The sum of two residues might pass 2⁵³; their difference cannot.
  return lifted(rest - lifted(-roundingError(a, b), m), m);
}

/** What `a * b` lacks of the true product, exactly: Dekker (1971). */
function roundingError(a: number, b: number): number {
  const aHead = head(a);
  const bHead = head(b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - a * b + aHead * bTail + aTail * bHead + aTail * bTail;
}

/** Veltkamp's split: the leading 26 bits of a double, which leave a tail of 26 bits too. */
function head(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}
