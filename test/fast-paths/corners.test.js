// Each shortcut for arrays and built-in callbacks, against the general path.
import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import { begin, by, end, greater, less, subrange } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { counted, restrict } from 'halfopen/testing';
import { ascending, BOOM, dice, failingAt, upTo } from '../support/values.js';
import { kinds } from './inputs.js';

describe('fast paths', () => {
  describe('a search beyond the cache', () => {
    const n = 2 ** 17 + 77;
    const shapes = {
      even: (i) => i,
      random: (i, roll) => roll(n),
      skewed: (i, roll) => 1.001 ** roll(n),
      steps: (i) => Math.floor(i / 700),
      'infinite and NaN at the ends': (i) => (i < 300 ? -Infinity : i > n - 300 ? NaN : i / 3),
    };
    for (const [name, shape] of Object.entries(shapes)) {
      it(`finds what bisection finds: ${name}`, () => {
        const roll = dice(1);
        const rising = Float64Array.from(upTo(n, (i) => shape(i, roll))).sort();
        const present = [0, 1, n - 1, ...upTo(400, () => roll(n))].map((i) => rising[i]);
        const wanted = [NaN, Infinity, -Infinity, -1, ...present.flatMap((x) => [x, x + 0.25])];
        for (const [xs, order] of [
          [rising, less],
          [rising.toReversed(), greater],
          [[...rising, ...upTo(300, () => undefined)], less],
        ]) {
          for (const range of [xs, subrange(begin(xs).advance(9), end(xs).advance(-9))]) {
            const bounds = (comp) =>
              wanted.map((x) => ranges.equalRange(range, x, comp).map((it) => it.index));
            deepStrictEqual(
              bounds(order),
              bounds((a, b) => order(a, b)),
            );
          }
        }
      });
    }
  });

  for (const name of Object.keys(kinds)) {
    it(`finds what ${name} holds, of either sign`, () => {
      const { make, element } = kinds[name];
      const xs = make([3, 0, -1, -1.5, -128, -32768].map(element));
      for (const value of xs) {
        expect(ranges.find(xs, value).index).to.equal([...xs].indexOf(value));
        expect(ranges.contains(xs, value)).to.equal(true);
      }
    });
  }

  it('sorts strings by their first units as by comparing them', () => {
    const unit = fc.constantFrom('\0', 'a', 'b', '\x7f', '\x80', '語', '\ud83d', '\uffff');
    const words = fc.array(fc.string({ unit, maxLength: 7 }), { minLength: 256, maxLength: 300 });
    const prefix = fc.constantFrom('', 'a', 'https://example.org/');
    const property = fc.property(words, prefix, (ends, start) => {
      const input = ends.map((text) => start + text);
      for (const order of [less, greater]) {
        const general = (a, b) => (order(a.text, b.text) ? -1 : +order(b.text, a.text));
        const tagged = input.map((text, tag) => ({ text, tag }));
        const expected = tagged.toSorted(general);
        const plain = [...input];
        ranges.stableSort(
          tagged,
          by((x) => x.text, order),
        );
        ranges.sort(plain, order);
        deepStrictEqual([tagged, plain], [expected, expected.map((x) => x.text)]);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('loses nothing to a throw while a merge gallops', () => {
    const input = [...upTo(200, (i) => i + 70 * Math.floor(i / 70)), ...upTo(200, (i) => i + 70)];
    const all = counted((a, b) => a - b);
    ranges.sorted(input, all);
    for (let k = 395; k < all.calls; k++) {
      const xs = [...input];
      expect(() =>
        ranges.stableSort(
          xs,
          failingAt(k, (a, b) => a - b),
        ),
      ).to.throw(BOOM);
      deepStrictEqual(ascending(xs), ascending(input));
    }
  });

  it('finds with indexOf what the loop finds', () => {
    const holey = Object.assign([1, -0, NaN, 'a', null, 1n], { 7: 2 });
    for (const xs of [
      holey,
      Float64Array.of(1, -0, NaN, 2),
      BigInt64Array.of(1n, 2n),
      Buffer.of(0, 1, 97, 2),
    ]) {
      for (const value of [0, 1, 2, 1n, NaN, undefined, null, 'a', '1', 9, 257, 1.5]) {
        for (const range of [xs, subrange(begin(xs).next(), end(xs))]) {
          const general = restrict(range, 'randomAccess');
          expect(begin(range).distance(ranges.find(range, value))).to.equal(
            begin(general).distance(ranges.find(general, value)),
          );
        }
      }
    }
  });

  it('never calls the constructor of a subclass', () => {
    for (const Base of [Float64Array, BigInt64Array]) {
      class Image extends Base {
        constructor(width, height) {
          super(width * height);
        }
      }
      const values = upTo(200, Base === BigInt64Array ? BigInt : Number);
      const image = new Image(20, 10);
      ranges.copy(Base.from(values), begin(image));
      const inner = subrange(begin(image).advance(10), end(image).advance(-10));
      ranges.reverse(inner);
      expect([image[9], image[10]]).to.eql([values[9], values[189]]);
      ranges.sort(image);
      const part = new Base(200);
      ranges.copy(inner, begin(part));
      expect([...part]).to.eql([...values.slice(10, 190), ...new Base(20)]);
    }
  });

  it('reverses a long range and nothing beside it', () => {
    for (const kind of [Array, Float64Array, Buffer]) {
      for (const margin of [0, 3]) {
        const xs = kind.from(upTo(100));
        ranges.reverse(subrange(begin(xs).advance(margin), end(xs).advance(-margin)));
        expect([...xs]).to.eql(upTo(100, (i) => (i < margin || i >= 100 - margin ? i : 99 - i)));
      }
    }
  });
});
