// What C++ leaves undefined, tried on every overload that it can apply to.
import { rejects } from 'node:assert';
import { expect } from 'chai';
import * as halfopen from 'halfopen';
import * as waiting from 'halfopen/async';
import * as ranges from 'halfopen/ranges';
import { restrict } from 'halfopen/testing';
import { isCallback, reordered, setUp } from '../support/cases.js';
import { allRows } from '../support/catalogue.js';
import { CATEGORIES, containers, suits, whole } from '../support/containers.js';
import { BOOM, dice, failingAt, upTo } from '../support/values.js';

const { begin, end, List } = halfopen;
const SMALL = { a: [2, 0, 1, 2, 1, 0], b: [1, 2, 0, 0, 1, 2], middle: 3, value: 1 };
const call = (scene) => halfopen[scene.row.name](...scene.groups.flat());

/** For each argument that `applies` picks, expects a named error once it is spoilt, and no write. */
function refuses(applies, type, spoil, { kind = containers.array, message = '' } = {}) {
  let tried = 0;
  for (const row of allRows.filter((row) => suits(row, kind))) {
    row.args.forEach((arg, i) => {
      if (!applies(arg, row)) return;
      const scene = setUp(row, SMALL, kind);
      const contents = () => ['a', 'b', 'out', 'out2'].map((name) => scene[name]?.contents());
      const before = contents();
      scene.groups[i] = spoil(scene.groups[i], scene);
      expect(() => call(scene), `${row.id}, ${arg}`).to.throw(
        type,
        RegExp(`^${row.name}: .*${message}`),
      );
      expect(contents(), row.id).to.eql(before);
      tried++;
    });
  }
  expect(tried).to.be.above(0);
}

const among =
  (...names) =>
  (arg) =>
    names.includes(arg);
const isRange = among('A', 'Am', 'B', 'OUT');
const withLast = (group, last) => group.with(-1, last);

