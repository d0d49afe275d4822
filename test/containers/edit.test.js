import { expect } from 'chai';
import { begin, distance, end, erase, eraseIf, ForwardList, insert, List, next } from 'halfopen';
import { BOOM, failingAt } from '../support/values.js';

describe('container edits', () => {
  for (const make of [(xs) => xs, (xs) => new List(xs), (xs) => new ForwardList(xs)]) {
    const edited = (edit) => {
      const container = make([1, 2, 3, 4]);
      const it = edit(container, (i) => next(begin(container), i));
      return [[...container], distance(begin(container), it)];
    };

    describe(make([]).constructor.name, () => {
      it('erase cuts a range, the rest, or all', () => {
        expect(edited((xs, at) => erase(xs, at(1), at(3)))).to.eql([[1, 4], 1]);
        expect(edited((xs, at) => erase(xs, at(1)))).to.eql([[1], 1]);
        expect(edited((xs) => erase(xs))).to.eql([[], 0]);
      });

      it('insert gives the first new position, and may read the container itself', () => {
        expect(edited((xs, at) => insert(xs, at(1), xs))).to.eql([[1, 1, 2, 3, 4, 2, 3, 4], 1]);
        expect(edited((xs) => insert(xs, end(xs), []))).to.eql([[1, 2, 3, 4], 4]);
      });

      it('eraseIf counts, and after a throw keeps all that it had not condemned', () => {
        const [xs, ys] = [make([1, 2, 3, 4]), make([1, 2, 3, 4])];
        expect([eraseIf(xs, (x) => x % 2), ...xs]).to.eql([2, 2, 4]);
        expect(() =>
          eraseIf(
            ys,
            failingAt(2, (x) => x % 2),
          ),
        ).to.throw(BOOM);
        expect([...ys]).to.eql([2, 3, 4]);
      });

      it('refuses a position that is not its own, or two in the wrong order', () => {
        const xs = make([1, 2]);
        expect(() => erase(xs, begin(make([1])))).to.throw(RangeError, /^erase/);
        expect(() => erase(xs, end(xs), begin(xs))).to.throw(RangeError, 'last comes before first');
        expect(() => insert(xs, 0, [1])).to.throw(TypeError, /^insert/);
        expect([...xs]).to.eql([1, 2]);
      });
    });
  }

  it('eraseIf takes a Set or a Map', () => {
    const [set, map] = [
      new Set([1, 2]),
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
    ];
    expect([eraseIf(set, (x) => x > 1), eraseIf(map, ([, v]) => v === 'a'), ...set, ...map]).to.eql(
      [1, 1, 1, [2, 'b']],
    );
  });

  it('refuses what cannot change size, and beforeBegin()', () => {
    expect(() => erase(new Int8Array(1))).to.throw(TypeError, 'an array or a list');
    expect(() => eraseIf(undefined, Boolean)).to.throw(TypeError, 'an array or a list');
    const list = new ForwardList([1]);
    expect(() => erase(list, list.beforeBegin())).to.throw(RangeError, 'beforeBegin');
    expect(() => distance(list.beforeBegin(), list.end())).to.throw(RangeError, 'beforeBegin');
  });
});
