import { BELOW } from '../functional/random.js';
import { productHigh, productLow, TWO_32 } from './halves.js';
import { MersenneTwister, RING_MASK, STATE } from './mersenne-twister.js';

/** How far ahead lies the third word that goes into a new one. */
const SHIFT = 397;

function temper(word: number): number {
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
}

/**
 * `std::mt19937`: the Mersenne Twister of 32 bits. Its values can be predicted, so keep it away
 * from secrets.
 *
 * @example
 * const g = new Mt19937(42);
 * [g.next(), g.next() % 100]; // => [1608637542, 67]
 */
export class Mt19937 extends MersenneTwister {
  /** @param seed Any integer, 5489 by default. As in C++, it is taken modulo 2³². */
  constructor(seed?: number | bigint) {
    super('Mt19937', 32);
    this.seed(seed);
  }

  /** The next value, from 0 to 2³² - 1: C++'s `g()`. */
  next(): number {
    return this.step() >>> 0;
  }

  /** Gives the value with its top bit as a sign, which V8 returns without allocating. @internal */
  protected step(): number {
    const { cells } = this;
    const i = this.position++;
    const word = cells[i & RING_MASK];
    const joined = (word & 0x80000000) | (cells[(i + 1) & RING_MASK] & 0x7fffffff);
    const twisted = (joined >>> 1) ^ Math.imul(joined & 1, 0x9908b0df);
    cells[(i + STATE) & RING_MASK] = cells[(i + SHIFT) & RING_MASK] ^ twisted;
    return temper(word);
  }

  /** @internal */
  protected fill(_high: number, word: number): void {
    for (let i = 0; i < STATE; i++) {
      this.cells[i] = word;
      word = (Math.imul(word ^ (word >>> 30), 1812433253) + i + 1) | 0;
    }
  }

  /** @internal */
  protected nextDouble(): number {
    return (this.step() >>> 0) + (this.step() >>> 0) * TWO_32;
  }

  /** @internal */
  [BELOW](bound: number): number {
    if (bound > TWO_32) return this.belowWide(bound);
    for (;;) {
      const value = this.step();
      const low = productLow(value, bound);
      if (low >= bound || low >= TWO_32 % bound) return productHigh(value, bound);
    }
  }

  private belowWide(bound: number): number {
    for (;;) {
      const drawn = this[BELOW](Math.ceil(bound / TWO_32)) * TWO_32 + this.next();
      if (drawn < bound) return drawn;
    }
  }
}
