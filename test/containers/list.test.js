import { expect } from 'chai';
import { by, distance, EOF, forEach, ForwardList, List, next, reader, toArray } from 'halfopen';
import { whole } from '../support/containers.js';
import { ascending, BOOM, boom, dice, upTo } from '../support/values.js';

/** Each step edits a list and an array alike. `i <= j` are offsets in them. */
const common = {
  pushFront: ({ list, model, x }) => (list.pushFront(x), model.unshift(x)),
  popFront: ({ list, model }) => model.length && expect(list.popFront()).to.equal(model.shift()),
  prependRange: ({ list, model, x }) => (list.prependRange([x, 1]), model.unshift(x, 1)),
  assign: ({ list, model, i, x }) => (list.assign(i, x), model.fill(x).splice(i)),
  resize: ({ list, model, x }) => (
    list.resize(x, 3),
    model.push(...upTo(x, () => 3)),
    (model.length = x)
  ),
  reverse: ({ list, model }) => (list.reverse(), model.reverse()),
  remove({ list, model, x }) {
    const before = model.splice(0);
    model.push(...before.filter((y) => y !== x));
    expect(list.remove(x)).to.equal(before.length - model.length);
  },
  unique: ({ list, model }) => (
    list.unique(),
    model.push(...model.splice(0).filter((y, k, ys) => y !== ys[k - 1]))
  ),
  swap({ list, model, other, spare }) {
    list.swap(other);
    model.push(...spare.splice(0, Infinity, ...model.splice(0)));
  },
  merge({ list, model, other, spare }) {
    list.sort();
    other.sort();
    list.merge(other);
    model.push(...ascending([...model.splice(0), ...spare.splice(0)]));
  },
};

const at = (list, i) => next(list.begin(), i);
const before = (list, i) => next(list.beforeBegin(), i);
const offsetIn = (list, it) => distance(list.begin(), it);

const ofList = {
  pushBack: ({ list, model, x }) => (list.pushBack(x), model.push(x)),
  popBack: ({ list, model }) => model.length && expect(list.popBack()).to.equal(model.pop()),
  appendRange: ({ list, model }) => (list.appendRange(list), model.push(...model)),
  insert: ({ list, model, i, x }) => (
    expect(offsetIn(list, list.insert(at(list, i), 2, x))).to.equal(i),
    model.splice(i, 0, x, x)
  ),
  erase: ({ list, model, i, j }) => (
    expect(offsetIn(list, list.erase(at(list, i), at(list, j)))).to.equal(i),
    model.splice(i, j - i)
  ),
  spliceAll: ({ list, model, other, spare, i }) => (
    list.splice(at(list, i), other),
    model.splice(i, 0, ...spare.splice(0))
  ),
  spliceOut: ({ list, model, other, spare, i, j }) => (
    other.splice(other.end(), list, at(list, i), at(list, j)),
    spare.push(...model.splice(i, j - i))
  ),
  spliceWithin: ({ list, model, i }) =>
    i < model.length &&
    (list.splice(list.begin(), list, at(list, i)), model.unshift(...model.splice(i, 1))),
};

const ofForwardList = {
  insertAfter: ({ list, model, i, x }) => (
    expect(offsetIn(list, list.insertAfter(before(list, i), reader([x, 0]), EOF))).to.equal(i + 1),
    model.splice(i, 0, x, 0)
  ),
  insertRangeAfter: ({ list, model, i, x }) => (
    list.insertRangeAfter(before(list, i), [x]),
    model.splice(i, 0, x)
  ),
  eraseAfter: ({ list, model, i, j }) => (
    list.eraseAfter(before(list, i), at(list, j)),
    model.splice(i, j - i)
  ),
  eraseOne: ({ list, model, i }) =>
    i < model.length && (list.eraseAfter(before(list, i)), model.splice(i, 1)),
  spliceAll: ({ list, model, other, spare, i }) => (
    list.spliceAfter(before(list, i), other),
    model.splice(i, 0, ...spare.splice(0))
  ),
  spliceOut: ({ list, model, other, spare, i, j }) => (
    other.spliceAfter(other.beforeBegin(), list, before(list, i), at(list, j)),
    spare.unshift(...model.splice(i, j - i))
  ),
};

