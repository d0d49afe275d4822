// <bit>. C++ takes the width from a type; here it is 32 for a number and 64 for a bigint, unless
// given. It matters only where the answer depends on it, so `popcount(2 ** 40)` is 1.
import type { Widened } from '../functional/arithmetic.js';
import { requireInteger, requirePositive } from '../iterator/checks.js';
import { type Integer, refusal, requireExact } from './checks.js';
import { joinHalves, onesOfHalf, splitHalves, TWO_32 } from './halves.js';

/**
 * How many bits are 1. A negative number has 32 bits, and a negative bigint 64.
 *
 * @example
 * [popcount(0b1011), popcount(-1), popcount(-1n)]; // => [3, 32, 64]
 */
export function popcount(x: number | bigint): number {
  return ones(unsigned('popcount', x));
}

/**
 * Whether `x` is a power of two.
 *
 * @example
 * [hasSingleBit(8), hasSingleBit(6), hasSingleBit(0)]; // => [true, false, false]
 */
export function hasSingleBit(x: number | bigint): boolean {
  return ones(unsigned('hasSingleBit', x)) === 1;
}

/**
 * How many bits it takes to write `x`: 1 + ⌊log₂ x⌋, and 0 for 0.
 *
 * @example
 * [bitWidth(0), bitWidth(255), bitWidth(2 ** 40)]; // => [0, 8, 41]
 */
export function bitWidth(x: number | bigint): number {
  return length(unsigned('bitWidth', x));
}

/**
 * The least power of two that is at least `x`. It never overflows.
 *
 * @example
 * [bitCeil(0), bitCeil(5), bitCeil(8n)]; // => [1, 8, 8n]
 */
export function bitCeil<N extends number | bigint>(x: N): Widened<N>;
export function bitCeil(x: Integer): Integer {
  const value = unsigned('bitCeil', x);
  return powerOfTwo(value, length(value) - Number(ones(value) === 1));
}

/**
 * The greatest power of two that is at most `x`, and 0 for 0.
 *
 * @example
 * [bitFloor(0), bitFloor(5), bitFloor(8n)]; // => [0, 4, 8n]
 */
export function bitFloor<N extends number | bigint>(x: N): Widened<N>;
export function bitFloor(x: Integer): Integer {
  const value = unsigned('bitFloor', x);
  return value ? powerOfTwo(value, length(value) - 1) : value;
}

/**
 * How many zeros stand before the highest 1, in `width` bits.
 *
 * @throws RangeError if `x` does not fit them.
 * @example
 * [countlZero(1), countlZero(1n), countlZero(1, 8)]; // => [31, 63, 7]
 */
export function countlZero(x: number | bigint, width: number = widthOf(x)): number {
  const size = lengthWithin('countlZero', x, width);
  return x < 0 ? 0 : width - size;
}

/**
 * How many ones stand before the highest 0, in `width` bits.
 *
 * @throws RangeError if `x` does not fit them.
 * @example
 * [countlOne(0b11100100, 8), countlOne(-1)]; // => [3, 32]
 */
export function countlOne(x: number | bigint, width: number = widthOf(x)): number {
  const size = lengthWithin('countlOne', x, width);
  if (x < 0) return width - size;
  if (size < width) return 0;
  return width - length(typeof x === 'number' ? twoTo(width) - 1 - x : BigInt.asUintN(width, ~x));
}

/**
 * How many zeros stand after the lowest 1, and `width` for 0.
 *
 * @example
 * [countrZero(0b1000), countrZero(2 ** 40), countrZero(0)]; // => [3, 40, 32]
 */
export function countrZero(x: number | bigint, width: number = widthOf(x)): number {
  requirePositive('countrZero', 'width', width);
  return requireExact('countrZero', 'x', x) ? lowestOne(x) : width;
}

/**
 * How many ones stand after the lowest 0, and `width` for -1.
 *
 * @example
 * [countrOne(0b1011), countrOne(-1n)]; // => [2, 64]
 */
export function countrOne(x: number | bigint, width: number = widthOf(x)): number {
  requirePositive('countrOne', 'width', width);
  const flipped = not(requireExact('countrOne', 'x', x));
  return flipped ? lowestOne(flipped) : width;
}

/**
 * Rotates `width` bits to the left by `shift`, or to the right if that is negative.
 *
 * @param shift How many places. It is taken modulo `width`.
 * @returns A value that is never negative.
 * @throws RangeError if `x` does not fit the width, or a `number` cannot hold the result.
 * @example
 * [rotl(0b10010110, 2, 8), rotl(1n, -1)]; // => [0b01011010, 2n ** 63n]
 */
export function rotl<N extends number | bigint>(x: N, shift: number, width?: number): Widened<N>;
export function rotl(x: Integer, shift: number, width: number = widthOf(x)): Integer {
  return rotate('rotl', x, requireInteger('rotl', 'shift', shift), width);
}

