import { expect } from 'chai';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { seq } from 'halfopen/seq';
import { counted } from 'halfopen/testing';
import { whole } from '../support/containers.js';
import { upTo, watched } from '../support/values.js';

const { backInserter, begin, end, EOF, reader } = h;
const collected = (write) => {
  const out = [];
  write(backInserter(out));
  return out;
};

describe('results that are easy to get wrong', () => {
  it('a binary search passes the element and the value in the order of C++', () => {
    const points = [{ x: 1 }, { x: 3 }];
    expect(h.lowerBound(...whole(points), 2, (e, v) => e.x < v).index).to.equal(1);
    expect(h.upperBound(...whole(points), 2, (v, e) => v < e.x).index).to.equal(1);
  });

  it('a binary search reaches beyond 2³² positions', () => {
    const pred = counted((n) => n * n < 1e28);
    expect(h.partitionPoint(h.counting(0), h.counting(1e15), pred).read()).to.equal(1e14);
    expect(pred.calls).to.be.at.most(50);
    expect(h.upperBound(h.counting(-1e15), h.counting(1e15), 2 ** 40).read()).to.equal(2 ** 40 + 1);
  });

  it('a merge takes ties from the first range', () => {
    const byDigit = h.by((x) => x[0]);
    expect(collected((out) => ranges.merge(['1a', '1b'], ['1c'], out, byDigit))).to.eql([
      '1a',
      '1b',
      '1c',
    ]);
    const xs = ['1a', '1b', '1c'];
    ranges.inplaceMerge(xs, 2, byDigit);
    expect(xs).to.eql(['1a', '1b', '1c']);
  });

  it('rotate, search and minElement at the ends', () => {
    const xs = [1, 2, 3];
    expect(ranges.search(xs, [1, 2]).index).to.equal(0);
    expect([ranges.rotate(xs, 2).index, xs]).to.eql([1, [3, 1, 2]]);
    const none = [];
    expect(ranges.minElement(none).equals(end(none))).to.equal(true);
  });

  it('partialSortCopy leaves the rest of a long destination', () => {
    const out = [0, 9];
    expect([ranges.partialSortCopy([1], out).index, out]).to.eql([1, [1, 9]]);
  });

  it('a scan runs in place, and over strings', () => {
    const xs = [1, 2, 3];
    ranges.exclusiveScan(xs, begin(xs), 0);
    expect(xs).to.eql([0, 1, 3]);
    ranges.adjacentDifference(xs, begin(xs));
    expect(xs).to.eql([0, 1, 2]);
    expect(collected((out) => ranges.inclusiveScan(['a', 'b'], out))).to.eql(['a', 'ab']);
  });

  it('a value is found by the default equality', () => {
    for (const xs of [[1, NaN, -0], Float64Array.of(1, NaN, -0)]) {
      expect([
        ranges.find(xs, NaN).index,
        ranges.count(xs, 0),
        ranges.search(xs, [NaN, 0]).index,
      ]).to.eql([1, 1, 1]);
      expect(ranges.isPermutation(xs, [0, NaN, 1])).to.equal(true);
    }
    const pairs = [
      [1, 2],
      [3, 4],
      [3, 4],
    ];
    expect([ranges.count(pairs, [3, 4]), ranges.findEnd(pairs, [[3, 4]]).index]).to.eql([2, 2]);
    expect(
      ranges.isPermutation(pairs, [
        [3, 4],
        [1, 2],
        [3, 4],
      ]),
    ).to.equal(true);
    expect(ranges.unique(pairs).index).to.equal(2);
  });

  it('the default order and equality give the same on every kind of array', () => {
    const values = [3, NaN, -0, 0, NaN, NaN, 1, 1];
    const plain = { less: (a, b) => h.less(a, b), equals: (a, b) => h.equalTo(a, b) };
    const run = (kind, comp, pred) => {
      const xs = kind.from(values);
      const found = [
        ranges.minElement(xs, comp),
        ranges.maxElement(xs, comp),
        ranges.adjacentFind(xs, pred),
      ].map((it) => it.index);
      ranges.makeHeap(xs, comp);
      const heap = [...xs];
      ranges.stableSort(xs, comp);
      const bounds = [NaN, 0, 2].flatMap((x) =>
        ranges.equalRange(xs, x, comp).map((it) => it.index),
      );
      return [
        found,
        heap,
        bounds,
        ranges.unique(xs, pred).index,
        ranges.nextPermutation(xs, comp),
        [...xs],
      ];
    };
    for (const kind of [Array, Float64Array, Float32Array])
      expect(run(kind)).to.eql(run(Array, plain.less, plain.equals));
  });

  it('search takes a searcher', () => {
    expect(h.search(...whole('abc'), (first) => [first.next(), first.next()]).index).to.equal(1);
  });

  it('iota takes a step, and the folds of nothing give what they promise', () => {
    const xs = [0, 0, 0];
    ranges.iota(xs, 1, (x) => 2 * x);
    expect(xs).to.eql([1, 2, 4]);
    ranges.iota(xs, 5n);
    expect([xs, ranges.reduce(xs), ranges.reduce([])]).to.eql([[5n, 6n, 7n], 18n, 0]);
    expect([ranges.foldLeftFirst([], h.plus), ranges.foldRightLast([], h.plus)]).to.eql([
      undefined,
      undefined,
    ]);
  });

  it('refuses the slips that would otherwise give a wrong result in silence', () => {
    const xs = [3, 1, 2];
    const isBig = async (x) => x > 2;
    expect(() => ranges.sort(xs, (x) => -x)).to.throw(TypeError, 'by(key)');
    expect(() => ranges.accumulate(xs)).to.throw(TypeError, 'init is missing');
    for (const slip of [
      () => h.eraseIf(xs, isBig),
      () => h.not(isBig),
      () => ranges.removeIf(xs, isBig),
      () => ranges.countIf(xs, isBig, Math.abs),
      () => seq(xs).filter(isBig),
      () => seq(xs).some(isBig),
    ]) {
      expect(slip).to.throw(TypeError, 'pred is async');
    }
    expect(xs).to.eql([3, 1, 2]);
  });

  it('min, max and clamp refuse what has no answer', () => {
    for (const fn of [h.min, h.max, h.minmax, ranges.min, ranges.max, ranges.minmax])
      expect(() => fn([])).to.throw(RangeError);
    expect(() => h.min(5)).to.throw(TypeError);
    expect(() => h.clamp(1, 3, 2)).to.throw(RangeError, /^clamp/);
  });
});