for (const [Kind, own] of [
  [List, ofList],
  [ForwardList, ofForwardList],
]) {
  describe(Kind.name, () => {
    it('follows an array through random edits', () => {
      const roll = dice(1);
      const steps = Object.entries({ ...common, ...own });
      const [list, other, model, spare] = [new Kind(), new Kind(), [], []];
      for (let round = 0; round < 3000; round++) {
        const [name, step] = steps[roll(steps.length)];
        const [i, j] = ascending(upTo(2, () => roll(model.length + 1)));
        step({ list, other, model, spare, i, j, x: roll(6) });
        expect([toArray(...whole(list)), [...other], list.size, list.empty()], name).to.eql([
          model,
          spare,
          model.length,
          model.length === 0,
        ]);
        if (Kind === List)
          expect(toArray(list.rbegin(), list.rend()), name).to.eql(model.toReversed());
      }
    });

    it('keeps iterators on their elements through sort, reverse, swap and merge', () => {
      const [list, other] = [new Kind([3, 1, 2]), new Kind([0])];
      const it = list.begin();
      list.reverse();
      list.sort();
      list.swap(list);
      list.merge(list);
      list.swap(other);
      list.merge(other);
      expect([it.read(), offsetIn(list, it), list.front()]).to.eql([3, 3, 0]);
    });

    it('sorts and merges stably, and changes nothing if the comparator throws', () => {
      const [list, other] = [new Kind(['2a', '1a', '2b']), new Kind(['1b'])];
      expect(() => list.sort(boom)).to.throw(BOOM);
      expect(() => list.merge(other, boom)).to.throw(BOOM);
      expect([...list, ...other]).to.eql(['2a', '1a', '2b', '1b']);
      list.sort(by(parseInt));
      list.merge(other, by(parseInt));
      expect([...list]).to.eql(['1a', '1b', '2a', '2b']);
    });

    it('notices a callback that erases what is being walked', () => {
      const list = new Kind([1, 2, 3]);
      expect(() => list.sort(() => (list.remove(3), true))).to.throw(RangeError, 'changed');
      expect(() => forEach(...whole(list), () => list.popFront())).to.throw(
        RangeError,
        'lost a node',
      );
    });

    it('refuses to give what it has not', () => {
      expect(() => new Kind().front()).to.throw(RangeError, 'empty');
      expect(() => new Kind().popFront()).to.throw(RangeError, 'empty');
      expect(() => new Kind().merge([])).to.throw(TypeError, `must be a ${Kind.name}`);
      expect(() => new Kind(3)).to.throw(TypeError, 'iterable');
    });
  });
}

describe('list positions', () => {
  it('insert at the end gives the new element', () => {
    const list = new List([1, 2]);
    expect(list.insert(list.end(), 9).read()).to.equal(9);
  });

  it('one at an erased node throws, and changes nothing', () => {
    const list = new List([1, 2, 3]);
    const it = at(list, 1);
    expect(list.erase(it).read()).to.equal(3);
    for (const use of [
      () => list.insert(it, 9),
      () => list.erase(it),
      () => it.read(),
      () => it.next(),
      () => toArray(it, list.end()),
    ]) {
      expect(use).to.throw(RangeError, 'erased');
    }
    expect([...list]).to.eql([1, 3]);
  });

  it('the back is right after unique', () => {
    const list = new List([1, 2, 2]);
    expect([list.unique(), list.back()]).to.eql([1, 2]);
    list.pushBack(3);
    expect([...list]).to.eql([1, 2, 3]);
  });

  it('an edit that has no meaning is refused', () => {
    const [list, forward] = [new List([1, 2, 3]), new ForwardList([1])];
    const edits = [
      () => list.erase(list.end()),
      () => list.splice(list.begin(), list),
      () => list.splice(at(list, 1), list, list.begin(), list.end()),
      () => forward.insertAfter(forward.end(), 1),
      () => forward.eraseAfter(forward.begin()),
    ];
    for (const edit of edits) expect(edit).to.throw(RangeError);
    expect([...list, ...forward]).to.eql([1, 2, 3, 1]);
  });
});

describe('a push onto a list', () => {
  it('may be the callback of a forEach', () => {
    const [list, forward] = [new List(), new ForwardList()];
    [1, 2].forEach(list.pushBack, list);
    new Set([1, 2]).forEach(forward.pushFront, forward);
    expect([...list, ...forward]).to.eql([1, 2, 2, 1]);
    expect(() => list.pushBack(1, 2, 3)).to.throw(TypeError, 'one value, not 3');
  });
});
