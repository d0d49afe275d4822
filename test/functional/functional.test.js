import { expect } from 'chai';
import {
  and,
  by,
  compare,
  equalTo,
  greater,
  iotaGenerator,
  less,
  minus,
  multiplies,
  not,
  or,
  plus,
} from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { checkComparator } from 'halfopen/testing';

class Cents {
  constructor(n) {
    this.n = n;
  }
  less = (other) => this.n < other.n;
  equals = (other) => this.n === other.n;
  add = (other) => new Cents(this.n + other.n);
  sub = (other) => new Cents(this.n - other.n);
  mul = (other) => new Cents(this.n * other.n);
  inc = () => new Cents(this.n + 1);
}

describe('the default order', () => {
  const version = (n) => ({ n, compareTo: (other) => n - other.n });
  const rising = {
    numbers: [-Infinity, -1n, 0, 0.5, 2n ** 64n, Infinity, NaN],
    strings: ['', '10', '9', 'B', 'a'],
    booleans: [false, true],
    dates: [new Date(-1), new Date(5), new Date(NaN)],
    arrays: [[], [1], Int8Array.of(1, 0), [1, NaN], [2], [10, 'a']],
    'objects with less': [new Cents(1), new Cents(2)],
    'objects with compareTo': [version(1), version(2)],
  };
  for (const [kind, some] of Object.entries(rising)) {
    it(`ranks ${kind}, with null after them`, () => {
      const values = [...some, null];
      for (const [i, a] of values.entries()) {
        for (const [j, b] of values.entries()) {
          expect([less(a, b), greater(a, b), compare(a, b)]).to.eql([
            i < j,
            i > j,
            Math.sign(i - j),
          ]);
        }
      }
      checkComparator(less, [...values, undefined]);
    });
  }

  it('ties -0 with 0, and null with undefined', () => {
    expect([compare(-0, 0), compare(null, undefined), compare(1, 1n)]).to.eql([0, 0, 0]);
  });

  it('asks for a comparator where there is no order', () => {
    for (const [a, b] of [
      ['1', 2],
      [{}, {}],
      [Symbol(), Symbol()],
      [true, 1],
      [Object.create(null), less],
      ['x'.repeat(99), 1],
    ]) {
      expect(() => less(a, b)).to.throw(TypeError, /^less: .{1,70} pass a comparator$/);
    }
  });
});

describe('the default equality', () => {
  it('goes by value where a value has one, and otherwise by identity', () => {
    const thing = {};
    const equal = [
      [NaN, NaN],
      [0, -0],
      [2n, 2n],
      [new Date(1), new Date(1)],
      [
        [1, [NaN]],
        [1, [NaN]],
      ],
      [Int8Array.of(1), [1]],
      [new Cents(1), new Cents(1)],
      [thing, thing],
    ];
    const different = [
      [1, '1'],
      [1, 1n],
      [null, undefined],
      [{}, {}],
      [[1], [1, 2]],
      [[1], [2]],
      [new Date(1), new Date(2)],
      [new Cents(1), null],
    ];
    expect(equal.filter(([a, b]) => !equalTo(a, b))).to.eql([]);
    expect(different.filter(([a, b]) => equalTo(a, b))).to.eql([]);
  });
});

describe('by', () => {
  it('chains keys, each with a comparator of either style, also for Array#sort', () => {
    const comp = by(
      (word) => word.length,
      (a, b) => b - a,
    )
      .thenBy(
        (word) => word[0],
        (a, b) => a < b,
      )
      .thenBy(String, greater);
    const words = ['b', 'ba', 'aa', 'ab'];
    expect(words.toSorted(comp)).to.eql(['ab', 'aa', 'ba', 'b']);
    ranges.sort(words, comp);
    expect(words).to.eql(['ab', 'aa', 'ba', 'b']);
    expect(() => by('length')).to.throw(TypeError, 'by: key must be a function');
  });
});

describe('arithmetic', () => {
  it("is the operator on primitives, and otherwise the value's method", () => {
    expect([plus(1, 2), plus('a', 'b'), minus(5n, 2n), multiplies(2, 3)]).to.eql([3, 'ab', 3n, 6]);
    expect([plus, minus, multiplies].map((op) => op(new Cents(6), new Cents(2)).n)).to.eql([
      8, 4, 12,
    ]);
    const following = iotaGenerator(new Cents(1));
    expect([following().n, following().n]).to.eql([1, 2]);
    expect(ranges.accumulate([new Cents(1)], new Cents(2)).n).to.equal(3);
  });

  it('says which method is missing', () => {
    expect(() => plus({}, {})).to.throw(TypeError, 'has no add()');
    expect(() => ranges.iota([0, 0], 'a')).to.throw(TypeError, 'has no inc()');
  });
});

describe('predicates', () => {
  it('combine, and stop as soon as the answer is known', () => {
    const [odd, big] = [(x) => x % 2, (x) => x > 2];
    const passing = (pred) => [1, 2, 3, 4].filter((x) => pred(x));
    expect([not(odd), and(odd, big), or(odd, big), and(), or()].map(passing)).to.eql([
      [2, 4],
      [3],
      [1, 3, 4],
      [1, 2, 3, 4],
      [],
    ]);
    expect(and(Boolean, (x) => x.length)(null)).to.equal(false);
    expect(() => or(odd, 1)).to.throw(TypeError, /^or/);
  });
});
