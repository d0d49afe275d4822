// The state of a `BitSet`, and its iterators.
import { IndexAccess } from '../../engine/access.js';
import {
  IndexedIterator,
  type IndexedReadWriter,
  type Kind,
} from '../../engine/indexed-iterator.js';
import { CONTAINERS } from '../../engine/lanes.js';
import { describe } from '../../iterator/describe.js';

/** Bit `i` is bit `i % 32` of word `i / 32`. Those beyond `length` are always 0. */
export interface Bits {
  readonly length: number;
  readonly words: Int32Array;
}

export const bitAt = ({ words }: Bits, index: number): boolean =>
  (words[index >>> 5] & (1 << index)) !== 0;

export function storeBit({ words }: Bits, index: number, value: unknown): void {
  if (value) words[index >>> 5] |= 1 << index;
  else words[index >>> 5] &= ~(1 << index);
}

/** Anything counts by its truth but a string, as the digit `'0'` would be true. */
export function requireTruth(name: string, value: unknown): boolean {
  if (typeof value !== 'string') return Boolean(value);
  throw new TypeError(`${name}: a bit must be a boolean or a number, not ${describe(value)}`);
}

export const zeros = (length: number): Bits => ({
  length,
  words: new Int32Array(Math.ceil(length / 32)),
});

export function copyOfBits({ length, words }: Bits): Bits {
  return { length, words: words.slice() };
}

/** Clears what lies beyond `length` in the last word. */
export function trim({ length, words }: Bits): void {
  if (length & 31) words[words.length - 1] &= ~(-1 << length);
}

/** Bit `i` of the result is bit `i + offset` of `bits`. */
export function shifted({ length, words: from }: Bits, offset: number): Bits {
  const result = zeros(length);
  if (Math.abs(offset) >= length) return result;
  const to = result.words;
  const skipped = Math.floor(offset / 32) | 0;
  const bits = offset & 31;
  // Word `k` gives its upper part to word `k - skipped`, and its lower part to the one below.
  let k = Math.max(skipped, -1);
  let lower = k < 0 ? 0 : from[k];
  for (const stop = Math.min(from.length, to.length + skipped) - 1; k < stop; k++) {
    const upper = from[k + 1];
    to[k - skipped] = (lower >>> bits) | ((upper << 1) << (31 - bits));
    lower = upper;
  }
  const upper = k + 1 < from.length ? from[k + 1] : 0;
  to[k - skipped] = (lower >>> bits) | ((upper << 1) << (31 - bits));
  trim(result);
  return result;
}

/** A 0 or a 1 for each of the lowest `count` bits, the highest first. */
export function digitsOf({ words }: Bits, count: number): string {
  const digits = Array.from(words.subarray(0, Math.ceil(count / 32)), (word) =>
    (word >>> 0).toString(2).padStart(32, '0'),
  );
  return digits
    .reverse()
    .join('')
    .slice(32 * digits.length - count);
}

export class BitAccess extends IndexAccess<boolean> {
  constructor(private readonly bits: Bits) {
    super();
  }
  read(index: number): boolean {
    return bitAt(this.bits, index);
  }
  write(index: number, value: boolean): void {
    storeBit(this.bits, index, requireTruth('write', value));
  }
  iteratorAt(index: number): IndexedReadWriter<boolean> {
    return new IndexedIterator<boolean>(this.bits, BITS, index) as IndexedReadWriter<boolean>;
  }
}

const BITS: Kind<boolean> = {
  lane: CONTAINERS,
  writable: true,
  length: (bits: Bits) => bits.length,
  read: bitAt,
  access: (bits: Bits) => new BitAccess(bits),
};
