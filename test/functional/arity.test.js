// A key, a comparator and an equality are all functions, and only TypeScript tells them apart.
import { runInThisContext } from 'node:vm';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { by, collated, compare, counting, descending, greater, less, orderBy } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { seq } from 'halfopen/seq';

/** A function as it is written, and as a minifier spells it for new engines and for old ones. */
const spellings = (code) =>
  [
    `var f = ${code}`,
    transformSync(`var f = ${code}`, { minify: true }).code,
    transformSync(`var f = ${code}`, { minify: true, target: 'es2016' }).code,
  ].map((program) => runInThisContext(`(() => { ${program}; return f })()`));

describe('a key in the place of a comparator', () => {
  for (const code of [
    'r=>Math.max(0,...r)',
    '(r) => Math.max(0, ...r)',
    '(r, /* none */) => r[0]',
    '({ k, ...rest }) => k + rest.j',
    '([a, b = 0]) => a + b',
    '({ k = "),", j = /[),]/, i = `(` }) => k + j + i',
    '(r) => r.arguments',
    '(r = {}) => r.k',
    'function (r) { return r.arguments + Math.max(0, ...r); }',
    'function named(r /* , s = 0 */) { return r[0]; }',
    '({ ["k" + String(1, 2)](r) { return r[0]; } }).k1',
    'async r => r',
    'Math.abs',
  ]) {
    it(`is refused: ${code}`, () => {
      for (const key of spellings(code))
        expect(() => ranges.sort([[2], [1]], key), String(key)).to.throw(TypeError, 'by(key)');
    });
  }

  for (const code of [
    '([a], [b] = [0]) => a - b',
    '(a = [0], b = [0]) => a[0] - b[0]',
    '(...pair) => pair[0] - pair[1]',
    '({ 0: a = Number("0") }, { 0: b } = {}) => a - b',
    '(a /* ) */, /* ( */ b = [0]) => a[0] - b[0]',
    '([a, s = ")"], ...rest) => a - rest[0][0] + s.length - 1',
    'function (a) { return a[0] - [...arguments][1][0]; }',
    'function (a) { return a[0] - `${arguments[1]}`; }',
  ]) {
    it(`is not seen in ${code}`, () => {
      for (const comp of spellings(code))
        expect(ranges.sorted([[2], [3], [1]], comp), String(comp)).to.eql([[1], [2], [3]]);
    });
  }
});

describe('a function of two values in the place of a key', () => {
  it('is refused', () => {
    for (const pair of [(a, b) => a === b, (a, b) => a - b]) {
      for (const slip of [
        () => seq([1, 1, 2, 2]).unique(pair).toArray(),
        () => seq([1, 1, 2, 2]).chunkBy(pair).toArray(),
        () => ranges.sorted([2, 1], by(pair)),
        () => ranges.sorted([2, 1], undefined, pair),
        () => ranges.max([2, 1], undefined, pair),
      ])
        expect(slip).to.throw(TypeError, 'compares two');
    }
  });

  it("is refused at once if it is the library's own", () => {
    for (const comp of [less, greater, compare, descending, collated('en'), by(String)]) {
      for (const slip of [
        () => seq(['a', 'b']).unique(comp),
        () => seq(['a', 'b']).chunkBy(comp),
        () => by(comp),
        () => by(String).thenBy(comp),
        () => orderBy([{ key: comp }]),
      ])
        expect(slip).to.throw(TypeError, 'compares two');
    }
  });

  it('may be a key with an option', () => {
    const isLong = (word, limit) => word.length > (limit ?? 1);
    expect(seq(['a', 'b', 'cd']).unique(isLong).toArray()).to.eql(['a', 'cd']);
    expect(ranges.sorted(['x', '10', '9'], by(parseInt))).to.eql(['9', '10', 'x']);
  });
});

describe('an integer beyond 2⁵³', () => {
  it('is called that', () => {
    expect(() => counting(1e18)).to.throw(RangeError, 'beyond 2⁵³');
  });
});
