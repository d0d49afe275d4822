import { expect } from 'chai';
import { invMod, mulMod, powMod } from 'halfopen/numeric';
import { seeded } from '../support/random.js';
import { upTo } from '../support/values.js';

const MAX = Number.MAX_SAFE_INTEGER;
const exactProduct = (a, b, m) => (((BigInt(a) * BigInt(b)) % BigInt(m)) + BigInt(m)) % BigInt(m);

function exactPower(a, e, m) {
  if (e === 0n) return 1n % m;
  const root = exactPower(a, e / 2n, m);
  return exactProduct(root * root, e % 2n ? a : 1, m);
}

function expectProduct(a, b, m) {
  const result = mulMod(a, b, m);
  if (!Object.is(result, Number(exactProduct(a, b, m)))) expect.fail(`${[a, b, m]} gave ${result}`);
}

describe('mulMod and powMod', () => {
  const edges = [0, 1, 26, 27, 30, 31, 32, 52, 53]
    .flatMap((bits) => [2 ** bits - 1, 2 ** bits, 2 ** bits + 1])
    .filter((x) => x <= MAX);

  it('multiply exactly at every edge, with either sign, and never give -0', () => {
    for (const m of edges.filter((x) => x > 0)) {
      const factors = [...edges, m - 1, m - 2, Math.floor(m / 2)].flatMap((x) => [x, -x]);
      for (const a of factors) for (const b of factors) expectProduct(a, b, m);
    }
  });

  it('multiply exactly for moduli of every size, also where m nearly divides the product', () => {
    const random = seeded(1);
    const below = (bound) => Math.floor(random() * bound);
    for (const bits of [...upTo(54), ...upTo(20, () => 53)]) {
      for (const m of upTo(500, () => Math.max(1, 2 ** bits - 1 - below(2 ** bits / 2)))) {
        expectProduct(below(m), below(m), m);
        expectProduct(m - 1 - below(9), m - 1 - below(9), m);
        expectProduct(below(MAX), -below(MAX), m);
      }
    }
  });

  it('raise exactly, and give the type of the modulus', () => {
    for (const m of [1n, 2n, 1_000_000_007n, 2n ** 31n, BigInt(MAX), 2n ** 64n - 59n]) {
      for (const e of [0n, 1n, 2n, 2n ** 32n + 1n, BigInt(MAX), 10n ** 18n, 7n ** 60n]) {
        for (const a of [0, -0, 3, -2, MAX, -(5n ** 40n)]) {
          const expected = exactPower(a, e, m);
          expect(powMod(a, e, m)).to.equal(expected);
          expect(mulMod(a, e, m)).to.equal(exactProduct(a, e, m));
          if (m > MAX) continue;
          expect([powMod(a, e <= MAX ? Number(e) : e, Number(m))]).to.eql([Number(expected)]);
          expectProduct(a, e, Number(m));
        }
      }
    }
  });

  it('name a bad argument', () => {
    for (const [name, fn] of Object.entries({ mulMod, powMod })) {
      for (const m of [0, 0n, -7]) {
        expect(() => fn(2, 3, m)).to.throw(RangeError, `${name}: m must be 1 or more, not ${m}`);
      }
      expect(() => fn(0.5, 3, 7)).to.throw(RangeError, `${name}: a must be a safe integer`);
      expect(() => fn(2, 2 ** 53, 7)).to.throw(RangeError, 'a safe integer or a bigint');
      expect(() => fn(2, 3)).to.throw(TypeError, `${name}: m must be`);
    }
    expect(() => powMod(2, -1, 7)).to.throw(RangeError, 'powMod: e must be 0 or more');
  });
});

describe('invMod', () => {
  const gcd = (a, b) => (b ? gcd(b, a % b) : a < 0 ? -a : a);

  function expectInverse(a, m) {
    for (const modulus of [m, BigInt(m)]) {
      const invert = () => invMod(a, modulus);
      if (gcd(BigInt(a), BigInt(m)) !== 1n) expect(invert).to.throw(RangeError, 'has no inverse');
      else {
        const x = invert();
        expect([typeof x, x >= 0 && x < m && !Object.is(x, -0)]).to.eql([typeof modulus, true]);
        expect(exactProduct(a, x, m)).to.equal(1n % BigInt(m));
      }
    }
  }

  it('inverts exactly what has no factor in common with the modulus', () => {
    for (let m = 1; m <= 20; m++) for (let a = -m; a <= m; a++) expectInverse(a, m);
    const random = seeded(2);
    for (const m of [1e9 + 7, 2 ** 32, MAX - 1, MAX, 2n ** 64n, 2n ** 127n - 1n]) {
      const some = upTo(100, () => Math.floor(random() * MAX));
      for (const a of [1, 2, 3, -1, MAX - 2, 3n ** 99n, ...some]) expectInverse(a, m);
    }
  });

  it('refuses what is no integer or no modulus', () => {
    expect(() => invMod(0.5, 7)).to.throw(RangeError, 'invMod: a must be');
    expect(() => invMod(1, 0)).to.throw(RangeError, 'invMod: m must be 1 or more');
  });
});
