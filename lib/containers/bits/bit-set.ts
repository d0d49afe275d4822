import type { IndexedReadWriter } from '../../engine/indexed-iterator.js';
import { equalTo } from '../../functional/equality.js';
import { requireCount, requireInteger, requireIterable } from '../../iterator/checks.js';
import { describe, INSPECT, NAME } from '../../iterator/describe.js';
import { onesOfHalf } from '../../numeric/halves.js';
import { around, Container, EDITED, SHOWN, twinOf, VAULT } from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { hashOf } from '../hashed/hash.js';
import { requireLength } from '../../iterator/limits.js';
import { moreItems, type PrintOptions, shownOf } from '../printing.js';
import {
  BitAccess,
  bitAt,
  type Bits,
  copyOfBits,
  digitsOf,
  requireTruth,
  shifted,
  storeBit,
  trim,
  zeros,
} from './bits.js';

/** A list of indices, or of the digits `'0'` and `'1'`, would otherwise set every bit. */
function requireBit(value: unknown): boolean {
  if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
  throw new TypeError(`BitSet.from: ${describe(value)} is no bit; for an index, call set`);
}

const MAX_SIZE = 2 ** 32;
/** Half the longest string that V8 has. */
const MAX_DIGITS = 2 ** 28;

/**
 * `std::bitset`, with a size that is chosen at run time: a random-access range of booleans. An
 * index outside it is a `RangeError`.
 *
 * @example
 * const sums = new BitSet(8).set(0);
 * for (const coin of [2, 5]) sums.orWith(sums.shiftLeft(coin));
 * [sums.toString(), sums.count(), sums.findNext(2)]; // => ['10100101', 4, 5]
 */
export class BitSet extends Container<boolean, Bits, BitSet> {
  /**
   * `size` bits, all 0.
   *
   * @param size The number of bits, which never changes.
   */
  constructor(size: number) {
    if (typeof size === 'string' || typeof size === 'bigint' || arguments.length > 1)
      throw new TypeError('BitSet: it takes a size alone; for bits, write BitSet.from(bits, size)');
    if (requireCount('BitSet', 'size', size) > MAX_SIZE)
      throw new RangeError(`BitSet: size must be at most 2³², not ${size}`);
    super(zeros(size));
  }

  /**
   * From a text of 0 and 1 with the highest bit first, from an integer, or from booleans with bit 0
   * first, as `toJSON` gives them. A smaller `size` keeps the start of a text and the lowest bits of
   * an integer, as in C++.
   *
   * @param bits A text, an integer or booleans. A negative integer needs a `size`.
   * @param size The number of bits. By default, as many as `bits` takes.
   */
  static from(bits: string | bigint | number | Iterable<boolean>, size?: number): BitSet {
    if (size !== undefined) requireCount('BitSet.from', 'size', size);
    if (typeof bits === 'number') bits = BigInt(requireInteger('BitSet.from', 'bits', bits));
    if (typeof bits === 'bigint') {
      if (bits < 0 && size === undefined)
        throw new RangeError('BitSet.from: a negative integer needs a size');
      bits = size === 0 ? '' : (size === undefined ? bits : BigInt.asUintN(size, bits)).toString(2);
    }
    if (typeof bits === 'string') {
      if (/[^01]/.test(bits))
        throw new RangeError(`BitSet.from: ${describe(bits)} has more than 0 and 1`);
      const result = new BitSet(size ?? bits.length);
      const count = Math.min(result.size, bits.length);
      for (let i = 0; i < count; i++) storeBit(bitsOf(result), i, bits[count - 1 - i] === '1');
      return result;
    }
    const values = Array.from(requireIterable('BitSet.from', 'bits', bits)).slice(0, size);
    const result = new BitSet(size ?? values.length);
    values.forEach((value, index) => result.set(index, requireBit(value)));
    return result;
  }

  /** The number of bits, whether set or not. */
  get size(): number {
    return bitsOf(this).length;
  }

  /**
   * Whether bit `index` is set.
   *
   * @param index Which bit: 0 is the lowest.
   */
  test(index: number): boolean {
    const bits = bitsOf(this);
    return bitAt(bits, requireBitIndex('test', bits, index));
  }

