// Where a number lies between the least and the greatest of a range gives it a slot.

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
/** A lone digit may have more, as it spares a pass. */
const MAX_EXACT = 2 ** 13;

/** Where each digit's counts start in `tally`. */
export const LOW = 0;
export const HIGH = MAX_EXACT;
/** One for all calls, so that V8 knows its address. No callback runs while it is in use. */
export const tally = new Uint32Array(2 * HIGH);

/** Numbers, none of them `NaN`, and what moves with each, if anything does. */
export interface Room {
  readonly keys: Float64Array;
  readonly tags: Uint32Array | undefined;
}

/** A slot's number has two digits of `bits` bits. There are a few slots for each number. */
export interface Slots {
  readonly base: number;
  readonly scale: number;
  readonly bits: number;
  readonly spacing: number;
  /** Whether the numbers are integers that lie so close that the low digit tells them apart. */
  readonly exact: boolean;
}

/** An integer that rises with `x`, about as its logarithm does: the upper half of its bits. */
export function magnitude(x: number): number {
  double[0] = x + 0; // turns -0 into 0
  const word = words[HIGH_WORD];
  return word ^ ((word >> 31) & 0x7fffffff);
}

/** Slots that suit the numbers, unless those are all equal. */
export function slotsFor(
  keys: Float64Array,
  first: number,
  last: number,
  depth: number,
): Slots | undefined {
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  let finite = 0;
  let whole = true;
  for (let i = first; i < last; i++) {
    const x = keys[i];
    if (!(x >= min && x <= max)) {
      if (x - x !== 0) continue;
      if (x < min) min = x;
      if (x > max) max = x;
    }
    finite++;
    sum += x;
    whole &&= (x | 0) === x;
  }
  const size = last - first;
  if (min === max && finite === size) return undefined;
  const exact = whole && !(max - min + 3 > Math.min(2 * size, MAX_EXACT));
  // Slots of equal width could take a round for every few powers of two.
  const skewed = !exact && (depth > 1 || !((sum / finite - min) * 32 > max - min));
  const logarithmic =
    (skewed && magnitude(max) - magnitude(min) > 2 ** 22) || max - min === Infinity;
  const base = logarithmic ? magnitude(min) : min;
  const width = (logarithmic ? magnitude(max) : max) - base;
  const bits = exact
    ? 32 - Math.clz32(Math.max(width, 0) + 2)
    : Math.min((35 - Math.clz32(size - 1)) >> 1, MAX_BITS);
  return {
    base,
    scale: exact || width === 0 ? 1 : ((1 << (2 * bits)) - 2.5) / width,
    bits,
    spacing: logarithmic ? LOGARITHMIC : finite < size ? CLAMPED : LINEAR,
    exact,
  };
}
