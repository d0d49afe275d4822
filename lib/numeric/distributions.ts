// The standard leaves each method open. These use an engine's values as libstdc++ does.
import { BELOW, BELOW_BIG, FRACTION, isEngine, type RandomEngine } from '../functional/random.js';
import { requireIterable } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { type Integer, refusal, requireExact, requireFinite } from './checks.js';

/**
 * Draws one value from an engine.
 *
 * @param engine An engine, such as an `Mt19937`, which is advanced.
 */
export type Distribution<T> = (engine: RandomEngine) => T;

function checked(name: string, engine: RandomEngine): RandomEngine {
  if (isEngine(engine)) return engine;
  throw new TypeError(
    `${name}: engine must be an Mt19937 or an Mt19937_64, not ${describe(engine)}`,
  );
}

/**
 * Integers from `a` to `b`, both included, each as likely as the others. They are bigints if
 * either bound is one. The C++ type makes no difference: `<int>` and `<long long>` draw alike.
 *
 * @param a The least value.
 * @param b The greatest value.
 * @example
 * const g = new Mt19937(42);
 * const die = uniformIntDistribution(1, 6);
 * [die(g), die(g), die(g)]; // => [3, 5, 6]
 */
export function uniformIntDistribution(a: number, b: number): Distribution<number>;
/** Bigints from `a` to `b`, both included, as `a` is a bigint. */
export function uniformIntDistribution(a: bigint, b: number | bigint): Distribution<bigint>;
/** Bigints from `a` to `b`, both included, as `b` is a bigint. */
export function uniformIntDistribution(a: number | bigint, b: bigint): Distribution<bigint>;
export function uniformIntDistribution(a: Integer, b: Integer): Distribution<Integer> {
  const name = 'uniformIntDistribution';
  if (requireExact(name, 'a', a) > requireExact(name, 'b', b)) {
    throw refusal(name, 'b', `at least a, which is ${a}`, b);
  }
  if (typeof a === 'bigint' || typeof b === 'bigint')
    return uniformBigints(name, BigInt(a), BigInt(b));
  const count = b - a + 1;
  if (Number.isSafeInteger(count)) return (engine) => a + checked(name, engine)[BELOW](count);
  const wide = uniformBigints(name, BigInt(a), BigInt(b));
  return (engine) => Number(wide(engine));
}

function uniformBigints(name: string, a: bigint, b: bigint): Distribution<bigint> {
  const count = b - a + 1n;
  const rounded = Number(count);
  return Number.isSafeInteger(rounded)
    ? (engine) => a + BigInt(checked(name, engine)[BELOW](rounded))
    : (engine) => a + checked(name, engine)[BELOW_BIG](count);
}

/**
 * Doubles spread evenly over `[a, b)`. As in C++, rounding can give `b` itself, and does so often
 * only if few doubles lie between the two.
 *
 * @param a The lower bound, which is included.
 * @param b The upper bound, which is left out.
 * @example
 * uniformRealDistribution(0, 10)(new Mt19937(42)).toFixed(6); // => '7.965430'
 */
export function uniformRealDistribution(a: number = 0, b: number = 1): Distribution<number> {
  const name = 'uniformRealDistribution';
  if (requireFinite(name, 'a', a) > requireFinite(name, 'b', b)) {
    throw refusal(name, 'b', `at least a, which is ${a}`, b);
  }
  const length = requireFinite(name, 'b - a', b - a);
  return (engine) => checked(name, engine)[FRACTION]() * length + a;
}

/**
 * `true` with the probability `p`, and otherwise `false`.
 *
 * @param p A probability, from 0 to 1.
 * @example
 * const g = new Mt19937(42);
 * const coin = bernoulliDistribution();
 * [coin(g), coin(g)]; // => [false, true]
 */
export function bernoulliDistribution(p: number = 0.5): Distribution<boolean> {
  const name = 'bernoulliDistribution';
  if (requireFinite(name, 'p', p) < 0 || p > 1) throw refusal(name, 'p', 'from 0 to 1', p);
  return (engine) => checked(name, engine)[FRACTION]() < p;
}

/**
 * Doubles on a bell curve, by the polar method of Marsaglia and Bray. That makes two values at a
 * time, so every second call leaves the engine alone. The last digits may differ from libstdc++'s,
 * as `Math.log` may round another way.
 *
 * @param mean The centre of the curve.
 * @param stddev Its standard deviation.
 * @example
 * normalDistribution(100, 15)(new Mt19937(42)).toFixed(6); // => '91.746483'
 */
export function normalDistribution(mean: number = 0, stddev: number = 1): Distribution<number> {
  const name = 'normalDistribution';
  requireFinite(name, 'mean', mean);
  if (requireFinite(name, 'stddev', stddev) <= 0) throw refusal(name, 'stddev', 'above 0', stddev);
  let spare: number | undefined;
  return (engine) => {
    checked(name, engine);
    let value = spare;
    spare = undefined;
    while (value === undefined) {
      const x = 2 * engine[FRACTION]() - 1;
      const y = 2 * engine[FRACTION]() - 1;
      const square = x * x + y * y;
      if (square > 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      spare = x * scale;
      value = y * scale;
    }
    return value * stddev + mean;
  };
}

/**
 * Indices into `weights`, each as likely as its share of their sum. With one weight or none, it
 * gives 0 and leaves the engine alone.
 *
 * @param weights One for each index. None may be negative.
 * @complexity O(n) to make, and O(log n) a value.
 * @example
 * const g = new Mt19937(42);
 * const pick = discreteDistribution([1, 0, 3]);
 * [pick(g), pick(g), pick(g)]; // => [2, 0, 2]
 */
export function discreteDistribution(weights: Iterable<number>): Distribution<number> {
  const name = 'discreteDistribution';
  const ends = cumulativeShares(name, [...requireIterable(name, 'weights', weights)]);
  return (engine) => {
    checked(name, engine);
    if (ends.length < 2) return 0;
    const fraction = engine[FRACTION]();
    // A lower bound that never reads the last end, which rounding may have left below 1.
    let first = 0;
    for (let count = ends.length; count > 1; count -= count >> 1) {
      first += (count >> 1) * Number(ends[first + (count >> 1) - 1] < fraction);
    }
    return first;
  };
}

function cumulativeShares(name: string, weights: number[]): number[] {
  let sum = 0;
  for (const [i, weight] of weights.entries()) {
    if (Number.isFinite(weight) && weight >= 0) sum += weight;
    else throw refusal(name, `weights[${i}]`, 'a finite number of 0 or more', weight);
  }
  if (sum === Infinity || (sum === 0 && weights.length > 0)) {
    throw refusal(name, 'the sum of the weights', 'finite and above 0', sum);
  }
  let end = 0;
  return weights.map((weight) => (end += weight / sum));
}