  /**
   * Sets bit `index` to `value` or, with no argument, all bits.
   *
   * @param index Which bit: 0 is the lowest. Without it, all.
   * @param value What the bit becomes.
   */
  set(index?: number, value = true): this {
    if (arguments.length === 0) return withEveryWord(this, -1);
    const bits = bitsOf(this);
    storeBit(bits, requireBitIndex('set', bits, index), requireTruth('set', value));
    this[EDITED] = true;
    return this;
  }

  /**
   * Clears bit `index`, or all bits.
   *
   * @param index Which bit: 0 is the lowest. Without it, all.
   */
  reset(index?: number): this {
    if (arguments.length === 0) return withEveryWord(this, 0);
    return this.set(requireBitIndex('reset', bitsOf(this), index), false);
  }

  /**
   * Turns bit `index`, or all bits, into the opposite.
   *
   * @param index Which bit: 0 is the lowest. Without it, all.
   */
  flip(index?: number): this {
    const bits = bitsOf(this);
    if (arguments.length > 0)
      return this.set(index, !bitAt(bits, requireBitIndex('flip', bits, index)));
    const { words } = bits;
    for (let i = 0; i < words.length; i++) words[i] = ~words[i];
    return trimmed(this);
  }

  /** The number of bits that are set. */
  count(): number {
    const { words } = bitsOf(this);
    let count = 0;
    for (let i = 0; i < words.length; i++) count += onesOfHalf(words[i]);
    return count;
  }

  /** Whether a bit is set. */
  any(): boolean {
    return this.findFirst() < this.size;
  }

  /** Whether every bit is set. */
  all(): boolean {
    return this.count() === this.size;
  }

  /** Whether no bit is set. */
  none(): boolean {
    return !this.any();
  }

  /**
   * Whether `other` has the same size and the same bits.
   *
   * @param other Another bit set.
   */
  equals(other: BitSet): boolean {
    return (
      other instanceof BitSet &&
      other.size === this.size &&
      equalTo(bitsOf(this).words, bitsOf(other).words)
    );
  }

  /** The same for bit sets that are equal, so that one can be the key of a `HashMap`. */
  hash(): number {
    return hashOf('hash', bitsOf(this).words);
  }

  /** The index of the lowest bit that is set, or `size`. */
  findFirst(): number {
    return this.findNext(-1);
  }

  /**
   * The index of the lowest bit above `index` that is set, or `size`. `index` may be -1.
   *
   * @param index The bit above which to look.
   */
  findNext(index: number): number {
    const { length, words } = bitsOf(this);
    const from = index === -1 ? 0 : requireCount('findNext', 'index', index) + 1;
    if (from >= length) return length;
    let word = words[from >>> 5] & (-1 << from);
    for (let i = from >>> 5; ; word = words[i]) {
      if (word !== 0) return 32 * i + 31 - Math.clz32(word & -word);
      if (++i === words.length) return length;
    }
  }

  /** `a &= other`. Both must have one size, as must those of the other operators. */
  andWith(other: BitSet): this {
    const [ours, theirs] = wordsOf('andWith', this, other);
    for (let i = 0; i < ours.length; i++) ours[i] &= theirs[i];
    return trimmed(this);
  }

  /** `a |= other`. */
  orWith(other: BitSet): this {
    const [ours, theirs] = wordsOf('orWith', this, other);
    for (let i = 0; i < ours.length; i++) ours[i] |= theirs[i];
    return trimmed(this);
  }

  /** `a ^= other`. */
  xorWith(other: BitSet): this {
    const [ours, theirs] = wordsOf('xorWith', this, other);
    for (let i = 0; i < ours.length; i++) ours[i] ^= theirs[i];
    return trimmed(this);
  }

  /** `a & other`, as a new set. */
  and(other: BitSet): BitSet {
    wordsOf('and', this, other);
    return plainCopy(this).andWith(other);
  }

  /** `a | other`, as a new set. */
  or(other: BitSet): BitSet {
    wordsOf('or', this, other);
    return plainCopy(this).orWith(other);
  }

  /** `a ^ other`, as a new set. */
  xor(other: BitSet): BitSet {
    wordsOf('xor', this, other);
    return plainCopy(this).xorWith(other);
  }

  /** `~a`, as a new set. */
  not(): BitSet {
    return plainCopy(this).flip();
  }

