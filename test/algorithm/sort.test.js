import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import fc from 'fast-check';
import { begin, by, compare, end, greater, less, nthElement, sort, stableSort } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { counted } from 'halfopen/testing';
import { whole } from '../support/containers.js';
import { allArrays, ascending, BOOM, dice, failingAt, patterns, upTo } from '../support/values.js';

const filled = (pattern, n, roll = dice(n)) => upTo(n, (i) => pattern(i, n, roll));
const TYPED = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  Buffer,
  class extends Float64Array {},
  runInNewContext('Float64Array'),
];
/** Adding 0 hides the sign of a zero, which an unstable sort is free to put either way. */
const unsigned = (xs) => Array.from(xs, (x) => x + 0);

/** McIlroy's adversary, which settles an element's value only once a comparison needs it. */
function adversary(n) {
  const values = upTo(n, () => n);
  let settled = 0;
  let candidate = 0;
  // Settling three that rise and fall keeps a sort from finding one run and stopping there.
  for (const i of [1, 0, 2]) values[i] = settled++;
  const comp = counted((i, j) => {
    if (values[i] === n && values[j] === n) values[i === candidate ? i : j] = settled++;
    if (values[i] === n) candidate = i;
    else if (values[j] === n) candidate = j;
    return values[i] < values[j];
  });
  return { comp, values, items: Int32Array.from(upTo(n)) };
}

