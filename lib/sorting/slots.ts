// Where a number lies between the least and the greatest of a range gives it a slot.
import type { Cells } from '../engine/cells.js';

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** Where the upper half of a 64-bit value stands, on this machine. */
export const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** Slots are of equal width; or that, with the outer two for the infinities; or logarithmic. */
export const LINEAR = 0;
const CLAMPED = 1;
export const LOGARITHMIC = 2;

/** A digit has as many values as the cache can follow writes to. */
const MAX_BITS = 11;

/** Up to this many numbers in a slot are left to insertion. */
export const UNCROWDED = 16;

/** Where each digit's counts start in `tally`. */
export const LOW = 0;
export const HIGH = 8192;
/** A lone digit may have more values than one of two, as it spares a pass. */
export const MAX_EXACT = HIGH;
/** One for all calls, so that V8 knows its address. */
export const tally = new Uint32Array(2 * HIGH);

/** Numbers, and what moves with each, if anything does. */
export interface Room {
  readonly keys: Cells<number>;
  readonly tags: Uint32Array | undefined;
}

/** A slot's number has two digits of `bits` bits. There are a few slots for each number. */
export interface Slots {
  readonly base: number;
  readonly scale: number;
  readonly bits: number;
  readonly spacing: number;
}

/** An integer that rises with `x`, about as its logarithm does: the upper half of its bits. */
export function magnitude(x: number): number {
  double[0] = x + 0; // turns -0 into 0
  const word = words[HIGH_WORD];
  return word ^ ((word >> 31) & 0x7fffffff);
}

/** The least and the greatest of the finite numbers of a range. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** Whether there are no others. */
  readonly finite: boolean;
  /** Whether most of a sample lie close to the least. */
  readonly skewed: boolean;
  /** Where any `NaN` starts. */
  readonly last: number;
}

/** @param exact Whether the numbers are integers so close that the low digit tells them apart. */
export function slotsFor(
  { min, max, finite, skewed }: Extent,
  size: number,
  depth: number,
  exact: boolean,
): Slots {
  // Slots of equal width could take a round for every few powers of two.
  const logarithmic =
    (!exact && (skewed || depth > 1) && magnitude(max) - magnitude(min) > 2 ** 22) ||
    max - min === Infinity;
  const base = logarithmic ? magnitude(min) : min;
  const width = (logarithmic ? magnitude(max) : max) - base;
  const bits = exact
    ? 32 - Math.clz32(Math.max(width, 0) + 2)
    : Math.min((35 - Math.clz32(size - 1)) >> 1, MAX_BITS);
  return {
    base,
    scale: exact || width === 0 ? 1 : ((1 << (2 * bits)) - 2.5) / width,
    bits,
    spacing: logarithmic ? LOGARITHMIC : finite ? LINEAR : CLAMPED,
  };
}
