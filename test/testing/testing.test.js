import { rejects } from 'node:assert';
import { expect } from 'chai';
import { begin, categoryOf, EOF, List, reader, subrange } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import {
  checkAsyncIterable,
  checkComparator,
  checkIterable,
  checkIterator,
  checkPagination,
  counted,
  restrict,
  trace,
} from 'halfopen/testing';
import { CATEGORIES, UserIterator } from '../support/containers.js';
import { boom, upTo } from '../support/values.js';

const { prototype: lawful } = UserIterator;

/** A range over `[1, 2, 3]` whose iterators have `faults` in place of their own members. */
function faulty(faults) {
  class Faulty extends UserIterator {
    advance(n) {
      return new Faulty(this.cells, this.at + n);
    }
    next() {
      return new Faulty(this.cells, this.at + 1);
    }
    prev() {
      return new Faulty(this.cells, this.at - 1);
    }
  }
  Object.assign(Faulty.prototype, faults);
  const cells = [1, 2, 3];
  return { begin: () => new Faulty(cells, 0), end: () => new Faulty(cells, 3) };
}

const moved = (it, n) => new it.constructor(it.cells, it.at + n);

describe('checkIterator', () => {
  const breaches = {
    'a step keeps the category': {
      next() {
        return Object.assign(moved(this, 1), { multiPass: false });
      },
    },
    'the end comes just after the last element': {
      equals(other) {
        return this === other;
      },
    },
    'a position equals itself': {
      equals(other) {
        return this !== other && this.at === other.at;
      },
    },
    'a walk reads the elements in order': { read: () => 1 },
    'read() does not move': {
      read() {
        return this.cells[this.at++];
      },
    },
    'next() steps over an element': { next: boom },
    'next() leaves a position where it was': {
      next() {
        return (this.at++, this);
      },
    },
    'next() always leads to the same place': {
      next() {
        return moved(this, (this.steps = (this.steps ?? 0) + 1));
      },
    },
    'only the same position is equal': {
      equals(other) {
        return this.at >= other.at;
      },
    },
    'prev() undoes next()': {
      prev() {
        return moved(this, 0);
      },
    },
    'prev() leaves a position where it was': {
      prev() {
        return (this.at--, this);
      },
    },
    'distance(to) is to - this': {
      distance(to) {
        return this.at - to.at;
      },
    },
    'advance(n) is n steps': {
      advance(n) {
        return moved(this, Math.abs(n));
      },
    },
    'less() agrees with distance()': {
      less(other) {
        return this.at <= other.at;
      },
    },
    'read() gives what was written': { write() {} },
    'write() changes one element': {
      write(value) {
        this.cells.fill(value);
      },
    },
  };
  for (const [law, faults] of Object.entries(breaches)) {
    it(`catches a breach of: ${law}`, () => {
      expect(() => checkIterator(() => faulty(faults), [1, 2, 3])).to.throw(
        `the law "${law}" is broken at position`,
      );
    });
  }

  it('passes a lawful iterator, and leaves its elements as they were', () => {
    const range = faulty({ read: lawful.read });
    checkIterator(() => range, [1, 2, 3]);
    expect(range.begin().cells).to.eql([1, 2, 3]);
  });

  it('compares plain objects by content, and shows them', () => {
    checkIterator(() => [{ a: [1] }], [{ a: [1] }]);
    expect(() => checkIterator(() => [{ a: [1] }], [{ a: {} }])).to.throw(
      'expected { a: {  } }, got { a: [1] }',
    );
  });
});

describe('checkComparator', () => {
  let calls = 0;
  const breaches = {
    irreflexivity: (a, b) => a <= b,
    asymmetry: (a, b) => a !== b,
    transitivity: (a, b) => (a + 1) % 3 === b,
    'transitivity of ties': (a, b) => a + 1 < b,
    consistency: (a, b) => (calls++ < 9 ? a < b : b < a),
  };
  for (const [law, comp] of Object.entries(breaches)) {
    it(`catches a breach of ${law}, with the values`, () => {
      expect(() => checkComparator(comp, [0, 1, 2])).to.throw(
        RegExp(`"${law}" is broken .* a = 0`),
      );
    });
  }

  it('passes a subtraction until it meets NaN', () => {
    checkComparator((a, b) => a - b, [2, 1, 2]);
    expect(() => checkComparator((a, b) => a - b, [2, NaN, 1])).to.throw('b = NaN');
  });
});