describe('single-pass input is never read ahead', () => {
  const sink = h.callbackWriter(() => {});
  const pulls = {
    find: [3, (it) => h.find(it, EOF, 2)],
    findIfNot: [2, (it) => h.findIfNot(it, EOF, (x) => x < 1)],
    findFirstOf: [2, (it) => h.findFirstOf(it, EOF, ...whole([5, 1]))],
    anyOf: [2, (it) => h.anyOf(it, EOF, (x) => x === 1)],
    allOf: [1, (it) => h.allOf(it, EOF, Boolean)],
    contains: [4, (it) => h.contains(it, EOF, 3)],
    copyN: [2, (it) => h.copyN(it, 2, sink)],
    'copyN of none': [0, (it) => h.copyN(it, 0, sink)],
    forEachN: [2, (it) => h.forEachN(it, 2, Boolean)],
    startsWith: [2, (it) => h.startsWith(it, EOF, ...whole([0, 1]))],
    mismatch: [2, (it) => h.mismatch(it, EOF, ...whole([0, 1]))],
    'mismatch, as the second': [2, (it) => h.mismatch(...whole([0, 1]), it, EOF)],
    equal: [2, (it) => h.equal(...whole([0, 1]), it)],
    lexicographicalCompare: [2, (it) => h.lexicographicalCompare(it, EOF, ...whole([0, 1]))],
    includes: [3, (it) => h.includes(it, EOF, ...whole([2]))],
    setIntersection: [3, (it) => h.setIntersection(it, EOF, ...whole([2]), sink)],
    'setIntersection, as the second': [3, (it) => h.setIntersection(...whole([2]), it, EOF, sink)],
    setDifference: [3, (it) => h.setDifference(...whole([2]), it, EOF, sink)],
    transform: [2, (it) => h.transform(...whole([0, 1]), it, sink, h.plus)],
    innerProduct: [2, (it) => h.innerProduct(...whole([0, 1]), it, 0)],
    isPartitioned: [2, (it) => h.isPartitioned(it, EOF, Boolean)],
    partialSortCopy: [0, (it) => h.partialSortCopy(it, EOF, ...whole([]))],
    sample: [0, (it) => h.sample(it, EOF, sink, 0)],
  };
  for (const [name, [expected, run]] of Object.entries(pulls)) {
    it(name, () => {
      const source = watched(upTo(9));
      run(reader(source));
      expect(source).to.include({ pulled: expected, released: 0 });
    });
  }

  it('so a later call carries on from the source', () => {
    const numbers = [1, 2, 3, 4, 5].values();
    expect(upTo(2, () => collected((out) => h.copyN(reader(numbers), 2, out)))).to.eql([
      [1, 2],
      [3, 4],
    ]);
  });
});
