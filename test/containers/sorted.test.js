import { deepStrictEqual, ok } from 'node:assert';
import { expect } from 'chai';
import * as h from 'halfopen';
import { SortedMap, SortedMultiMap, SortedMultiSet, SortedSet } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { counted } from 'halfopen/testing';
import { stateOf } from '../support/state.js';
import { BOOM, boom, dice, failingAt, upTo } from '../support/values.js';

/** Checks all that the tree promises itself, and gives its depth. */
function checkTree(container) {
  const check = (node, parent) => {
    const { keys, children } = node;
    ok(
      node.parent === parent &&
        keys.length <= 64 &&
        keys.length >= (parent ? 16 : children ? 2 : 0),
    );
    for (const beside of [children, node.values, node.marks, node.serials, node.leads])
      ok(!beside || beside.length === keys.length);
    ok((node.leads ?? []).every((lead, i) => Object.is(lead, keys[i][0])));
    ok((node.marks ?? []).every((mark) => !mark || mark.leaf === node));
    if (!children) return (ok(node.size === keys.length), 1);
    ok(node.size === children.reduce((size, child) => size + child.size, 0));
    ok(children.every((child, i) => Object.is(child.keys.at(-1), keys[i])));
    const depths = new Set(children.map((child) => check(child, node)));
    ok(depths.size === 1);
    return 1 + [...depths][0];
  };
  return check(stateOf(container).root, undefined);
}

