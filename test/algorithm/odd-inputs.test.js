// Inputs that are lawful, but that a fast path or the platform could trip on.
import { expect } from 'chai';
import * as h from 'halfopen';
import { HashSet, PriorityQueue, SortedSet } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { seq } from 'halfopen/seq';
import { ascending, dice, upTo } from '../support/values.js';

const roll = dice(1);
const shuffled = (xs) => (ranges.shuffle(xs, () => roll(2 ** 30) / 2 ** 30), xs);
const SORTS = [ranges.sort, ranges.stableSort];

describe('odd input', () => {
  it('a proxy that sorts another array at each write, as a watcher may', () => {
    const numbers = () => upTo(200, () => roll(1e6) / 7);
    for (const sortOther of [
      () => ranges.sort(numbers()),
      () => ranges.sort(Float64Array.from(numbers())),
      () => ranges.sortedIndices(numbers()),
    ]) {
      const xs = numbers();
      const expected = ascending(xs);
      ranges.sort(new Proxy(xs, { set: (...args) => (sortOther(), Reflect.set(...args)) }));
      expect(xs).to.eql(expected);
    }
  });

  it('keys with long common starts cost a few reads each, and then comparisons', () => {
    const text = 'ab'.repeat(1000);
    const suffixes = shuffled(upTo(text.length, (i) => text.slice(i)));
    let reads = 0;
    const spied = new Proxy(suffixes, { get: (array, key) => (reads++, array[key]) });
    expect(Array.from(ranges.sortedIndices(spied), (i) => suffixes[i])).to.eql(suffixes.toSorted());
    expect(reads / text.length).to.be.below(20);

    const tuples = suffixes.slice(0, 300).map((suffix) => [...suffix]);
    const joined = ranges.sorted(tuples, h.greater).map((tuple) => tuple.join(''));
    expect(joined).to.eql(suffixes.slice(0, 300).sort().reverse());
  });

  it('isPermutation of keys that a Map hashes alike', () => {
    const start = 'x'.repeat(17_000);
    for (const keys of [
      upTo(100_000, (i) => BigInt(i) << 64n),
      upTo(300, (i) => start + (1000 + i)),
    ]) {
      const others = shuffled([...keys]);
      expect(ranges.isPermutation(keys, others)).to.equal(true);
      expect(ranges.isPermutation(keys, others.with(5, others[6]))).to.equal(false);
    }
    expect(ranges.isPermutation([1n, 16n, '10', 2], [2, '10', '10', 1n])).to.equal(false);
  });

  it('swapRanges of text into bytes throws, and loses nothing', () => {
    const [bytes, list] = [Uint8Array.of(1, 2), new h.List(['y', 'x'])];
    expect(() => ranges.swapRanges(bytes, list)).to.throw(TypeError, 'cannot hold');
    expect(() => ranges.swapRanges(list, bytes)).to.throw(TypeError, 'cannot hold');
    expect([...bytes, ...list]).to.eql([1, 2, 'y', 'x']);
  });

  describe('a comparator that answers NaN', () => {
    const minus = (a, b) => a - b;

    it('puts a missing operand last', () => {
      for (const size of [3, 300]) {
        const xs = shuffled([...upTo(size), undefined, NaN]);
        const expected = [...upTo(size), NaN, undefined];
        for (const sort of SORTS) {
          const [plain, rows] = [[...xs], xs.map((x) => ({ x }))];
          sort(plain, minus);
          sort(rows, minus, (row) => row.x);
          expect([plain, rows.map((row) => row.x)]).to.eql([expected, expected]);
        }
        expect(ranges.largest(xs, 3, minus)).to.eql([undefined, NaN, size - 1]);
        expect(xs.toSorted(h.by((x) => x, minus))).to.eql(expected);
        expect(ranges.binarySearch(upTo(size), undefined, minus)).to.equal(false);
      }
    });

    it('puts it last where all the others have its type', () => {
      for (const size of [22, 23, 24, 300]) {
        for (const convert of [Number, (time) => new Date(time)]) {
          for (const sort of SORTS) {
            const xs = shuffled([...upTo(size), NaN]).map(convert);
            sort(xs, minus);
            expect(xs.map(Number)).to.eql([...upTo(size), NaN]);
          }
        }
      }
    });

    it('means a tie for two of one type, and an error for two types', () => {
      expect(ranges.sorted([Infinity, 1, Infinity], minus)).to.eql([1, Infinity, Infinity]);
      const rows = [{ key: 1 }, { key: Infinity }];
      expect(ranges.lowerBound(rows, Infinity, (row, key) => row.key - key).index).to.equal(1);
      expect(ranges.upperBound(rows, Infinity, (key, row) => key - row.key).index).to.equal(2);
      expect(() => ranges.sort([{ id: 1 }, 99], (a, b) => a.id - b.id)).to.throw(
        TypeError,
        'two types',
      );
    });
  });

  it('arrays that hold each other, or are nested deep', () => {
    const [a, b] = [[], []];
    a.push(b);
    b.push(a);
    expect([ranges.find([a, b], a).index, h.compare(a, a)]).to.eql([0, 0]);
    for (const Keys of [HashSet, SortedSet])
      expect(() => new Keys([a])).to.throw(RangeError, 'more than 2000 deep');
    const nested = (depth) => upTo(depth).reduce((inner) => [inner], 1);
    for (const ask of [h.equalTo, h.less, h.compare]) {
      expect(() => ask(a, b)).to.throw(RangeError, 'more than 2000 deep');
      expect(() => ask(nested(2001), nested(2001))).to.throw(RangeError, 'more than 2000 deep');
      expect(ask(nested(2000), nested(2000))).to.equal(ask(1, 1));
    }
  });

  it('a subclass of Array whose constructor takes a list', () => {
    class Row extends Array {
      constructor(values) {
        super();
        this.push(...values);
      }
    }
    const row = new Row([1, -2, 3, 4]);
    h.eraseIf(row, (n) => n < 0);
    h.eraseAt(row, h.begin(row));
    h.insertAt(row, h.begin(row).next(), 5);
    h.insert(row, h.begin(row), [6, 7]);
    expect([...row]).to.eql([6, 7, 3, 5, 4]);
  });

  it('more elements than an array can have', () => {
    const bytes = new Uint8Array(1.2e8);
    for (const call of [
      () => ranges.sorted(bytes),
      () => h.toArray(h.counting(0), h.counting(2 ** 40)),
      () => h.makeString(h.begin(bytes), h.end(bytes)),
    ])
      expect(call).to.throw(RangeError, 'at most 112000000 elements');
  });

  it('keys of two types blame the call, and its stack shows the caller', () => {
    for (const name of ['sort', 'stableSort', 'sorted', 'sortedIndices', 'max', 'makeHeap']) {
      for (const size of [5, 500]) {
        const rows = upTo(size, (i) => ({ key: i === 3 ? i : `${i}` }));
        const theCaller = () =>
          ranges[name](
            rows,
            h.by((row) => row.key),
          );
        expect(theCaller)
          .to.throw(TypeError, RegExp(`^${name}: .* no default order`))
          .with.property('stack')
          .that.includes('theCaller');
      }
    }
    for (const size of [5, 3000]) {
      const theCaller = () => ranges.largest([3, ...upTo(size, String)], 2);
      expect(theCaller)
        .to.throw(TypeError, /^largest: /)
        .with.property('stack')
        .that.includes('theCaller');
    }
    const mixed = [...upTo(3000, String), 3];
    expect(() => new h.List(mixed).sort()).to.throw(TypeError, /^sort: /);
    expect(() => new PriorityQueue(mixed)).to.throw(TypeError, /^PriorityQueue: /);
    expect(() => h.min(1, 'a')).to.throw(TypeError, /^min: /);
    expect(() => new SortedSet([1]).has('a')).to.throw(TypeError, /^has: /);
    const merged = seq([1]).mergeSorted(['a']);
    expect(() => merged.toArray()).to.throw(TypeError, /^mergeSorted: /);
  });
});