describe('checkIterable and checkAsyncIterable', () => {
  const counter = (faults) => () => {
    let i = 0;
    const next = () => (++i > 2 ? { done: true } : { value: i });
    return { next, ...faults(next, (to) => (i = to)) };
  };
  const breaches = [
    ['order', counter((next) => ({ next: () => (next(), next()) }))],
    ['order', counter(() => ({ next: boom }))],
    [
      'staying done',
      counter((next, set) => ({ next: (result = next()) => (result.done && set(0), result) })),
    ],
    ['closing', counter(() => ({ return: () => ({ done: true }) }))],
    ['closing', counter((next, set) => ({ return: () => (set(9), {}) }))],
  ];
  for (const [law, open] of breaches) {
    it(`catch a breach of ${law}`, async () => {
      expect(() => checkIterable(() => ({ [Symbol.iterator]: open }), [1, 2])).to.throw(
        `"${law}" is broken at position`,
      );
      await rejects(
        checkAsyncIterable(() => ({ [Symbol.asyncIterator]: open }), [1, 2]),
        RegExp(`"${law}" is broken`),
      );
    });
  }

  it('pass what JavaScript makes', async () => {
    checkIterable(() => new Set([1, 2]), [1, 2]);
    await checkAsyncIterable(
      async function* () {
        yield* [1, 2];
      },
      [1, 2],
    );
  });
});

describe('checkPagination', () => {
  const paged =
    (advance) =>
    (at = 0) => ({ items: upTo(5).slice(at, at + 2), next: at < 3 ? at + advance : null });

  it('passes a source that keeps its place', () => checkPagination(paged(2), upTo(5)));

  it('catches a gap, a missing end and a cursor that works only once', async () => {
    await rejects(checkPagination(paged(3), upTo(5)), /"order" is broken at position 2/);
    await rejects(checkPagination(paged(2), upTo(4)), /"ending" is broken at position 4/);
    let at = -2;
    await rejects(
      checkPagination(() => paged(2)((at += 2)), upTo(5)),
      /"resuming" is broken/,
    );
  });
});

describe('restrict', () => {
  it('shows the same elements in each category', () => {
    for (const category of CATEGORIES) {
      expect(categoryOf(begin(restrict([1], category)))).to.equal(category);
      checkIterator(() => restrict([1, 2, 3], category), [1, 2, 3]);
    }
  });

  it('cannot make an iterator stronger', () => {
    expect(() => restrict(new List(), 'randomAccess')).to.throw(TypeError, 'random-access');
    expect(() => restrict([], 'random')).to.throw(RangeError, 'one of input');
    expect(() => restrict([], 'bidi').begin().equals(begin([]))).to.throw(
      RangeError,
      'two containers',
    );
  });
});

describe('trace and counted', () => {
  it('report each read, write and step', () => {
    const events = [];
    const view = trace(new List([4, 5]), (event) => events.push(event));
    ranges.replace(view, 5, 6);
    expect(events).to.eql([
      { type: 'read', index: 0, value: 4 },
      { type: 'step', from: 0, to: 1 },
      { type: 'read', index: 1, value: 5 },
      { type: 'write', index: 1, value: 6 },
      { type: 'step', from: 1, to: 2 },
    ]);
    expect(String(view.begin())).to.equal('ListIterator(4)');
    checkIterator(() => trace(subrange(reader([1, 2]), EOF), () => {}), [1, 2]);
  });

  it('show that lowerBound compares alike on an array and a list, and steps differently', () => {
    const [onArray, onList] = [upTo(1000), new List(upTo(1000))].map((range) => {
      let steps = 0;
      const comp = counted((a, b) => a < b);
      ranges.lowerBound(
        trace(range, ({ type }) => (steps += type === 'step')),
        700,
        comp,
      );
      return { steps, comparisons: comp.calls };
    });
    expect([onArray.comparisons, onList.comparisons]).to.eql([10, 10]);
    expect(onArray.steps).to.be.below(15);
    expect(onList.steps).to.be.above(1000);
  });
});