describe('the sorted containers', () => {
  for (const Kind of [SortedSet, SortedMultiSet, SortedMap, SortedMultiMap]) {
    const [isMap, isMulti] = [/Map/, /Multi/].map((part) => part.test(Kind.name));

    it(`${Kind.name} does what a sorted array does, and its iterators stay with their elements`, () => {
      const roll = dice(11);
      const container = new Kind(null, h.greater);
      /** `{ key, value, it }`, where some have an iterator. */
      let model = [];
      const shown = (entry) => entry && (isMap ? [entry.key, entry.value] : entry.key);
      const erased = (from, n) =>
        model
          .splice(from, n)
          .forEach(({ it }) => it && expect(() => it.read()).to.throw(RangeError, 'erased'));
      let depth = 0;
      for (let step = 0; step < 7000 || model.length > 0; step++) {
        const key = roll(isMulti ? 900 : 30_000);
        const [from, to] = ranges
          .equalRange(model, key, h.greater, (entry) => entry.key)
          .map((it) => it.index);
        const at = roll(model.length);
        const grows = step < 7000 ? roll(10) > 0 : roll(8) === 0;
        if (grows) {
          const result = container.insert(...(isMap ? [key, step] : [key]));
          const [it, inserted] = isMulti ? [result, true] : result;
          deepStrictEqual([it.index, inserted], [isMulti ? to : from, isMulti || from === to]);
          if (inserted) model.splice(to, 0, { key, value: step, it });
        } else if (model.length > 0) {
          const stop = Math.min(at + roll(4), model.length);
          [
            () => (deepStrictEqual(container.delete(key), from < to), erased(from, to - from)),
            () => (deepStrictEqual(container.erase(model[at].it).index, at), erased(at, 1)),
            () => (
              container.erase(model[at].it, model[stop]?.it ?? container.end()),
              erased(at, stop - at)
            ),
            () => (deepStrictEqual(container.popFront(), shown(model[0])), erased(0, 1)),
            () => (
              deepStrictEqual(container.popBack(), shown(model.at(-1))),
              erased(model.length - 1, 1)
            ),
            () =>
              isMulti &&
              (deepStrictEqual(container.deleteOne(key), from < to), erased(from, +(from < to))),
          ][roll(6)]();
        }
        depth = Math.max(depth, checkTree(container));
        const probe = roll(model.length + 1);
        deepStrictEqual(
          [container.size, container.at(probe), model[probe]?.it.read()],
          [model.length, shown(model[probe]), shown(model[probe])],
        );
        if (step % 20 > 0) continue;
        const [lower, upper] = ranges
          .equalRange(model, key, h.greater, (entry) => entry.key)
          .map((it) => it.index);
        deepStrictEqual(
          [
            container.rank(key),
            container.count(key),
            container.has(key),
            container.find(key).index,
            ...container.equalRange(key).map((it) => it.index),
          ],
          [lower, upper - lower, lower < upper, lower < upper ? lower : model.length, lower, upper],
        );
        if (step % 1000 > 0) continue;
        const all = model.map(shown);
        deepStrictEqual(
          [
            [...container],
            [...container.clone()],
            h.toArray(container.rbegin(), container.rend()).reverse(),
          ],
          [all, all, all],
        );
        for (let it = container.end(), i = all.length; i > 0;)
          deepStrictEqual((it = it.prev()).read(), all[--i]);
      }
      expect([depth, checkTree(container)]).to.eql([3, 1]);
    });

    it(`${Kind.name} stays whole under a comparator that throws, lies or edits it`, () => {
      const roll = dice(3);
      const put = (container, key) => container.insert(...(isMap ? [key, 0] : [key]));
      let comp = h.less;
      const container = new Kind([], (a, b) => comp(a, b));
      for (const key of upTo(300)) put(container, key);
      for (const act of [(key) => put(container, key + 0.5), (key) => container.delete(key)]) {
        for (let k = 0; k < 6; k++) {
          comp = failingAt(k, h.less);
          expect(() => act(100)).to.throw(BOOM);
        }
        comp = (a, b) => ((comp = h.less), container.popBack(), put(container, 299), a < b);
        expect(() => act(100)).to.throw(RangeError, 'changed from inside');
      }
      expect([...container.keys()]).to.eql(upTo(300));
      comp = () => roll(2) === 0;
      for (let step = 0; step < 2000; step++) {
        if (roll(9) > 0) put(container, roll(99));
        else if (isMulti) container.deleteOne(roll(99));
        expect(container.count(5)).to.be.at.least(0);
        checkTree(container);
      }
      expect([...container]).to.have.length(container.size);
    });
  }

  it('orders tuples as a sorted array does, whatever they start with', () => {
    const roll = dice(13);
    const numbers = [() => roll(3000), () => roll(9) / 2, () => [NaN, Infinity, -0][roll(3)]];
    const others = [() => BigInt(roll(3000)), () => null];
    for (const comp of [h.less, h.greater]) {
      let set = new SortedMultiSet([], comp);
      const model = [];
      for (let step = 0; step < 5000 || model.length > 0; step++) {
        const key = [
          (step > 3000 && roll(50) === 0 ? others[roll(2)] : numbers[roll(3)])(),
          roll(4),
        ];
        const [lower, upper] = ranges.equalRange(model, key, comp).map((it) => it.index);
        deepStrictEqual([set.rank(key), set.count(key)], [lower, upper - lower]);
        if (step < 5000) {
          set.add(key);
          model.splice(upper, 0, key);
        } else {
          const gone = model[roll(model.length)];
          ok(set.deleteOne(gone));
          model.splice(ranges.lowerBound(model, gone, comp).index, 1);
        }
        if (step % 250 > 0) continue;
        checkTree((set = set.clone()));
        deepStrictEqual([...set], model);
      }
    }
  });

  it('gives a number back as it was', () => {
    const keys = [-(2 ** 31) - 1, -1, -0, 0.5, 2 ** 31, NaN];
    deepStrictEqual([...new SortedSet(Float64Array.from(keys))], keys);
  });

  it('takes O(log n) comparisons', () => {
    const comp = counted((a, b) => a < b);
    const set = new SortedSet(upTo(50_000), comp);
    const before = comp.calls;
    expect([set.has(777), set.delete(40_000)]).to.eql([true, true]);
    expect(comp.calls - before).to.be.at.most(40);
  });

  it('can be edited in a for…of, as a Map can', () => {
    const set = new SortedSet([1, 2, 3, 5]);
    const seen = [];
    for (const key of set) if (seen.push(key) && key === 2) set.add(0).add(4).delete(2);
    expect(seen).to.eql([1, 2, 3, 4, 5]);

    const multi = new SortedMultiMap(upTo(500, (i) => [7, i]));
    const values = [];
    for (const [, value] of multi) if (values.push(value) % 2 === 0) multi.deleteOne(7);
    expect([values, h.toArray(...multi.equalRange(7))]).to.eql([
      upTo(500),
      upTo(250, (i) => [7, 250 + i]),
    ]);
  });

  it('keeps the rest when much is deleted, and a clone apart from its original', () => {
    const set = new SortedSet(upTo(50_000));
    for (let key = 10_000; key < 40_000; key++) set.delete(key);
    const kept = upTo(20_000, (i) => (i < 10_000 ? i : i + 30_000));
    const copy = set.clone();
    checkTree(copy);
    const first = copy.begin();
    copy.erase(first, copy.end());
    expect([copy.size, kept.every((key) => set.has(key)), set.size]).to.eql([0, true, 20_000]);
    expect(() => first.next()).to.throw(RangeError, 'erased');
  });

  it('is copied into its own inserter, and refuses other edits during an algorithm', () => {
    const multi = new SortedMultiSet([1, 2]);
    ranges.copy(multi, h.inserter(multi, multi.end()));
    expect([...multi]).to.eql([1, 1, 2, 2]);
    expect(() => ranges.forEach(multi, (key) => multi.add(key))).to.throw(
      RangeError,
      /^forEach: the container was changed/,
    );
    expect(() => h.eraseIf(multi, (key) => multi.delete(key))).to.throw(RangeError, 'changed');
  });

  it('copies an array key in the default order only', () => {
    const buffer = [1, [2], Uint8Array.of(3)];
    const [copying, sharing] = [
      new SortedSet([buffer]),
      new SortedSet(
        [buffer],
        h.by((key) => key[0]),
      ),
    ];
    buffer[1][0] = buffer[2][0] = 0;
    expect(copying.front()).to.eql([1, [2], Uint8Array.of(3)]);
    expect(sharing.front()).to.equal(buffer);
  });

  it('orders NaN and missing keys, and refuses keys that have no order', () => {
    expect([...new SortedSet([null, NaN, 1, undefined, NaN, -0, 0])]).to.eql([-0, 1, NaN, null]);
    const set = new SortedSet(['a']);
    expect(() => set.add(1)).to.throw(TypeError, 'no default order');
    expect(() => new SortedSet([{}])).to.throw(TypeError, 'no default order');
    expect([...set]).to.eql(['a']);
  });

  it('refuses an iterator that is erased, foreign or at the end', () => {
    const set = new SortedSet([1, 2]);
    const stale = set.find(1);
    set.delete(1);
    set.add(1);
    for (const use of [
      () => stale.read(),
      () => stale.index,
      () => stale.equals(set.end()),
      () => set.erase(stale),
      () => h.find(stale, set.end(), 2),
    ])
      expect(use).to.throw(RangeError, 'erased');
    expect(() => set.erase(new SortedSet([1]).begin())).to.throw(RangeError, 'another container');
    expect(() => set.end().equals(new SortedSet().end())).to.throw(RangeError, 'two containers');
    expect(() => set.erase(set.end(), set.begin())).to.throw(RangeError, 'swap them');
    for (const use of [
      () => set.erase(set.end()),
      () => set.end().next(),
      () => set.begin().prev(),
    ])
      expect(use).to.throw(RangeError);
    expect(() => set.erase(1)).to.throw(TypeError, 'see delete');
    expect(() => set.erase(set.rbegin())).to.throw(TypeError, 'base()');
    expect(() => set.insert(set.end(), 3)).to.throw(TypeError, 'no hint');
    expect(() => h.insertAt(set, set.end(), 3)).to.throw(TypeError, 'its own order');
    expect([stale, set.begin(), set.end()].map(String)).to.eql([
      'SortedIterator(erased)',
      'SortedIterator(1)',
      'SortedIterator(end)',
    ]);
    expect(h.eraseAt(set, set.begin()).read()).to.equal(2);
  });

  describe('SortedMap', () => {
    it('gets, sets and updates', () => {
      const map = new SortedMap([
        ['b', 1],
        ['b', 2],
      ])
        .set('a', 0)
        .set('a', 5);
      expect([map.get('b'), map.get('c'), map.getOrInsert('b', 9), map.getOrInsert('c', 3)]).to.eql(
        [1, undefined, 1, 3],
      );
      expect([
        map.getOrInsertComputed('a', boom),
        map.getOrInsertComputed('d', (key) => key),
      ]).to.eql([5, 'd']);
      expect([map.update('a', (n) => n + 1, 0), map.update('e', (n) => n + 1, 0)]).to.eql([6, 1]);
      const it = map.find('c');
      it.value += 1;
      expect([it.key, [...map.values()], map.insert('c', 0)[1]]).to.eql([
        'c',
        [6, 1, 4, 'd', 1],
        false,
      ]);
      h.inserter(map).write(['c', 0]);
      expect(map.get('c')).to.equal(4);
    });

    it('lets a callback use the map, and adds nothing if one throws', () => {
      const map = new SortedMap(upTo(200, (i) => [2 * i, i]));
      map.update(7, (n) => n + map.get(300), 1);
      map.update(9, () => (map.clear(), map.set(1, 1), 5), 0);
      expect(() => map.update(3, boom, 0)).to.throw(BOOM);
      expect(() => map.getOrInsertComputed(3, boom)).to.throw(BOOM);
      const fibonacci = (n) =>
        n < 2 ? n : map.getOrInsertComputed(100 + n, () => fibonacci(n - 1) + fibonacci(n - 2));
      expect([fibonacci(70), map.at(1), map.size]).to.eql([190392490709135, [9, 5], 71]);
    });

    it('refuses the forms of C++ that would store the wrong thing', () => {
      const map = new SortedMap();
      expect(() => map.insert([1, 2])).to.throw(TypeError, 'two arguments');
      expect(() => map.update(1, (n) => n + 1)).to.throw(TypeError, 'initial is missing');
      expect(() => new SortedMultiMap([1])).to.throw(TypeError, '[key, value]');
      expect(() => new SortedMap(h.greater)).to.throw(TypeError, 'new SortedMap([], comp)');
    });
  });
});