  /**
   * `a << n`, as a new set of the same size.
   *
   * @param n How many places.
   */
  shiftLeft(n: number): BitSet {
    return around(BitSet, shifted(bitsOf(this), 0 - requireCount('shiftLeft', 'n', n)));
  }

  /**
   * `a >> n`, as a new set of the same size.
   *
   * @param n How many places.
   */
  shiftRight(n: number): BitSet {
    return around(BitSet, shifted(bitsOf(this), requireCount('shiftRight', 'n', n)));
  }

  /**
   * The bits as a numeral, the highest first. Where `radix` is a power of two, leading zeros stay,
   * so by default there is a 0 or a 1 for each bit.
   *
   * @param radix From 2 to 36.
   */
  override toString(radix = 2): string {
    const { size } = this;
    if (radix === 2) return digitsOf(bitsOf(this), requireLength('toString', size, MAX_DIGITS));
    if (!(Number.isInteger(radix) && radix > 2 && radix <= 36))
      throw new RangeError(`toString: radix must be from 2 to 36, not ${describe(radix)}`);
    const bitsPerDigit = Math.log2(radix);
    const numeral = this.toBigInt().toString(radix);
    return Number.isInteger(bitsPerDigit)
      ? numeral.padStart(Math.ceil(size / bitsPerDigit), '0')
      : numeral;
  }

  /** The sum of 2ⁱ over the bits that are set. */
  toBigInt(): bigint {
    return BigInt(`0b0${this.toString()}`);
  }

  /** The position of bit 0. */
  begin(): IndexedReadWriter<boolean> {
    return new BitAccess(bitsOf(this)).iteratorAt(0);
  }

  /** The position after the highest bit. */
  end(): IndexedReadWriter<boolean> {
    return this.begin().advance(this.size);
  }

  /** Gives the bits, from bit 0 up. */
  *[Symbol.iterator](): IterableIterator<boolean> {
    const bits = bitsOf(this);
    for (let i = 0; i < bits.length; i++) yield bitAt(bits, i);
  }

  /** @internal */
  [COPY](copy: Copier): this {
    return twinOf(this, copyOfBits(bitsOf(this)), copy);
  }

  /**
   * Digits take an eighth of the memory of booleans, and `from` reads them too.
   *
   * @internal
   */
  override [SHOWN](): string {
    return this.toString();
  }

  /** @internal */
  get [NAME](): string {
    return 'BitSet';
  }

  /** @internal */
  override [INSPECT](_: number | null, options: PrintOptions): string {
    const { size } = this;
    const shown = shownOf(size, options);
    const rest = shown < size ? `${moreItems(size - shown)} ` : '';
    return `BitSet(${size}) ${rest}${digitsOf(bitsOf(this), shown)}`;
  }

  /**
   * `a & b` on two sets would otherwise work on their digits, read as decimal numbers.
   *
   * @internal
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('a BitSet has no operators; call and, or, xor, shiftLeft or toBigInt');
  }
}

function bitsOf(set: BitSet): Bits {
  void set[EDITED];
  return set[VAULT].state;
}

/** A copy for an operator to change, which has nothing of a subclass. */
const plainCopy = (set: BitSet): BitSet => around(BitSet, copyOfBits(bitsOf(set)));

function requireBitIndex(name: string, { length }: Bits, index: number | undefined): number {
  if (Number.isInteger(index) && index! >= 0 && index! < length) return index!;
  throw new RangeError(`${name}: ${describe(index)} is no index in a BitSet of ${length}`);
}

/** The words of two sets, which must have one size. */
function wordsOf(name: string, set: BitSet, other: BitSet): [Int32Array, Int32Array] {
  if (!(other instanceof BitSet))
    throw new TypeError(`${name}: other must be a BitSet, not ${describe(other)}`);
  if (other.size === set.size) return [bitsOf(set).words, bitsOf(other).words];
  throw new RangeError(
    `${name}: other has ${other.size} bits and this set ${set.size}; give both one size`,
  );
}

function withEveryWord<S extends BitSet>(set: S, word: number): S {
  bitsOf(set).words.fill(word);
  return trimmed(set);
}

/** Ends an edit of whole words. */
function trimmed<S extends BitSet>(set: S): S {
  trim(bitsOf(set));
  set[EDITED] = true;
  return set;
}
