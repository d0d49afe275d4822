// A short call on a common array skips the long way in. It must not be possible to tell.
import { expect } from 'chai';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { dice, upTo } from '../support/values.js';

const { begin, end, greater, less } = h;
const roll = dice(11);
const among = (...values) => values[roll(values.length)];

const ARRAYS = {
  numbers: (n) => upTo(n, () => among(roll(9), roll(9), 0.5, -0, NaN)),
  'numbers with gaps': (n) => upTo(n, () => among(roll(9), roll(9), null)),
  strings: (n) => upTo(n, () => String(roll(9))),
  pairs: (n) => upTo(n, () => [among(roll(3), NaN), roll(3)]),
  Float64Array: (n) => Float64Array.from(ARRAYS.numbers(n)),
  Int32Array: (n) => Int32Array.from(ARRAYS.numbers(n)),
  Uint8Array: (n) => Uint8Array.from(ARRAYS.numbers(n)),
};
/** Each order, and the same in words that no shortcut knows. */
const ORDERS = [
  [undefined, (a, b) => less(a, b)],
  [greater, (a, b) => less(b, a)],
];
const SIZES = [1, 2, 3, 7, 16, 17, 256, 257];

const inner = (name) => (xs, comp) => h[name](begin(xs).next(), end(xs), comp);
const sought = (name) => (xs, comp) => {
  ranges.stableSort(xs, comp);
  return Array.from(xs, (x) => ranges[name](xs, x, comp).index);
};
const CALLS = [
  ...['min', 'max'].flatMap((name) => [ranges[name], h[name]]),
  ...['nextPermutation', 'prevPermutation'].flatMap((name) => [ranges[name], inner(name)]),
  ...['pushHeap', 'popHeap'].flatMap((name) => [
    ranges[name],
    (xs, comp) => xs.length > 1 && inner(name)(xs, comp),
  ]),
  ...['lowerBound', 'upperBound'].map(sought),
  (xs, comp) => xs.length <= 16 && ranges.sort(xs, comp),
];

describe('a shortcut', () => {
  for (const [kind, make] of Object.entries(ARRAYS)) {
    it(`does what the long way does, with ${kind}`, () => {
      for (const xs of SIZES.map(make)) {
        for (const call of CALLS) {
          for (const orders of ORDERS) {
            const [short, long] = orders.map((comp) => {
              const copy = xs.slice();
              return [call(copy, comp), [...copy]];
            });
            expect(short).to.eql(long);
          }
        }
      }
    });
  }

  it('finds a number among the keys of rows, of which some are missing', () => {
    const keyOf = (row) => row.key;
    for (const size of [0, ...SIZES]) {
      const rows = upTo(size, () => ({ key: among(roll(9), roll(9), NaN, undefined) }));
      ranges.sort(rows, undefined, keyOf);
      for (const key of [-1, 0, 4, 4.5, 9, NaN]) {
        const lower = ranges.lowerBound(rows, key, undefined, keyOf);
        expect(lower.index).to.equal(rows.filter((row) => less(row.key, key)).length);
        expect(lower.distance(end(rows))).to.equal(size - lower.index);
        expect(ranges.upperBound(rows, key, undefined, keyOf).index).to.equal(
          rows.filter((row) => !less(key, row.key)).length,
        );
      }
    }
  });

  it('leaves a bad range to the long way, which refuses it and changes nothing', () => {
    for (const name of ['nextPermutation', 'prevPermutation', 'pushHeap', 'popHeap']) {
      for (const xs of [[1, 2, 3], ['a', 'b', 'c'], Int32Array.of(1, 2, 3)]) {
        const before = [...xs];
        for (const [first, last] of [
          [begin(xs).prev(), end(xs)],
          [begin(xs), end(xs).next()],
          [end(xs), begin(xs)],
          [begin(xs), end(xs.slice())],
        ])
          expect(() => h[name](first, last)).to.throw(RangeError, name);
        expect([...xs]).to.eql(before);
      }
    }
  });
});
