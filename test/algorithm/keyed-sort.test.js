// The kernel that sorts by keys, against the built-in sort with the same comparator.
import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import * as h from 'halfopen';
import { Deque } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { counted } from 'halfopen/testing';
import { ascending, BOOM, dice, failingAt, upTo, watched } from '../support/values.js';

const { asLess, by, compare, descending, greater, less, missingFirst } = h;
const ORDERS = [undefined, less, greater, compare, descending, missingFirst];
const around = (...cutoffs) => cutoffs.flatMap((n) => [n - 1, n, n + 1]);

/** The built-in's order. It goes by index, as the built-in puts `undefined` last by itself. */
function expectedIndices(values, comp) {
  const precedes = asLess(comp);
  return upTo(values.length).sort((i, j) =>
    precedes(values[i], values[j]) ? -1 : +precedes(values[j], values[i]),
  );
}

function agrees(values, comp) {
  const indices = expectedIndices(values, comp);
  const expected = indices.map((i) => values[i]);
  deepStrictEqual([...ranges.sortedIndices(values, comp)], indices);
  const stable = [...values];
  ranges.stableSort(stable, comp);
  expect(stable.every((value, i) => Object.is(value, expected[i]))).to.equal(true);
  const unstable = [...values];
  ranges.sort(unstable, comp);
  const precedes = asLess(comp);
  expect(
    unstable.some((value, i) => precedes(value, expected[i]) || precedes(expected[i], value)),
  ).to.equal(false);
}

const nothing = fc.constantFrom(null, undefined);
const orMissing = (arbitrary) =>
  fc.oneof({ arbitrary, weight: 8 }, { arbitrary: nothing, weight: 1 });
const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.double(),
  fc.constantFrom(NaN, -0, 0, Infinity, -Infinity, Number.MIN_VALUE, -Number.MAX_VALUE),
);
const unit = fc.constantFrom('\0', 'a', 'b', '\x7f', '\x80', '語', '\ud83d', '\ude00', '\uffff');
const text = fc.oneof(
  fc.string({ unit, maxLength: 4 }),
  fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 16 }).map((end) => `https://${end}`),
);
const bigint = fc.oneof(
  fc.bigInt(-2n, 2n),
  fc.bigInt(2n ** 70n, 2n ** 70n + 5n),
  fc.bigInt(-(2n ** 1100n), 2n - 2n ** 1100n),
);
const small = fc.integer({ min: 0, max: 2 });
class Version {
  constructor(n) {
    this.n = n;
  }
  compareTo(other) {
    return this.n - other.n;
  }
}
const keyTypes = {
  numbers: number,
  texts: text,
  dates: fc.oneof(small, fc.integer(), fc.constant(NaN)).map((time) => new Date(time)),
  booleans: fc.boolean(),
  bigints: bigint,
  'numbers and bigints': fc.oneof(number, bigint),
  'tuples of unequal length': fc.array(orMissing(fc.oneof(small, fc.constantFrom(NaN, Infinity))), {
    maxLength: 3,
  }),
  'nested tuples': fc.tuple(small, orMissing(fc.array(text, { maxLength: 2 })), small),
  'typed tuples': fc.oneof(
    fc.uint8Array({ max: 1, maxLength: 3 }),
    fc.array(small, { maxLength: 3 }),
  ),
  'objects with an order': small.map((n) => new Version(n)),
};
const listsOf = (element) =>
  fc
    .constantFrom(2, ...around(16, 33, 48, 64, 128, 256), 1025)
    .chain((size) => fc.array(element, { minLength: size, maxLength: size }));