describe('sorting', () => {
  it('orders by value, not by text', () => {
    const sorted = (xs, comp) => (ranges.sort(xs, comp), xs);
    expect(sorted([10, 9, 1])).to.eql([1, 9, 10]);
    expect(
      sorted([
        [10, 2],
        [9, 1],
      ]),
    ).to.eql([
      [9, 1],
      [10, 2],
    ]);
    expect(sorted([3, NaN, 1, undefined, 2])).to.eql([1, 2, 3, NaN, undefined]);
    for (const comp of [(a, b) => a < b, (a, b) => a - b, (a, b) => BigInt(a - b), compare]) {
      expect(sorted([2, 1, 3], comp)).to.eql([1, 2, 3]);
    }
    expect(sorted(['z', 'ä', 'a'], new Intl.Collator('de').compare)).to.eql(['a', 'ä', 'z']);
    expect(
      ranges.isSorted(
        [{ k: 1 }, { k: 1 }],
        by((x) => x.k),
      ),
    ).to.equal(true);
  });

  it('is right on every small input', () => {
    for (const input of upTo(6).flatMap((size) => allArrays(size, size))) {
      const [xs, tagged] = [[...input], input.map((key, tag) => ({ key, tag }))];
      const expected = tagged.toSorted((a, b) => a.key - b.key);
      sort(...whole(xs));
      stableSort(...whole(tagged), (a, b) => a.key < b.key);
      deepStrictEqual([xs, tagged], [ascending(input), expected]);
    }
  });

  it('gives NaN, -0 and infinities the same place on the fast paths as on the general one', () => {
    const odd = fc.constantFrom(
      NaN,
      0,
      -0,
      Infinity,
      -Infinity,
      Number.MAX_VALUE,
      -Number.MAX_VALUE,
      Number.MIN_VALUE,
    );
    const inputs = fc
      .uniqueArray(odd, { maxLength: 3 })
      .chain((few) =>
        fc.array(
          fc.oneof(
            fc.integer({ min: -50, max: 50 }),
            fc.float({ noNaN: true }),
            fc.constantFrom(1, ...few),
          ),
          { minLength: 260, maxLength: 400 },
        ),
      );
    const property = fc.property(inputs, fc.constantFrom(less, greater), (input, order) => {
      const general = (a, b) => (order(a, b) ? -1 : +order(b, a));
      for (const kind of [Array, Float64Array, Float32Array]) {
        const expected = [...kind.from(input)].sort(general);
        for (const comp of [order, by((x) => x, order)]) {
          const [xs, ys] = [kind.from(input), kind.from(input)];
          ranges.sort(xs, comp);
          ranges.stableSort(ys, comp);
          deepStrictEqual([unsigned(xs), [...ys]], [unsigned(expected), expected]);
          const zeros = (values) => [...values].filter((x) => Object.is(x, -0)).length;
          expect(zeros(xs)).to.equal(zeros(expected));
        }
        const zs = kind.from(input);
        ranges.nthElement(zs, 250, order);
        deepStrictEqual(zs[250] + 0, expected[250] + 0);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keeps to a subarray view, and to a subrange of it', () => {
    for (const kind of TYPED) {
      for (const algorithm of [sort, stableSort]) {
        const all = kind.from(filled(patterns.random, 900));
        const expected = [
          ...all.slice(0, 150),
          ...ascending(all.slice(150, 700)),
          ...all.slice(700),
        ];
        const view = all.subarray(100, 800);
        algorithm(begin(view).advance(50), end(view).advance(-100));
        deepStrictEqual([...all], expected);
      }
    }
  });

  it('sorts bigints, and arrays that only start with numbers or with strings', () => {
    const input = filled(patterns.random, 300);
    const big = BigInt64Array.from(input, (x) => BigInt(x) - 2n ** 62n);
    const expected = big.toSorted().reverse();
    ranges.sort(big, greater);
    expect(big).to.eql(expected);
    for (const convert of [Number, (x) => `${x + 1000}`]) {
      const mixed = [...input.map(convert), undefined, convert(5)];
      ranges.sort(mixed);
      expect(mixed).to.eql([...ascending([...input, 5]).map(convert), undefined]);
    }
  });

  it('sorts skewed, crowded and tiny numbers in a part of every kind of array', () => {
    const roll = dice(4);
    const spreads = [
      () => 2 ** (roll(3000) / 100),
      () => (roll(50) ? roll(40) : 2 ** 30),
      () => roll(4) * 2 ** 20 + roll(90),
      () => roll(999) * Number.MIN_VALUE,
      () => [Infinity, -Infinity, NaN][roll(3)],
      () => [Infinity, NaN, 7][roll(3)],
    ];
    for (const kind of [...TYPED, Array]) {
      for (const [i, spread] of spreads.entries()) {
        const xs = kind.from(upTo(1500 + i, spread));
        const expected = Float64Array.from(xs);
        expected.subarray(5, -5).sort();
        sort(begin(xs).advance(5), end(xs).advance(-5));
        deepStrictEqual(Float64Array.from(xs), expected);
      }
    }
  });

  it('is stable by keys that are close, chained or no numbers', () => {
    const roll = dice(4);
    const input = upTo(1000, (tag) => ({
      tag,
      near: tag % 50 ? 1 + roll(9) * 2 ** -52 : 1e9,
      few: roll(5),
      word: `${roll(20)}`,
    }));
    const comparators = [
      by((x) => x.near),
      by((x) => x.near, greater),
      by((x) => x.few).thenBy((x) => x.word, greater),
      by((x) => x.word),
      by(
        (x) => x.few,
        (a, b) => b - a,
      ),
      by((x) => (x.few ? x.few : undefined)),
    ];
    for (const comp of comparators) {
      const xs = [...input];
      ranges.stableSort(xs, comp);
      deepStrictEqual(xs, input.toSorted(comp));
    }
  });

  it('reads a numeric key or projection about once per element', () => {
    for (const algorithm of [ranges.sort, ranges.stableSort]) {
      const key = counted((x) => x.key);
      algorithm(
        filled(patterns.random, 5000).map((key, i) => ({ key: key + i / 5000 })),
        undefined,
        key,
      );
      expect(key.calls).to.be.below(5100);
    }
  });

  it('loses nothing to a key that throws, or to values with no order', () => {
    const input = filled(patterns['few values'], 300).map((x, i) => x * 1000 + i);
    for (const algorithm of [ranges.sort, ranges.stableSort]) {
      for (const k of [0, 150, 320, 500]) {
        const xs = [...input];
        // The two keys share one count of calls, as each is read only once for an element.
        const read = failingAt(k, (key, x) => key(x));
        const comp = by((x) => read(Math.floor, x / 1000)).thenBy((x) => read(Number, -x));
        expect(() => algorithm(xs, comp)).to.throw(BOOM);
        expect(ascending(xs)).to.eql(ascending(input));
      }
      const mixed = [...input, '7', 8];
      expect(() => algorithm(mixed)).to.throw(TypeError, 'pass a comparator');
      expect(ascending(mixed)).to.eql(ascending([...input, '7', 8]));
    }
  });

  it('lets a comparator or a key sort too', () => {
    const median = (xs) => (ranges.sort((xs = [...xs])), xs[50]);
    const input = upTo(300, (i) => filled(patterns.random, 100, dice(i + 1)));
    for (const algorithm of [ranges.sort, ranges.stableSort]) {
      const xs = [...input];
      algorithm(xs, by(median));
      expect(xs.map(median)).to.eql(ascending(input.map(median)));
    }
  });

  describe('comparisons', () => {
    const n = 100_000;
    const callsOf = (algorithm, xs) => {
      const comp = counted((a, b) => a < b);
      algorithm(xs, comp);
      expect(ranges.isSorted(xs)).to.equal(true);
      return comp.calls;
    };

    for (const name of ['sorted', 'reversed', 'all equal']) {
      it(`are linear on ${name} input`, () => {
        for (const algorithm of [ranges.sort, ranges.stableSort]) {
          expect(callsOf(algorithm, filled(patterns[name], n))).to.be.at.most(n + 1);
        }
      });
    }

    it('are linear in sort on few values, and in stableSort on few runs', () => {
      const few = filled(patterns['few values'], n);
      expect(callsOf(ranges.sort, Int32Array.from(few))).to.be.below(6 * n);
      expect(callsOf(ranges.sort, few)).to.be.below(8 * n);
      expect(
        callsOf(
          ranges.stableSort,
          upTo(n, (i) => i % (n / 4)),
        ),
      ).to.be.below(3.1 * n);
    });

    it('are about n log₂ n in sort on waves that keep step with its samples', () => {
      const size = 4096;
      for (const period of upTo(8, (i) => size >> (i + 1))) {
        for (const wave of [(i) => i % period, (i) => Math.abs((i % period) - period / 2)]) {
          const calls = callsOf(ranges.sort, Int32Array.from(upTo(size, wave)));
          expect(calls / (size * Math.log2(size))).to.be.below(1.3);
        }
      }
    });

    it('stay O(n log n) in sort against an adversary', () => {
      const size = 20_000;
      const { comp, values, items } = adversary(size);
      ranges.sort(items, comp);
      expect(ranges.isSorted(items, undefined, (i) => values[i])).to.equal(true);
      expect(comp.calls / (size * Math.log2(size))).to.be.within(1.2, 3);
      ranges.sort(values);
      expect(ranges.isSorted(values)).to.equal(true);
    });

    it('stay O(n log n) in stableSort against an adversary', () => {
      const size = 20_000;
      const { comp, values, items } = adversary(size);
      // Settling a pair that falls at each step keeps it from finding runs.
      for (let i = 4; i < size; i += 16) [values[i], values[i + 1]] = [-i, -i - 1];
      ranges.stableSort(items, comp);
      expect(ranges.isSorted(items, undefined, (i) => values[i])).to.equal(true);
      expect(comp.calls / (size * Math.log2(size))).to.be.within(1, 3);
    });

    it('stay O(n) in nthElement against an adversary', () => {
      for (const size of [1000, 64_000]) {
        for (const nth of [size >> 1, size - 1]) {
          const { comp, values, items } = adversary(size);
          ranges.nthElement(items, nth, comp);
          expect(values[items[nth]]).to.equal(ascending(values)[nth]);
          expect(comp.calls / size).to.be.within(4, 20);
        }
      }
    });
  });

  it('ends with all its elements if a comparator puts each pivot before everything', () => {
    const select = (xs, comp) => ranges.nthElement(xs, xs.length - 1, comp);
    for (const rearrange of [select, ranges.sort]) {
      for (const size of upTo(100, (i) => i + 1)) {
        const xs = upTo(size);
        let pivot;
        let calls = 0;
        rearrange(xs, (a, b) => {
          if (++calls > 100 * size) throw BOOM;
          if (a === pivot) return true;
          pivot = b;
          return false;
        });
        expect(ascending(xs)).to.eql(upTo(size));
      }
    }
  });

  it('selects among NaN, and refuses an nth outside the range', () => {
    const withNaN = [7, NaN, NaN];
    ranges.nthElement(withNaN, 1);
    expect(withNaN).to.eql([7, NaN, NaN]);
    const xs = [3, 1, 2];
    for (const nth of [-1, 9, 1.5, NaN]) {
      expect(() => ranges.nthElement(xs, nth)).to.throw(RangeError);
      expect(() => nthElement(begin(xs), begin(xs).advance(nth), end(xs))).to.throw(RangeError);
    }
    ranges.nthElement(xs, 3);
    expect(xs).to.eql([3, 1, 2]);
  });
});
