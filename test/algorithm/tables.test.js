import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import * as h from 'halfopen';
import { Deque, PriorityQueue, SortedSet } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { counted } from 'halfopen/testing';
import { ascending, BOOM, dice, failingAt, upTo } from '../support/values.js';

const { by, collated, orderBy } = h;
const isMissing = (x) => x == null || Number.isNaN(x instanceof Date ? +x : x);
const byText = (a, b) => (a < b ? -1 : +(a > b));
const refusingMissing = (comp) => (a, b) => {
  if (isMissing(a) || isMissing(b)) throw new Error('comp saw a missing value');
  return comp(a, b);
};

describe('columns', () => {
  const words = fc.constantFrom('a', 'A', 'ä', 'b', 'B2', 'b10', '', null);
  const numbers = fc.oneof(fc.nat(5), fc.nat(1e6), fc.constant(NaN));
  const dates = fc.oneof(fc.nat(9), fc.constant(NaN)).map((time) => new Date(time));
  const options = { sensitivity: 'base', numeric: true };
  /** Values, a `comp` for them, and the same as a plain three-way comparator. */
  const TYPES = [
    [words, undefined, byText],
    [words, collated('de', options), new Intl.Collator('de', options).compare],
    [
      words,
      refusingMissing((a, b) => (a.length < b.length ? -1 : 1)),
      (a, b) => a.length - b.length,
    ],
    [numbers, h.greater, (a, b) => b - a],
    [numbers, h.missingFirst, (a, b) => a - b],
    [numbers, refusingMissing((a, b) => a % 3 < b % 3), (a, b) => (a % 3) - (b % 3)],
    [numbers, by((x) => x % 4).thenBy((x) => -x), (a, b) => (a % 4) - (b % 4) || b - a],
    [dates, refusingMissing((a, b) => (a < b ? -1 : 0)), (a, b) => a - b],
    [dates, refusingMissing((a, b) => a - b), (a, b) => a - b],
  ];
  const columnOf = (size) =>
    fc.constantFrom(...TYPES).chain(([value, comp, plain]) =>
      fc.record({
        values: fc.array(value, { minLength: size, maxLength: size }),
        comp: fc.constant(comp),
        plain: fc.constant(plain),
        descending: fc.constantFrom(undefined, true, false),
        missing: fc.constantFrom(undefined, 'first', 'last'),
      }),
    );
  const tables = fc
    .constantFrom(0, 1, 9, 63, 64, 300)
    .chain((size) => fc.array(columnOf(size), { minLength: 1, maxLength: 3 }));

  function compareIn({ values, plain, descending, missing }, i, j) {
    const [a, b] = [values[i], values[j]];
    if (isMissing(a) || isMissing(b))
      return (isMissing(a) - isMissing(b)) * (missing === 'first' ? -1 : 1);
    return descending ? plain(b, a) : plain(a, b);
  }

  it('order a table as a comparator written for it does, by rows and by columns', () => {
    const property = fc.property(tables, (columns) => {
      const size = columns[0].values.length;
      const compare = (i, j) => columns.reduce((sign, each) => sign || compareIn(each, i, j), 0);
      const expected = upTo(size).sort(compare);
      deepStrictEqual([...ranges.sortedIndicesOf(columns)], expected);

      const rows = upTo(size, (id) => ({ id, ...columns.map(({ values }) => values[id]) }));
      const order = orderBy(columns.map((each, k) => ({ ...each, key: k ? k : (row) => row[0] })));
      const ids = (sorted) => sorted.map((row) => row.id);
      deepStrictEqual(ids(ranges.sorted(rows, order)), expected);
      deepStrictEqual(ids(rows.toSorted(order)), expected);
      deepStrictEqual(
        ids(ranges.largest(rows, 100, order)),
        upTo(size)
          .sort((i, j) => compare(j, i))
          .slice(0, 100),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('tie if there are none, and take further keys', () => {
    const rows = upTo(100, (i) => ({ n: (i * 7) % 100 }));
    expect(ranges.sorted(rows, orderBy([]))).to.eql(rows);
    const order = orderBy([]).thenBy((row) => row.n);
    expect(ranges.sorted(rows, order)).to.eql(upTo(100, (n) => ({ n })));
  });

  it('are read once, so that a later edit changes no order', () => {
    const columns = [{ key: 'n' }];
    const order = orderBy(columns);
    Object.assign(columns[0], { key: 'm', descending: true });
    expect(order({ n: 1, m: 1 }, { n: 2, m: 1 })).to.equal(-1);
  });

  it('take NaN and an invalid date for gaps, whatever else they hold', () => {
    for (const values of [
      ['b', NaN, 'a'],
      [new Date(5), NaN, new Date(1)],
      [5, new Date(NaN), 1],
    ]) {
      const orders = [false, true].flatMap((descending) =>
        ['last', 'first'].map((missing) =>
          ranges.sortedIndicesOf([{ values, descending, missing }]).join(''),
        ),
      );
      expect(orders).to.eql(['201', '120', '021', '102']);
    }
  });

  it('may be any range', () => {
    const columns = ['bab', new Deque([2, 9, 1]), new Set([1n, 2n, 3n]), h.reversed([1, 2, 3])];
    expect(ranges.sortedIndicesOf(columns.map((values) => ({ values })))).to.eql(
      Uint32Array.of(1, 2, 0),
    );
  });

  it('are refused with the place of the slip', () => {
    const refusals = [
      [() => orderBy({ key: 'a' }), TypeError, 'columns must be an array'],
      [() => orderBy(['a']), TypeError, 'columns[0] must be an object'],
      [() => orderBy([{ key: 'a' }, {}]), TypeError, 'columns[1].key must be'],
      [() => orderBy([{ key: 'a', descending: 'asc' }]), TypeError, '.descending must be'],
      [() => orderBy([{ key: 'a', missing: 'end' }]), TypeError, "'first' or 'last'"],
      [() => orderBy([{ key: 'a', comp: (x) => x }]), TypeError, 'orderBy: comp must take two'],
      [() => orderBy([{ key: 'a', comp: null }]), TypeError, 'columns[0].comp must be'],
      [() => ranges.sortedIndicesOf([]), TypeError, 'at least one column'],
      [() => ranges.sortedIndicesOf([[1, 2]]), TypeError, 'write { values'],
      [() => ranges.sortedIndicesOf([{ values: [1, 'a'] }]), TypeError, /^sortedIndicesOf: /],
      [
        () => ranges.sortedIndicesOf([{ values: [1, 2] }, { values: [1] }]),
        RangeError,
        'columns[0] has 2 values, but columns[1] has 1',
      ],
    ];
    for (const [call, type, message] of refusals) expect(call).to.throw(type, message);
  });
});

describe('collated', () => {
  it('puts what is missing last, and not under "null"', () => {
    const names = ['Zoe', null, 'nuala', undefined, 'Olga'];
    for (const size of [1, 40]) {
      const sorted = ranges.sorted(upTo(size, () => names).flat(), collated('en'));
      expect([...new Set(sorted)]).to.eql(['nuala', 'Olga', 'Zoe', null, undefined]);
    }
  });

  it('serves wherever a comparator or an equality does', () => {
    const order = collated('en', { sensitivity: 'base' });
    expect([...new SortedSet(['b', 'A', 'a'], order)]).to.eql(['A', 'b']);
    expect(new PriorityQueue(['b', 'C', 'a'], order).top()).to.equal('C');
    expect(ranges.equal(['a', 'É'], ['A', 'e'], order)).to.equal(true);
    expect(ranges.lowerBound(['a', 'B', 'c', null], 'b', order).index).to.equal(1);
  });

  it('refuses to be the comparator itself, and options in the place of a language', () => {
    expect(() => ranges.sort(['b', 'a'], collated)).to.throw(TypeError, 'pass collated()');
    expect(() => collated({ numeric: true })).to.throw(TypeError, 'options come second');
    expect(collated(new Intl.Locale('sv'))('ä', 'z')).to.equal(1);
  });
});

describe('a key with a comparator of its own', () => {
  const roll = dice(2);
  const keys = {
    distinct: (i) => `${roll(1e9)} ${i}`,
    'a few': () => `${roll(30)}`,
    'in a cycle': (i) => `${(i * 7919) % 2500}`,
    'equal objects': () => new Date(roll(2000)),
    sorted: (i) => new Date(i),
  };
  for (const [name, make] of Object.entries(keys)) {
    it(`costs no more calls than Array#sort makes: ${name}`, () => {
      const rows = upTo(10_000, (i) => ({ key: make(i), n: roll(9) }));
      const theirs = counted(byText);
      const expected = rows.toSorted((a, b) => theirs(a.key, b.key) || a.n - b.n);
      for (const sort of [ranges.sort, ranges.stableSort]) {
        const [ours, xs] = [counted(byText), [...rows]];
        sort(
          xs,
          by((row) => row.key, ours).thenBy((row) => row.n),
        );
        expect(xs.every((row, i) => row === expected[i])).to.equal(true);
        // Two calls find out what kind of comparator it is.
        expect(ours.calls).to.be.at.most(theirs.calls + 2);
      }
    });
  }

  it('costs at most a tenth more calls than Array#sort on nearly sorted input', () => {
    for (const oneIn of [10, 100, 1000]) {
      const xs = upTo(50_000, (i) => (roll(oneIn) === 0 ? roll(50_000) + 0.5 : i));
      const [ours, theirs] = [counted((a, b) => a - b), counted((a, b) => a - b)];
      deepStrictEqual(ranges.sorted(xs, ours, Number), xs.toSorted(theirs));
      expect(ours.calls).to.be.at.most(1.1 * theirs.calls);
    }
  });

  it('tells -0 from 0 if its comparator does', () => {
    const xs = upTo(200, (i) => (i % 2 ? -0 : 0));
    ranges.sort(xs, (a, b) => 1 / a < 1 / b, Number);
    deepStrictEqual(
      xs,
      upTo(200, (i) => (i < 100 ? -0 : 0)),
    );
  });

  it('leaves the range as it was if the comparator throws', () => {
    const rows = upTo(500, () => roll(1e6));
    const xs = [...rows];
    expect(() => ranges.stableSort(xs, failingAt(900, byText), String)).to.throw(BOOM);
    expect(xs).to.eql(rows);
  });
});

describe('stableSort by a comparator', () => {
  const roll = dice(3);
  const size = 30_000;
  const callsFor = (keys) => {
    const rows = keys.map((key) => ({ key }));
    const expected = rows.toSorted((a, b) => a.key - b.key);
    const comp = counted((a, b) => a.key < b.key);
    ranges.stableSort(rows, comp);
    expect(rows.every((row, i) => row === expected[i])).to.equal(true);
    return comp.calls / keys.length;
  };

  it('takes at most 1.2 n log₂ n comparisons on random input, and fewer on few values', () => {
    expect(callsFor(upTo(size, () => roll(1e9)))).to.be.below(1.2 * Math.log2(size));
    expect(callsFor(upTo(size, () => roll(4)))).to.be.below(5);
  });

  it('takes O(n log r) on r runs that rise or fall', () => {
    for (const runs of [2, 8, 100, 400]) {
      const run = () => ascending(upTo(size / runs, () => roll(1e9)));
      const keys = upTo(runs, (i) => (i % 2 ? run() : run().reverse())).flat();
      expect(callsFor(keys)).to.be.below(Math.log2(runs) + 2);
    }
  });

  it('takes a few for each element if the input rises or falls on the whole', () => {
    for (const make of [
      (i) => -(i >> 1),
      (i) => -Math.floor(i / 10),
      (i) => i + roll(8),
      (i) => (roll(20) ? i : roll(size)),
    ])
      expect(callsFor(upTo(size, make)), String(make)).to.be.below(9);
  });

  it('loses nothing to a comparator that throws or lies', () => {
    const input = upTo(600, (i) => (i < 200 ? i : roll(300)));
    for (let k = 0; k < 3500; k += 17) {
      const [thrown, lied] = [[...input], [...input]];
      expect(() => ranges.stableSort(thrown, failingAt(k, byText))).to.throw(BOOM);
      ranges.stableSort(lied, () => roll(3500) < k);
      deepStrictEqual([thrown, lied].map(ascending), [input, input].map(ascending));
    }
  });
});

describe('applyPermutation', () => {
  it('moves the columns of a table, and leaves the indices alone', () => {
    const indices = Object.freeze([2, 0, 1]);
    const columns = [['a', 'b', 'c'], BigInt64Array.of(1n, 2n, 3n), new Deque([7, 8, 9])];
    ranges.applyPermutation(h.zipped(...columns), indices);
    expect(columns.map((column) => [...column].join(''))).to.eql(['cab', '312', '978']);
  });

  it('takes the indices from any iterable, even the range itself', () => {
    const xs = Uint32Array.of(1, 2, 0);
    ranges.applyPermutation(xs, xs);
    ranges.applyPermutation(xs, new Set([2, 1, 0]));
    expect([...xs]).to.eql([1, 0, 2]);
  });

  it('refuses what is no permutation, before anything moves', () => {
    const xs = ['a', 'b', 'c'];
    const endless = (function* () {
      for (;;) yield 0;
    })();
    for (const indices of [
      [1, 0],
      [1, 0, 2, 3],
      [1, 0, 0],
      [1, 0, 3],
      [1, 0, -1],
      [1, 0, 1.5],
      [1, 0, '2'],
      [1, 0, 2n],
      endless,
    ])
      expect(() => ranges.applyPermutation(xs, indices)).to.throw(
        RangeError,
        /^applyPermutation: indices/,
      );
    expect(() => ranges.applyPermutation(xs)).to.throw(TypeError, 'indices must be an iterable');
    expect(xs).to.eql(['a', 'b', 'c']);
  });
});
