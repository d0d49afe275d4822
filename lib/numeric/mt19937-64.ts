// The constants are from Nishimura, "Tables of 64-bit Mersenne Twisters" (2000), as the C++
// standard has them.
import { BELOW } from '../functional/random.js';
import { joinHalves, productHigh, productLow, TWO_32, TWO_64 } from './halves.js';
import { MersenneTwister, RING_MASK, STATE } from './mersenne-twister.js';

/** How many cells ahead lies the third word that goes into a new one. */
const SHIFT = 2 * 156;

/**
 * `std::mt19937_64`: the Mersenne Twister of 64 bits. Its values can be predicted, so keep it away
 * from secrets.
 *
 * @example
 * const g = new Mt19937_64(42);
 * [g.next(), Number(g.next() % 100n)]; // => [13930160852258120406n, 24]
 */
export class Mt19937_64 extends MersenneTwister {
  // The halves of the latest value, with their top bit as a sign.
  private high = 0;
  private low = 0;

  /** @param seed Any integer, 5489 by default. As in C++, it is taken modulo 2⁶⁴. */
  constructor(seed?: number | bigint) {
    super('Mt19937_64', 64);
    this.seed(seed);
  }

  /** The next value, from 0 to 2⁶⁴ - 1: C++'s `g()`. */
  next(): bigint {
    this.step();
    return joinHalves(this.high, this.low);
  }

  /** @internal */
  protected step(): void {
    const { cells } = this;
    const i = this.position;
    this.position = i + 2;
    const high = cells[i & RING_MASK];
    const low = cells[(i + 1) & RING_MASK];
    const joined = (low & 0x80000000) | (cells[(i + 3) & RING_MASK] & 0x7fffffff);
    const twistedHigh = (high >>> 1) ^ Math.imul(joined & 1, 0xb5026f5a);
    const twistedLow = ((joined >>> 1) | (high << 31)) ^ Math.imul(joined & 1, 0xa96619e9);
    cells[(i + STATE) & RING_MASK] = cells[(i + SHIFT) & RING_MASK] ^ twistedHigh;
    cells[(i + STATE + 1) & RING_MASK] = cells[(i + SHIFT + 1) & RING_MASK] ^ twistedLow;
    this.temper(high, low);
  }

  private temper(high: number, low: number): void {
    // value ^= value >> 29 & d
    low ^= ((low >>> 29) | (high << 3)) & 0x55555555;
    high ^= (high >>> 29) & 0x55555555;
    // value ^= value << 17 & b
    high ^= ((high << 17) | (low >>> 15)) & 0x71d67fff;
    low ^= (low << 17) & 0xeda60000;
    // value ^= value << 37 & c
    this.high = high ^= (low << 5) & 0xfff7eee0;
    // value ^= value >> 43
    this.low = low ^ (high >>> 11);
  }

  /** @internal */
  protected fill(high: number, low: number): void {
    for (let i = 0; i < STATE; i += 2) {
      this.cells[i] = high;
      this.cells[i + 1] = low;
      // word = (word ^ word >> 62) * 0x5851f42d4c957f2d + its index
      const mixed = low ^ (high >>> 30);
      low = productLow(mixed, 0x4c957f2d) + i / 2 + 1;
      const carry = productHigh(mixed, 0x4c957f2d) + Math.floor(low / TWO_32);
      high = (Math.imul(high, 0x4c957f2d) + Math.imul(mixed, 0x5851f42d) + carry) | 0;
    }
  }

  /** @internal */
  protected nextDouble(): number {
    this.step();
    return (this.high >>> 0) * TWO_32 + (this.low >>> 0);
  }

  /** @internal */
  [BELOW](bound: number): number {
    // Doubles settle the matter, unless the estimate lies within its error of an integer.
    const estimate = (this.nextDouble() / TWO_64) * bound;
    const whole = Math.floor(estimate);
    const error = bound / 2 ** 52;
    return estimate - whole > error && whole + 1 - estimate > error
      ? whole
      : this.belowExactly(bound);
  }

  private belowExactly(bound: number): number {
    for (; ; this.step()) {
      const product = joinHalves(this.high, this.low) * BigInt(bound);
      if (BigInt.asUintN(64, product) >= TWO_64 % bound) return Number(product >> 64n);
    }
  }
}