describe('nothing is undefined', () => {
  it('refuses a range that leaves its container', () => {
    refuses(isRange, RangeError, (group) => withLast(group, group.at(-1).advance(2)));
    refuses(isRange, RangeError, (group) => group.with(0, group[0].advance(-3)));
    refuses(among('a', 'b', 'out', 'out2'), RangeError, ([it]) => [it.advance(-3)]);
    refuses(among('outEnd'), RangeError, ([it]) => [it.advance(2)]);
  });

  for (const label of ['array', 'Float64Array', 'reversed array', 'List', 'ForwardList']) {
    const kind = containers[label];
    it(`refuses ends in the wrong order or of two containers: ${label}`, () => {
      refuses(among('A', 'Am', 'B'), RangeError, (group) => group.toReversed(), { kind });
      refuses(isRange, RangeError, (group) => withLast(group, kind.hold(SMALL.a).last), {
        kind,
        message: 'two containers',
      });
    });

    it(`refuses a middle outside its range: ${label}`, () => {
      refuses(among('Am'), RangeError, ([first, , last]) => [first, last.next(), last], { kind });
      refuses(among('Am'), RangeError, ([first, , last]) => [first.next(), first, last], { kind });
      refuses(among('Am'), RangeError, (group) => group.with(1, kind.hold(SMALL.a).first), {
        kind,
      });
    });
  }

  it("refuses a user's random-access range or middle that runs backwards", () => {
    const kind = containers["user's class"];
    refuses(isRange, RangeError, (group) => group.toReversed(), { kind });
    refuses(among('Am'), RangeError, ([first, , last]) => [first, last.next(), last], { kind });
  });

  it('refuses a count that is no integer', () => {
    for (const n of [1.5, NaN, Infinity, '2', undefined])
      refuses(among('n'), RangeError, () => [n]);
  });

  it('refuses an async predicate, whose promise would pass every element', () => {
    refuses(among('pred', 'eq', 'follows'), TypeError, () => [async () => false], {
      message: 'pred is async',
    });
  });

  it('refuses a sum with no init, waiting or not', async () => {
    const spoilt = { init: [undefined], op: [halfopen.plus], mix: [halfopen.plus] };
    for (const row of allRows.filter(
      ({ name, args }) => args.includes('init') && name !== 'iota',
    )) {
      for (const run of [halfopen[row.name], waiting[row.name]].filter(Boolean)) {
        const { groups } = setUp(row, SMALL, containers.array);
        const args = groups.flatMap((group, i) => spoilt[row.args[i]] ?? group);
        await rejects(async () => run(...args), RegExp(`TypeError: ${row.name}: init is missing`));
      }
    }
    expect(ranges.accumulate([1, 2], undefined, (_, x) => x)).to.equal(2);
  });

  it('refuses a short destination before the first write, where the length is known', () => {
    const keepsSome = /^(copyIf|removeCopy|uniqueCopy|partitionCopy|set)/;
    for (const short of [[0, 0], new List([0, 0])]) {
      const message = 'room for 2 of \\d+ elements; use backInserter';
      refuses(
        (arg, { name }) => arg === 'out' && !keepsSome.test(name),
        RangeError,
        () => [begin(short)],
        { message },
      );
      refuses(among('outEnd'), RangeError, () => [end(short)]);
      refuses(among('a', 'b'), RangeError, () => [begin(short)]);
      expect([...short]).to.eql([0, 0]);
    }
  });

  it('never grows a destination whose need only shows on the way', () => {
    for (const row of allRows.filter(({ args }) => args.includes('out'))) {
      const scene = setUp(
        row,
        { ...SMALL, b: [0, 1] },
        suits(row, containers['single pass']) && row.args[0] === 'A' && !row.args.includes('b')
          ? containers['single pass']
          : containers.array,
      );
      const none = [];
      scene.groups[row.args.indexOf('out')] = [begin(none)];
      expect(() => call(scene), row.id).to.throw(RangeError, 'backInserter');
      expect(none).to.eql([]);
    }
  });

  it('refuses what is no iterator, and points to halfopen/ranges', () => {
    for (const value of [[1, 2], 5, null]) {
      refuses(among('A', 'Am', 'a'), TypeError, (group) => group.with(0, value), {
        message: 'halfopen/ranges',
      });
      refuses(among('b', 'out', 'out2', 'outEnd'), TypeError, () => [value]);
      refuses(among('A', 'Am', 'OUT'), TypeError, (group) => withLast(group, value));
    }
    expect(() => halfopen.sort([2, 1])).to.throw(TypeError, 'sort in halfopen/ranges');
  });

  it('refuses a category that is too weak', () => {
    CATEGORIES.slice(0, -1).forEach((weak, rank) => {
      const weakened = (group) => {
        const [first, last] = whole(restrict([...SMALL.a], weak));
        return group.length === 3 ? [first, first, last] : [first, last];
      };
      refuses(
        (arg, row) => among('A', 'Am')(arg) && CATEGORIES.indexOf(row.category) > rank,
        TypeError,
        weakened,
      );
    });
  });

  it('refuses to write to a string', () => {
    const inText = (group) => group.map((_, i) => begin('abcdef').advance(3 * i));
    refuses(
      (arg, row) => (row.writes && /^[Ab]/.test(arg)) || /^out/i.test(arg),
      TypeError,
      inText,
    );
  });

  it('refuses to write to a frozen array', () => {
    for (const row of allRows.filter(({ writes }) => writes)) {
      const xs = Object.freeze([2, 1, 1, 3, 0, 4]);
      const scene = setUp(row, SMALL, containers.array);
      scene.groups[0] =
        row.args[0] === 'Am' ? [begin(xs), begin(xs).advance(3), end(xs)] : whole(xs);
      expect(() => call(scene), row.id).to.throw(TypeError);
    }
  });

  it('refuses a callback that is no function', () => {
    for (const value of [5, 'less']) refuses(isCallback, TypeError, () => [value]);
  });

  it('refuses a comparator that forgot to answer', () => {
    for (const comp of [() => {}, async () => true]) {
      for (const row of allRows.filter(({ args }) => args.some(among('comp', 'threeWay')))) {
        const scene = setUp(row, SMALL, containers.array, { wrap: () => comp });
        expect(() => call(scene)).to.throw(
          TypeError,
          `${row.name}: comp must return a boolean or a number`,
        );
      }
    }
  });

  it('gives a callback elements only', () => {
    const arity = { pred: 1, fn: 1, visit: 1, generator: 0, random: 0 };
    for (const row of allRows) {
      const wrap =
        (fn, arg) =>
        (...values) => (expect(values, row.id).to.have.length(arity[arg] ?? 2), fn(...values));
      call(setUp(row, SMALL, containers.array, { wrap }));
    }
  });

  const reordering = allRows.filter(
    (row) =>
      row.writes &&
      row.args.some(among('comp', 'pred', 'random')) &&
      !/^re(move|place)/.test(row.name),
  );
  const caseOf = (size, roll) => ({
    a: upTo(size, () => roll(3)),
    b: [],
    middle: size >> 1,
    value: 1,
  });

  for (const row of reordering) {
    const kinds = ['array', 'Float64Array', 'reversed array', 'List', 'ForwardList', "user's class"]
      .map((label) => containers[label])
      .filter((kind) => suits(row, kind));

    it(`${row.name} loses nothing to a throw at any call of its callback`, () => {
      for (const testCase of [4, 20, 40].map((size) => caseOf(size, dice(size)))) {
        for (const kind of kinds) {
          const clean = setUp(row, testCase, kind);
          call(clean);
          for (let k = 0; k < clean.calls; k++) {
            const scene = setUp(row, testCase, kind, { wrap: (fn) => failingAt(k, fn) });
            expect(() => call(scene)).to.throw(BOOM);
            reordered(scene);
          }
        }
      }
    });

    if (row.args.includes('random')) continue;
    it(`${row.name} ends, and keeps to its range, under an unlawful callback`, () => {
      const roll = dice(5);
      for (const unlawful of [
        () => true,
        () => false,
        () => NaN,
        (x, y) => x % 10 <= y % 10,
        () => roll(2) === 0,
      ]) {
        for (const size of [1, 2, 3, 17, 100, 700]) {
          for (const kind of kinds) {
            const scene = setUp(row, caseOf(size, roll), kind, { wrap: () => unlawful });
            call(scene);
            expect(reordered(scene)).to.have.length(size);
          }
        }
      }
    });
  }

  it('copies between overlapping parts of one array as copyWithin does', () => {
    for (const make of [() => upTo(6), () => Int8Array.from(upTo(6))]) {
      for (const [from, to, n] of upTo(64, (i) => [i & 3, (i >> 2) & 3, i >> 4])) {
        const copies = {
          copy: (at) => halfopen.copy(at(from), at(from + n), at(to)),
          move: (at) => halfopen.move(at(from), at(from + n), at(to)),
          copyN: (at) => halfopen.copyN(at(from), n, at(to)),
          copyBackward: (at) => halfopen.copyBackward(at(from), at(from + n), at(to + n)),
          moveBackward: (at) => halfopen.moveBackward(at(from), at(from + n), at(to + n)),
        };
        for (const [name, run] of Object.entries(copies)) {
          const [xs, ys] = [make(), make().reverse()];
          run((i) => begin(xs).advance(i));
          run((i) => halfopen.rbegin(ys).advance(i));
          expect(xs, name).to.eql(make().copyWithin(to, from, from + n));
          expect(ys.reverse(), `${name}, reversed`).to.eql(xs);
        }
      }
    }
  });

  it('copies between overlapping views of one buffer', () => {
    const xs = Int32Array.from(upTo(6));
    ranges.copy(xs.subarray(0, 4), begin(xs.subarray(2)));
    expect([...xs]).to.eql([0, 1, 0, 1, 2, 3]);
  });

  it('takes a million elements with no deep stack and no spreading', () => {
    const list = new List(upTo(1e6));
    halfopen.rotate(list.begin(), list.begin().next(), list.end());
    expect([list.front(), list.back()]).to.eql([1, 0]);
    const xs = [-1];
    halfopen.insert(xs, begin(xs), list);
    expect(halfopen.minmax(xs)).to.eql([-1, 999_999]);
    expect(ranges.stablePartition(xs, (x) => x < 10).index).to.equal(11);
  });

  it('searches primitives in linear time', () => {
    let reads = 0;
    const counting = (xs) => halfopen.mapped(xs, (x) => (reads++, x));
    const text = upTo(2000, () => 0);
    const pattern = [...upTo(999, () => 0), 1];
    expect(ranges.search(counting(text), counting(pattern)).index).to.equal(2000);
    expect(ranges.findEnd(counting(text), counting(pattern)).index).to.equal(2000);
    expect(ranges.isPermutation(counting(upTo(2000)), counting(upTo(2000).reverse()))).to.equal(
      true,
    );
    expect(reads).to.be.below(20_000);
  });
});