/**
 * Rotates `width` bits to the right by `shift`, or to the left if that is negative.
 *
 * @param shift How many places. It is taken modulo `width`.
 * @returns A value that is never negative.
 * @throws RangeError if `x` does not fit the width, or a `number` cannot hold the result.
 * @example
 * [rotr(0b10010110, 2, 8), rotr(1, 1)]; // => [0b10100101, 2 ** 31]
 */
export function rotr<N extends number | bigint>(x: N, shift: number, width?: number): Widened<N>;
export function rotr(x: Integer, shift: number, width: number = widthOf(x)): Integer {
  return rotate('rotr', x, 0 - requireInteger('rotr', 'shift', shift), width);
}

/**
 * Reverses the bytes of `width` bits, which must be a multiple of 8.
 *
 * @returns A value that is never negative.
 * @throws RangeError if `x` does not fit the width, or a `number` cannot hold the result.
 * @example
 * [byteswap(0x12345678), byteswap(0x1234, 16)]; // => [0x78563412, 0x3412]
 */
export function byteswap<N extends number | bigint>(x: N, width?: number): Widened<N>;
export function byteswap(x: Integer, width: number = widthOf(x)): Integer {
  lengthWithin('byteswap', x, width);
  if (width % 8 !== 0) throw refusal('byteswap', 'width', 'a multiple of 8', width);
  if (typeof x === 'number' && width <= 32) return swapFour(x) >>> (32 - width);
  let swapped = 0n;
  let done = 0;
  for (let rest = BigInt(x); done < width; rest >>= 64n, done += 64) {
    const [high, low] = splitHalves(rest);
    swapped = (swapped << 64n) | joinHalves(swapFour(low), swapFour(high));
  }
  return typedAs('byteswap', x, swapped >> BigInt(done - width));
}

function rotate(name: string, x: Integer, shift: number, width: number): Integer {
  lengthWithin(name, x, width);
  const left = shift >= 0 && shift < width ? shift : ((shift % width) + width) % width;
  if (typeof x === 'number' && width <= 32) {
    const mask = -1 >>> (32 - width);
    return (((x << left) | ((x & mask) >>> (width - left))) & mask) >>> 0;
  }
  const value = BigInt.asUintN(width, BigInt(x));
  return typedAs(
    name,
    x,
    BigInt.asUintN(width, value << BigInt(left)) | (value >> BigInt(width - left)),
  );
}

function widthOf(x: Integer): number {
  return typeof x === 'bigint' ? 64 : 32;
}

/** Checks that `x` fits `width` bits, and gives its length without the ones that lead a negative. */
function lengthWithin(name: string, x: Integer, width: number): number {
  const negative = requireExact(name, 'x', x) < 0;
  const size = length(negative ? not(x) : x);
  if (size + Number(negative) <= requirePositive(name, 'width', width)) return size;
  throw new RangeError(`${name}: ${x} does not fit a width of ${width} bits`);
}

function unsigned(name: string, x: Integer): Integer {
  if (requireExact(name, 'x', x) > 0) return x; // -0 goes on, to become 0
  lengthWithin(name, x, widthOf(x));
  return typeof x === 'number' ? x >>> 0 : BigInt.asUintN(64, x);
}

function typedAs(name: string, x: Integer, result: bigint): Integer {
  if (typeof x === 'bigint') return result;
  if (result <= Number.MAX_SAFE_INTEGER) return Number(result);
  throw new RangeError(`${name}: the result for ${x} is no safe integer; pass a bigint`);
}

/** `~x`, which on a number would keep only 32 bits. */
function not(x: Integer): Integer {
  return typeof x === 'number' ? -1 - x : ~x;
}

function powerOfTwo(like: Integer, exponent: number): Integer {
  return typeof like === 'number' ? twoTo(exponent) : 1n << BigInt(exponent);
}

/** Up to 2⁶³. `**` is slow, and need not be exact. */
function twoTo(exponent: number): number {
  return ((1 << exponent) >>> 0) * (exponent < 32 ? 1 : TWO_32);
}

function length(value: Integer): number {
  if (typeof value === 'number') {
    return value < TWO_32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / TWO_32);
  }
  if (value > 0xffff_ffff_ffff_ffffn) return value.toString(2).length;
  const [high, low] = splitHalves(value);
  return high ? 32 + length(high) : length(low);
}

function ones(value: Integer): number {
  if (typeof value === 'number') {
    return value < TWO_32 ? onesOfHalf(value) : onesOfHalf(value) + onesOfHalf(value / TWO_32);
  }
  if (value > 0xffff_ffff_ffff_ffffn) return value.toString(2).replaceAll('0', '').length;
  const [high, low] = splitHalves(value);
  return onesOfHalf(high) + onesOfHalf(low);
}

/** The index of the lowest 1 of a value that is not 0. `x & -x` leaves that bit alone. */
function lowestOne(x: Integer): number {
  if (typeof x === 'bigint') return length(x & -x) - 1;
  return x | 0 ? 31 - Math.clz32(x & -x) : 32 + lowestOne(x / TWO_32);
}

function swapFour(half: number): number {
  return (half << 24) | ((half & 0xff00) << 8) | ((half >>> 8) & 0xff00) | (half >>> 24);
}