describe('sorting by keys', () => {
  for (const [name, key] of Object.entries(keyTypes)) {
    it(`gives the order of the general path: ${name}`, () => {
      const values = fc.oneof(listsOf(key), listsOf(orMissing(key)));
      fc.assert(fc.property(values, fc.constantFrom(...ORDERS), agrees), { seed: 3, numRuns: 40 });
    });
  }

  it('gives that order for any chain of keys', () => {
    const columns = fc.array(fc.constantFrom(...Object.values(keyTypes), small, small), {
      minLength: 1,
      maxLength: 3,
    });
    const comps = fc.array(
      fc.constantFrom(...ORDERS, (a, b) => less(b, a)),
      { minLength: 3, maxLength: 3 },
    );
    const tables = columns.chain((types) => listsOf(fc.tuple(...types.map(orMissing))));
    const property = fc.property(tables, comps, (rows, [first, ...later]) => {
      const chain = later.reduce(
        (comp, each, i) => comp.thenBy((row) => row[i + 1], each),
        by((row) => row[0], first),
      );
      agrees(rows, chain);
      const boxed = rows.map((row) => ({ row }));
      const indices = expectedIndices(rows, chain);
      deepStrictEqual([...ranges.sortedIndices(boxed, chain, (box) => box.row)], indices);
      deepStrictEqual(
        ranges.largest(rows, 200, chain),
        expectedIndices(rows, (a, b) => chain(b, a))
          .slice(0, 200)
          .map((i) => rows[i]),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('sorts bigints by both their halves', () => {
    const roll = dice(8);
    const halves = [0, 1, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];
    const half = () => BigInt(roll(2) ? halves[roll(5)] : roll(2 ** 32));
    for (const kind of [BigInt64Array, BigUint64Array]) {
      for (const size of [48, 3000]) {
        const some = upTo(3000, () => (half() << 32n) + half());
        const xs = new kind(size).map((_, i) => some[i % 3000]);
        const expected = xs.toSorted();
        ranges.sort(xs);
        deepStrictEqual(xs, expected);
      }
    }
  });

  it('sorts zipped columns as their tuples, also a part of them and a column that is there twice', () => {
    const roll = dice(5);
    for (const comp of ORDERS) {
      const columns = [
        Int32Array.from(upTo(300, () => roll(4))),
        upTo(300, () => (roll(9) ? `${roll(5)}` : null)),
        new Deque(upTo(310, () => roll(50))),
      ];
      const view = h.zipped(...columns, columns[0]);
      const rows = [...view];
      const inner = rows.slice(7, -9);
      ranges.stableSort(h.subrange(view.begin().advance(7), view.end().advance(-9)), comp);
      deepStrictEqual(
        [...view],
        [
          ...rows.slice(0, 7),
          ...expectedIndices(inner, comp).map((i) => inner[i]),
          ...rows.slice(-9),
        ],
      );
      ranges.sort(
        view,
        by((row) => row[2]),
      );
      deepStrictEqual(ranges.sorted(view), ranges.sorted(rows));
      expect(
        ranges.isSorted(
          view,
          by((row) => row[2]),
        ),
      ).to.equal(true);
    }
  });

  it('calls each key and a projection at most once for an element', () => {
    const roll = dice(6);
    const rows = upTo(2000, () => ({
      few: roll(9) ? roll(5) : null,
      word: 'ab'.repeat(roll(9)),
      pair: [roll(2), 'a'.repeat(roll(20))],
    }));
    for (const algorithm of [ranges.sort, ranges.stableSort, ranges.sortedIndices, ranges.sorted]) {
      const keys = ['few', 'word', 'pair', 'word'].map((name) => counted((row) => row[name]));
      const proj = counted((row) => row);
      algorithm(
        [...rows],
        by(keys[0])
          .thenBy(keys[1], descending)
          .thenBy(keys[2])
          .thenBy(keys[3], (a, b) => a < b),
        proj,
      );
      expect([proj.calls, keys[0].calls]).to.eql([2000, 2000]);
      for (const key of keys) expect(key.calls).to.be.within(1, 2000);
    }
  });

  it('leaves the range as it was if a key throws or the keys have no order', () => {
    const input = upTo(500, (i) => (i * 37) % 500);
    for (const algorithm of [ranges.sort, ranges.stableSort]) {
      const xs = [...input];
      expect(() => algorithm(xs, by((x) => x % 3).thenBy(failingAt(400, Number)))).to.throw(BOOM);
      for (const key of [
        (x) => (x === 77 ? 'a' : x),
        (x) => ({ x }),
        (x) => [x % 2, x === 77 ? new Date() : x],
      ])
        expect(() => algorithm(xs, by(key))).to.throw(TypeError, 'no default order');
      expect(xs).to.eql(input);
    }
  });

  describe('on input that could be quadratic or deep', () => {
    const roll = dice(7);
    const crowded = {
      'neighbouring doubles and one far away': (i) => (i ? 1 + roll(50_000) * 2 ** -52 : 1e300),
      'every power of two, of either sign': () => (roll(2) - 0.5) * 2 ** (roll(2040) - 1020),
      'integers that one digit just holds, and infinities': () =>
        [-Infinity, Infinity][roll(200)] ?? roll(8190) - 4000,
      'integers that it just fails to hold': () => roll(8191) - 4000,
      'infinities and one fraction': () => [-Infinity, 0.5, Infinity][roll(3)],
      'a spread that overflows': () => (roll(2001) - 1000) * 1.7e305,
      'subnormal numbers': () => roll(3000) * Number.MIN_VALUE,
      'crowds within crowds': () => upTo(5, (k) => roll(2) * 2 ** (-12 * k)).reduce(h.plus),
      'infinities and one number': () => [-Infinity, 7, Infinity][roll(3)],
      'only infinities': () => [-Infinity, Infinity][roll(2)],
    };
    for (const [name, make] of Object.entries(crowded)) {
      it(name, () => {
        const xs = Float64Array.from(upTo(40_000, make));
        const expected = xs.toSorted();
        deepStrictEqual(
          Float64Array.from(ranges.sortedIndices(xs), (i) => xs[i]),
          expected,
        );
        ranges.sort(xs);
        deepStrictEqual(xs, expected);
      });
    }

    it('a common prefix of 100,000 units, or of 20,000 elements', () => {
      const prefix = 'x'.repeat(100_000);
      agrees(
        upTo(100, () => prefix + roll(30)),
        undefined,
      );
      agrees(
        upTo(300, (i) => `${'x'.repeat(30 * ((i * 7) % 300))}y`),
        greater,
      );
      const tuples = upTo(3, (i) => [...new Array(20_000).fill(0), 3 - i]);
      expect([...ranges.sortedIndices(tuples)]).to.eql([2, 1, 0]);
    });
  });
});

describe('the ordering functions', () => {
  const invalid = new Date(NaN);

  it('descending and missingFirst keep what is missing together at one end', () => {
    expect(ranges.sorted([1, null, NaN, 3, undefined, 2], descending)).to.eql([
      3,
      2,
      1,
      NaN,
      null,
      undefined,
    ]);
    expect(ranges.sorted([3, null, NaN, 1], missingFirst)).to.eql([null, NaN, 1, 3]);
    expect([invalid, new Date(1), new Date(2)].sort(descending)).to.eql([
      new Date(2),
      new Date(1),
      invalid,
    ]);
    expect(ranges.max(['a', null, 'b'], missingFirst)).to.equal('b');
    expect(() => descending(1, 'a')).to.throw(TypeError, 'no default order');
  });

  it('asLess gives a boolean for every style of comparator', () => {
    const styles = [
      undefined,
      compare,
      (a, b) => a - b,
      (a, b) => BigInt(a - b),
      (a, b) => a < b,
      by((x) => -x, greater),
    ];
    for (const precedes of styles.map(asLess))
      expect([precedes(1, 2), precedes(2, 2), precedes(2, 1)]).to.eql([true, false, false]);
    expect(() => asLess(() => {})(1, 2)).to.throw(TypeError, /^asLess: comp must return/);
  });

  it('sorted and sortedIndices take any iterable, and leave it alone', () => {
    const frozen = Object.freeze(['b', 'c', 'a']);
    for (const source of [frozen, 'bca', new Set(frozen), new h.List(frozen)]) {
      expect(ranges.sorted(source)).to.eql(['a', 'b', 'c']);
      expect(ranges.sortedIndices(source)).to.eql(Uint32Array.of(2, 0, 1));
    }
    expect(ranges.sortedIndices([])).to.eql(new Uint32Array());
  });

  it('smallest and largest give the start of a stable sort, in one pass', () => {
    const roll = dice(9);
    const rows = upTo(700, (tag) => ({ tag, key: roll(40) }));
    for (const input of [rows, ranges.sorted(rows, greater, (row) => row.key)]) {
      for (const k of [0, 1, 5, 33, 699, 700, 701, Infinity]) {
        const source = watched(input);
        expect(ranges.smallest(source, k, undefined, (row) => row.key)).to.eql(
          input.toSorted((a, b) => a.key - b.key).slice(0, k),
        );
        expect(source).to.include({ opened: 1, released: 1 });
        expect(ranges.largest(input, k, (a, b) => a.key < b.key)).to.eql(
          input.toSorted((a, b) => b.key - a.key).slice(0, k),
        );
      }
    }
    const numbers = [...upTo(200, () => roll(99)), NaN];
    expect(ranges.largest(numbers, 60, missingFirst)).to.eql(
      ascending(numbers.slice(0, -1)).reverse().slice(0, 60),
    );
    for (const k of [-1, 1.5, undefined])
      expect(() => ranges.smallest([1], k)).to.throw(RangeError, /^smallest: k/);
  });

  it('smallest compares most elements once', () => {
    const roll = dice(1);
    const comp = counted((a, b) => a < b);
    ranges.smallest(
      upTo(50_000, () => roll(1e9)),
      10,
      comp,
    );
    expect(comp.calls).to.be.below(53_000);
  });
});
