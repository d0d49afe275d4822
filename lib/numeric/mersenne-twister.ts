// What the two engines share. The generator is that of Matsumoto and Nishimura, "Mersenne Twister"
// (1998), with the seeding and the constants of the C++ standard, [rand.eng.mers].
//
// An engine walks along a sequence of words. Each step gives one word, tempered, and computes the
// one that lies a state's length ahead. Under V8 that is faster than renewing the state in one go.
import { BELOW, BELOW_BIG, BITS, FRACTION, type RandomEngine } from '../functional/random.js';
import { requireCount } from '../iterator/checks.js';
import { Printable } from '../iterator/printable.js';
import { type Integer, requireExact } from './checks.js';
import { readState, writeState } from './engine-text.js';
import { splitHalves, TWO_64 } from './halves.js';

/** Either state fills this many cells of 32 bits. A word of 64 takes two, the high half first. */
export const STATE = 624;
/** The sequence is kept in a ring, which has room for a state's length both ahead and behind. */
export const RING_MASK = 2047;

export abstract class MersenneTwister extends Printable implements RandomEngine {
  /** @hidden */
  readonly [BITS]: 32 | 64;
  /** @internal */
  protected readonly cells = new Int32Array(RING_MASK + 1);
  /** How many cells of the sequence have been used. @internal */
  protected position = 0;

  protected constructor(
    private readonly name: string,
    bits: 32 | 64,
  ) {
    super();
    this[BITS] = bits;
  }

  /**
   * Reads the text that `String(engine)` or libstdc++'s `operator<<` wrote.
   *
   * @param text The words of the state and the index, with white space between them.
   * @throws SyntaxError if it is cut short or malformed, and RangeError if its numbers are no state.
   * @example
   * const g = new Mt19937(42);
   * Mt19937.from(String(g)).next(); // => g.next()
   */
  static from<Engine extends RandomEngine>(this: new () => Engine, text: string): Engine;
  static from(this: new () => MersenneTwister, text: string): MersenneTwister {
    const engine = new this();
    const state = engine.cells.subarray(0, STATE);
    engine.startAt(readState(`${engine.name}.from`, engine[BITS], state, text));
    return engine;
  }

  abstract next(): Integer;

  /** Fills the first state from the halves of a seed. @internal */
  protected abstract fill(high: number, low: number): void;

  /** Moves on by one word. @internal */
  protected abstract step(): void;

  /** The next 64 bits, rounded to a double. @internal */
  protected abstract nextDouble(): number;

  /** @internal */
  abstract [BELOW](bound: number): number;

  /**
   * Starts again as a new engine would.
   *
   * @param seed Any integer.
   */
  seed(seed: number | bigint = 5489): void {
    this.fill(...splitHalves(BigInt(requireExact(this.name, 'seed', seed))));
    this.startAt(STATE); // the seeded words are not given out themselves
  }

  /**
   * Skips `n` values, in O(n) time.
   *
   * @param n How many values.
   */
  discard(n: number): void {
    for (requireCount('discard', 'n', n); n > 0; n--) this.step();
  }

  /** An independent engine that will give the same values. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    copy.cells.set(this.cells);
    copy.position = this.position;
    return copy;
  }

  /**
   * Whether `other` is an engine of the same kind in the same state.
   *
   * @param other Any value.
   */
  equals(other: unknown): boolean {
    return other instanceof MersenneTwister && String(other) === String(this);
  }

  /** The state, as libstdc++'s `operator<<` writes it. `from` reads it back. */
  override toString(): string {
    // libstdc++ does renew its state in one go, and only when it needs the next word.
    const used = ((this.position - 1) % STATE) + 1;
    const first = this.position - used;
    const state = new Int32Array(STATE).map((_, i) => this.cells[(first + i) & RING_MASK]);
    return writeState(this[BITS], state, used);
  }

  /** The same text as {@link toString}. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('an engine is no number; for g() % n, write g.next() % n');
  }

  private startAt(position: number): void {
    for (this.position = 0; this.position < position;) this.step();
  }

  /** `generate_canonical`. Rounding can reach 1, which is drawn again. @internal */
  [FRACTION](): number {
    for (;;) {
      const fraction = this.nextDouble() / TWO_64;
      if (fraction < 1) return fraction;
    }
  }

  /**
   * Lemire, "Fast Random Integer Generation in an Interval" (2019): take the high word of
   * `value * bound`, unless the low word shows that this value would favour some results. Each
   * engine's `BELOW` gives the same results faster.
   *
   * @internal
   */
  [BELOW_BIG](bound: bigint): bigint {
    const [bits, values] =
      this[BITS] === 32 ? [32n, 0x1_0000_0000n] : [64n, 0x1_0000_0000_0000_0000n];
    while (bound > values) {
      // One value is too few: draw the high words, and add a low one.
      const drawn = (this[BELOW_BIG](((bound - 1n) >> bits) + 1n) << bits) + BigInt(this.next());
      if (drawn < bound) return drawn;
    }
    for (;;) {
      const product = BigInt(this.next()) * bound;
      const low = BigInt.asUintN(this[BITS], product);
      if (low >= bound || low >= values % bound) return product >> bits;
    }
  }
}
