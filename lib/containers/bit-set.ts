import { COPY } from './copier.js';
import { IndexAccess } from '../engine/access.js';
import { IndexedIterator, type IndexedReadWriter, type Kind } from '../engine/indexed-iterator.js';
import { CONTAINERS } from '../engine/lanes.js';
import { equalTo } from '../functional/equality.js';
import { requireCount, requireInteger, requireIterable } from '../iterator/checks.js';
import { describe, INSPECT, NAME } from '../iterator/describe.js';
import { onesOfHalf } from '../numeric/halves.js';
import { SealedContainer } from './container.js';
import { hashOf } from './hashed/hash.js';

/** Bit `i` is bit `i % 32` of word `i / 32`. Those beyond `length` are always 0. */
interface Bits {
  readonly length: number;
  readonly words: Int32Array;
}

const bitAt = ({ words }: Bits, index: number): boolean =>
  (words[index >>> 5] & (1 << index)) !== 0;

function storeBit({ words }: Bits, index: number, value: unknown): void {
  if (value) words[index >>> 5] |= 1 << index;
  else words[index >>> 5] &= ~(1 << index);
}

class BitAccess extends IndexAccess<boolean> {
  constructor(private readonly bits: Bits) {
    super();
  }
  read(index: number): boolean {
    return bitAt(this.bits, index);
  }
  write(index: number, value: boolean): void {
    storeBit(this.bits, index, value);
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

/** A list of indices, or of the digits `'0'` and `'1'`, would otherwise set every bit. */
function requireBit(value: unknown): boolean {
  if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
  throw new TypeError(`BitSet.from: ${describe(value)} is no bit; for an index, call set`);
}

const MAX_SIZE = 2 ** 32;

/**
 * `std::bitset`, with a size that is chosen at run time: a random-access range of booleans. An
 * index outside it is a `RangeError`.
 *
 * @example
 * const sums = new BitSet(8).set(0);
 * for (const coin of [2, 5]) sums.orWith(sums.shiftLeft(coin));
 * [sums.toString(), sums.count(), sums.findNext(2)]; // => ['10100101', 4, 5]
 */
export class BitSet extends SealedContainer<boolean, Bits> {
  /** `size` bits, all 0. */
  constructor(size: number) {
    if (typeof size === 'string' || typeof size === 'bigint')
      throw new TypeError(`BitSet: size must be a number; for bits, write BitSet.from(bits)`);
    if (requireCount('BitSet', 'size', size) > MAX_SIZE)
      throw new RangeError(`BitSet: size must be at most 2³², not ${size}`);
    super({ length: size, words: new Int32Array(Math.ceil(size / 32)) });
  }

  /**
   * From a text of 0 and 1 with the highest bit first, from an integer, or from booleans with bit 0
   * first, as `toJSON` gives them. A smaller `size` keeps the start of a text and the lowest bits of
   * an integer, as in C++.
   */
  static from(bits: string | bigint | number | Iterable<boolean>, size?: number): BitSet {
    if (size !== undefined) requireCount('BitSet.from', 'size', size);
    if (typeof bits === 'number') bits = BigInt(requireInteger('BitSet.from', 'bits', bits));
    if (typeof bits === 'bigint') {
      if (bits < 0 && size === undefined)
        throw new RangeError('BitSet.from: a negative integer needs a size');
      bits = size === 0 ? '' : (size === undefined ? bits : BigInt.asUintN(size, bits)).toString(2);
    }
    if (typeof bits === 'string' && /[^01]/.test(bits))
      throw new RangeError(`BitSet.from: ${describe(bits)} has more than 0 and 1`);
    const values =
      typeof bits === 'string'
        ? Array.from(bits.slice(0, size), (digit) => digit === '1').reverse()
        : Array.from(requireIterable('BitSet.from', 'bits', bits)).slice(0, size);
    const result = new BitSet(size ?? values.length);
    values.forEach((value, index) => result.set(index, requireBit(value)));
    return result;
  }

  /** The number of bits, whether set or not. */
  get size(): number {
    return this.state.length;
  }

  /** Whether bit `index` is set. */
  test(index: number): boolean {
    return bitAt(this.state, this.check('test', index));
  }

  /** Sets bit `index`, or all bits, to `value`. */
  set(index?: number, value = true): this {
    if (index === undefined && arguments.length !== 1) this.state.words.fill(value ? -1 : 0);
    else storeBit(this.state, this.check('set', index!), value);
    return this.trimmed();
  }

  /** Clears bit `index`, or all bits. */
  reset(index?: number): this {
    return this.set(arguments.length > 0 ? this.check('reset', index!) : undefined, false);
  }

  /** Turns bit `index`, or all bits, into the opposite. */
  flip(index?: number): this {
    if (arguments.length > 0)
      return this.set(index, !bitAt(this.state, this.check('flip', index!)));
    const { words } = this.state;
    for (let i = 0; i < words.length; i++) words[i] = ~words[i];
    return this.trimmed();
  }

  /** The number of bits that are set. */
  count(): number {
    const { words } = this.state;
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

  /** Whether `other` has the same size and the same bits. */
  equals(other: BitSet): boolean {
    return (
      other instanceof BitSet &&
      other.size === this.size &&
      equalTo(this.state.words, other.state.words)
    );
  }

  /** The same for bit sets that are equal, so that one can be the key of a `HashMap`. */
  hash(): number {
    return hashOf('hash', this.state.words);
  }

  /** The index of the lowest bit that is set, or `size`. */
  findFirst(): number {
    return this.findNext(-1);
  }

  /** The index of the lowest bit above `index` that is set, or `size`. `index` may be -1. */
  findNext(index: number): number {
    const { length, words } = this.state;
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
    const [ours, theirs] = [this.state.words, this.wordsOf('andWith', other)];
    for (let i = 0; i < ours.length; i++) ours[i] &= theirs[i];
    return this.edited(this);
  }

  /** `a |= other`. */
  orWith(other: BitSet): this {
    const [ours, theirs] = [this.state.words, this.wordsOf('orWith', other)];
    for (let i = 0; i < ours.length; i++) ours[i] |= theirs[i];
    return this.edited(this);
  }

  /** `a ^= other`. */
  xorWith(other: BitSet): this {
    const [ours, theirs] = [this.state.words, this.wordsOf('xorWith', other)];
    for (let i = 0; i < ours.length; i++) ours[i] ^= theirs[i];
    return this.edited(this);
  }

  /** `a & other`, as a new set. */
  and(other: BitSet): BitSet {
    this.wordsOf('and', other);
    return this.clone().andWith(other);
  }

  /** `a | other`, as a new set. */
  or(other: BitSet): BitSet {
    this.wordsOf('or', other);
    return this.clone().orWith(other);
  }

  /** `a ^ other`, as a new set. */
  xor(other: BitSet): BitSet {
    this.wordsOf('xor', other);
    return this.clone().xorWith(other);
  }

  /** `~a`, as a new set. */
  not(): BitSet {
    return this.clone().flip();
  }

  /** `a << n`, as a new set of the same size. */
  shiftLeft(n: number): BitSet {
    return this.shifted(0 - requireCount('shiftLeft', 'n', n));
  }

  /** `a >> n`, as a new set of the same size. */
  shiftRight(n: number): BitSet {
    return this.shifted(requireCount('shiftRight', 'n', n));
  }

  /** An independent set of the same bits. */
  clone(): BitSet {
    const copy = new BitSet(this.size);
    copy.state.words.set(this.state.words);
    return copy;
  }

  /** A 0 or a 1 for each bit, the highest first. */
  override toString(): string {
    const digits = Array.from(this.state.words, (word) =>
      (word >>> 0).toString(2).padStart(32, '0'),
    );
    return digits
      .reverse()
      .join('')
      .slice(32 * digits.length - this.size);
  }

  /** The sum of 2ⁱ over the bits that are set. */
  toBigInt(): bigint {
    return BigInt(`0b0${this.toString()}`);
  }

  /** The position of bit 0. */
  begin(): IndexedReadWriter<boolean> {
    return new BitAccess(this.state).iteratorAt(0);
  }

  /** The position after the highest bit. */
  end(): IndexedReadWriter<boolean> {
    return this.begin().advance(this.size);
  }

  /** Gives the bits, from bit 0 up. */
  *[Symbol.iterator](): IterableIterator<boolean> {
    const bits = this.state;
    for (let i = 0; i < bits.length; i++) yield bitAt(bits, i);
  }

  /** @internal */
  [COPY](): unknown {
    return this.clone();
  }

  /** @internal */
  get [NAME](): string {
    return 'BitSet';
  }

  /** @internal */
  override [INSPECT](): string {
    return `BitSet(${this.size}) ${this.toString()}`;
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

  /** Bit `i` of the result is bit `i + offset` of this set. */
  private shifted(offset: number): BitSet {
    const result = new BitSet(this.size);
    if (Math.abs(offset) >= this.size) return result;
    const [from, to] = [this.state.words, result.state.words];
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
    return result.trimmed();
  }

  private check(name: string, index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.size) return index;
    throw new RangeError(`${name}: ${describe(index)} is no index in a BitSet of ${this.size}`);
  }

  private wordsOf(name: string, other: BitSet): Int32Array {
    if (!(other instanceof BitSet))
      throw new TypeError(`${name}: other must be a BitSet, not ${describe(other)}`);
    if (other.size === this.size) return other.state.words;
    throw new RangeError(
      `${name}: other has ${other.size} bits and this set ${this.size}; give both one size`,
    );
  }

  /** Clears what lies beyond `size` in the last word. */
  private trimmed(): this {
    const { length, words } = this.state;
    if (length & 31) words[words.length - 1] &= ~(-1 << length);
    return this.edited(this);
  }
}
