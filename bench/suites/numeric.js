// Engines, distributions, arithmetic and `sprintf`. pure-rand has the fastest Mersenne Twister of
// these: mersenne-twister, mersennetwister, mersenne, mtwist, random-js, pure-rand,
// @dsibilly/mersenne-twister and @stdlib/random-base-mt19937.
import {
  Mt19937,
  Mt19937_64,
  mulMod,
  normalDistribution,
  powMod,
  sprintf,
  uniformIntDistribution,
  uniformRealDistribution,
} from 'halfopen/numeric';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { doubles } from '../inputs.js';

const PRIMES = { '10⁹ + 7': 1e9 + 7, '2⁵³ - 111': 2 ** 53 - 111 };
const residues = (size, m) => doubles(size).map((fraction) => Math.floor(fraction * m));

/** A program uses both engines, several distributions and moduli of any size. */
export function warmUp() {
  const distributions = [
    uniformIntDistribution(0, 9),
    uniformIntDistribution(0, 1e12),
    uniformIntDistribution(0n, 10n ** 18n),
    uniformRealDistribution(),
    normalDistribution(),
  ];
  for (const g of [new Mt19937(), new Mt19937_64()]) {
    for (const draw of distributions) for (let i = 0; i < 20_000; i++) draw(g);
  }
  for (const m of [97, ...Object.values(PRIMES), 2n ** 61n - 1n]) {
    for (let i = 0; i < 20_000; i++) powMod(mulMod(i, -i, m), i, m);
  }
}

/** The sides use an engine in different ways, so only their means agree. */
function distributionRow(work, Engine, distribution, peerDraw) {
  const count = 2e6;
  return {
    work: `${work} on \`${Engine.name}\`, 2M values`,
    input: () => 1,
    digest: (mean) => mean.toFixed(1),
    ours(seed) {
      const g = new Engine(seed);
      let sum = 0;
      for (let i = 0; i < count; i++) sum += distribution(g);
      return sum / count;
    },
    peers: [
      {
        name: 'pure-rand, 32 bits',
        run(seed) {
          const g = mersenne(seed);
          let sum = 0;
          for (let i = 0; i < count; i++) sum += peerDraw(g);
          return sum / count;
        },
      },
    ],
  };
}

const mulModRow = ([title, m]) => ({
  work: `\`mulMod\`, 1M products modulo ${title}`,
  input: () => residues(1e6 + 1, m),
  ours(xs) {
    let sum = 0;
    for (let i = 1; i < xs.length; i++) sum += mulMod(xs[i - 1], xs[i], m);
    return sum;
  },
  peers: [
    {
      name: 'the `BigInt` expression',
      target: 2,
      run(xs) {
        const modulus = BigInt(m);
        let sum = 0;
        for (let i = 1; i < xs.length; i++)
          sum += Number((BigInt(xs[i - 1]) * BigInt(xs[i])) % modulus);
        return sum;
      },
    },
  ],
});

function bigPower(base, exponent, modulus) {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n) {
    if (exponent & 1n) result = (result * base) % modulus;
    base = (base * base) % modulus;
  }
  return result;
}

const powModRow = ([title, m]) => ({
  work: `\`powMod\`, 20k inverses modulo ${title}`,
  input: () => residues(20_000, m),
  ours: (xs) => xs.map((x) => powMod(x, m - 2, m)),
  peers: [
    {
      name: 'a `BigInt` loop',
      run: (xs) => xs.map((x) => Number(bigPower(BigInt(x), BigInt(m - 2), BigInt(m)))),
    },
  ],
});

const sprintfRow = {
  work: '`sprintf` of `%.6f`, 1M doubles',
  input: () => doubles(1e6).map((x) => 1000 * x),
  ours: (xs) => xs.reduce((units, x) => units + sprintf('%.6f', x).length, 0),
  peers: [
    {
      name: '`toFixed`',
      run: (xs) => xs.reduce((units, x) => units + x.toFixed(6).length, 0),
    },
  ],
};

const FACTOR = 0x9e3779b97f4a7c15n;

/** The ways to port `h[i] = h[i - 1] * FACTOR + x[i]` on `unsigned long long`. */
const wrappingRow = {
  work: '64 bits in a `BigUint64Array`, 1M products and sums',
  input() {
    const numbers = Uint32Array.from({ length: 1e6 }, (_, i) => i % 26);
    return { numbers, x: BigUint64Array.from(numbers, BigInt) };
  },
  digest: (h) => BigInt.asUintN(32, BigInt(h)),
  ours({ x }) {
    const h = new BigUint64Array(x.length);
    for (let i = 1; i < x.length; i++) h[i] = h[i - 1] * FACTOR + x[i];
    return h.at(-1);
  },
  peers: [
    {
      name: '32 bits, with `Math.imul`',
      run({ numbers }) {
        const h = new Uint32Array(numbers.length);
        for (let i = 1; i < h.length; i++) h[i] = Math.imul(h[i - 1], 0x7f4a7c15) + numbers[i];
        return h.at(-1);
      },
    },
    {
      name: 'a variable, and `BigInt.asUintN`',
      run({ x }) {
        let h = 0n;
        for (let i = 1; i < x.length; i++) h = BigInt.asUintN(64, h * FACTOR + x[i]);
        return h;
      },
    },
    {
      name: 'an array, and `BigInt.asUintN`',
      run({ x }) {
        const h = [0n];
        for (let i = 1; i < x.length; i++) h[i] = BigInt.asUintN(64, h[i - 1] * FACTOR + x[i]);
        return h.at(-1);
      },
    },
    {
      name: 'a variable, and `% 2n ** 64n`',
      run({ x }) {
        let h = 0n;
        for (let i = 1; i < x.length; i++) h = (h * FACTOR + x[i]) % 2n ** 64n;
        return h;
      },
    },
  ],
};

export const rows = [
  {
    work: '`Mt19937#next`, 10M values',
    input: () => 1,
    ours(seed) {
      const g = new Mt19937(seed);
      let mix = 0;
      for (let i = 0; i < 1e7; i++) mix ^= g.next();
      return mix;
    },
    peers: [
      {
        name: 'pure-rand',
        target: 1,
        run(seed) {
          const g = mersenne(seed);
          let mix = 0;
          for (let i = 0; i < 1e7; i++) mix ^= g.next();
          return mix;
        },
      },
    ],
  },
  ...[Mt19937, Mt19937_64].flatMap((Engine) => [
    distributionRow('a die', Engine, uniformIntDistribution(1, 6), (g) => uniformInt(g, 1, 6)),
    distributionRow('`uniformRealDistribution`', Engine, uniformRealDistribution(), uniformFloat64),
  ]),
  ...Object.entries(PRIMES).map(mulModRow),
  ...Object.entries(PRIMES).map(powModRow),
  wrappingRow,
  sprintfRow,
];
