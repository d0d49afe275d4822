import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import * as h from 'halfopen';
import { PriorityMap } from 'halfopen/containers';
import { counted } from 'halfopen/testing';
import { ascending, BOOM, boom, dice, failingAt, upTo } from '../support/values.js';

const drained = (map) => upTo(map.size, () => map.pop());

const PRIORITIES = {
  integers: (roll) => roll(20),
  'odd numbers': (roll) => [NaN, Infinity, -Infinity, -0, 0, 0.5, undefined, 3n][roll(8)],
  'numbers, then one that is none': (roll) => (roll(400) ? roll(50) / 2 : undefined),
  pairs: (roll) => [roll(4), roll(4)],
};

const KEYS = [(n) => n, (n) => [n >> 3, n & 7], (n) => (n % 5 ? n : `key ${n}`)];

describe('PriorityMap', () => {
  for (const [title, priorityBy] of Object.entries(PRIORITIES)) {
    it(`does what a search of a list does: ${title}`, () => {
      const roll = dice(1);
      const orders = [undefined, h.greater, h.descending, (a, b) => h.compare(b, a), h.by(String)];
      for (const [round, comp] of orders.entries()) {
        const less = h.asLess(comp);
        const keyFor = KEYS[round % KEYS.length];
        let map = new PriorityMap([], comp);
        let model = []; // in the order of the latest `set`
        const drop = (key) => (model = model.filter(([each]) => !h.equalTo(each, key)));
        const top = () => model.reduce((best, each) => (less(best[1], each[1]) ? each : best));
        for (let step = 0; step < 1500; step++) {
          const key = keyFor(roll(120));
          const entry = model.find(([each]) => h.equalTo(each, key));
          deepStrictEqual([map.has(key), map.get(key)], [Boolean(entry), entry?.[1]]);
          const isGrowing = step % 500 < 300;
          const move = roll(10);
          if (move < (isGrowing ? 8 : 1)) {
            const priority = priorityBy(roll);
            map.set(key, priority);
            drop(key).push([key, priority]);
          } else if (move % 2 === 0) {
            deepStrictEqual(map.delete(key), Boolean(entry));
            drop(key);
          } else if (model.length > 0) {
            deepStrictEqual([map.top(), map.pop()], [top(), top()]);
            drop(top()[0]);
          }
          if (step % 50 === 0) deepStrictEqual([map.size, [...map]], [model.length, model]);
          if (roll(100) === 0) map = roll(2) ? map.clone() : h.copyOf(map);
          if (roll(700) === 0) [model] = [[], map.clear()];
        }
      }
    });
  }

  it('takes O(log n) comparisons for an edit', () => {
    const roll = dice(2);
    const comp = counted((a, b) => a - b);
    const map = new PriorityMap([], comp);
    const edits = [(key) => map.set(key, roll(1e6)), () => map.set(roll(1024), roll(1e6))];
    for (const edit of [...edits, (key) => (key % 2 ? map.pop() : map.delete(key))]) {
      for (let key = 0; key < 1024; key++) {
        const before = comp.calls;
        edit(key);
        expect(comp.calls - before).to.be.at.most(21);
      }
    }
  });

  it('is as it was after a comparator has thrown or tried to edit it', () => {
    const roll = dice(3);
    let meddle = () => {};
    const map = new PriorityMap(
      upTo(100, (key) => [key, roll(50)]),
      (a, b) => (meddle(), a - b),
    );
    const before = drained(map.clone());
    const edits = [() => map.set(200, 99), () => map.set(before[0][0], -1), () => map.pop()];
    for (const edit of [...edits, () => map.delete(before[1][0])]) {
      for (let call = 0; call < 4; call++) {
        meddle = failingAt(call, () => {});
        expect(edit).to.throw(BOOM);
        deepStrictEqual(drained(map.clone()), before);
      }
    }
    for (const edit of edits) {
      const inner = map.clone().set(300, 7);
      meddle = () => ((meddle = () => {}), map.set(300, 7));
      expect(edit).to.throw(RangeError, 'the container was changed');
      deepStrictEqual(drained(map.clone()), drained(inner));
    }
  });

  it('loses no key to a comparator that lies', () => {
    const roll = dice(4);
    const map = new PriorityMap([], () => roll(3) - 1);
    const model = new Set();
    for (let step = 0; step < 2000; step++) {
      const key = roll(200);
      if (roll(3)) [map.set(key, key), model.add(key)];
      else expect(map.delete(key)).to.equal(model.delete(key));
    }
    expect(ascending(drained(map).map(([key]) => key))).to.eql(ascending(model));
  });

  it('loses no key to a hash that throws, lies or edits it', () => {
    const roll = dice(5);
    const map = new PriorityMap(upTo(20, (key) => [key, key]));
    const keyWith = (hash) => ({ equals: () => false, hash });
    expect(() => map.set(keyWith(boom), 50)).to.throw(BOOM);
    const [liar, editor] = [keyWith(() => roll(1e6)), keyWith(() => +map.delete(19))];
    map.set(liar, 30).set(editor, 40);
    const keys = drained(map).map(([key]) => key);
    expect(keys).to.have.ordered.members([editor, liar, ...upTo(19).reverse()]);
  });

  it('copies an array key, keeps the later of two entries, and refuses what has no order', () => {
    const key = [1, 'a'];
    const map = new PriorityMap([
      [key, 1],
      [key, 2],
    ]);
    key[0] = 9;
    expect(() => map.set('b', 'high')).to.throw(TypeError, 'no default order');
    expect(() => new PriorityMap().set('a', {})).to.throw(TypeError, 'no default order');
    expect([...map]).to.eql([[[1, 'a'], 2]]);
  });

  it('lets a loop edit it, which meets the keys that were there and still are', () => {
    const map = new PriorityMap(upTo(40, (key) => [key, key]));
    const met = [];
    for (const [key, priority] of map) {
      met.push([key, priority]);
      map.delete(key + 1);
      map.delete(key);
      map.set(key + 100, 0);
      if (map.has(key + 2)) map.set(key + 2, -1);
    }
    expect(met).to.eql(upTo(20, (i) => [2 * i, i > 0 ? -1 : 0]));
  });
});
