// A comparator that answers NaN: a missing operand goes last, and two types are an error.
import { expect } from 'chai';
import { by, List } from 'halfopen';
import * as containers from 'halfopen/containers';
import { AvlMap, RbMap } from 'halfopen/persistent';
import { upTo } from '../support/values.js';

const { PriorityMap, PriorityQueue, SortedMap, SortedMultiMap, SortedMultiSet, SortedSet } =
  containers;

const minus = (a, b) => a - b;
const byId = (a, b) => a.id - b.id;
const ORDERS = [minus, by((n) => n, minus), by(() => 0).thenBy((n) => n, minus)];
const drained = (queue) => upTo(queue.size, () => queue.pop());

describe('a comparator that answers NaN', () => {
  for (const Kind of [SortedSet, SortedMultiSet, SortedMap, SortedMultiMap, AvlMap, RbMap]) {
    const of = (keys, comp) =>
      new Kind(Kind.name.endsWith('Map') ? keys.map((key) => [key, 'value']) : keys, comp);

    it(`puts a missing key last in a ${Kind.name}`, () => {
      for (const comp of ORDERS) {
        for (const missing of [undefined, NaN]) {
          const container = of(upTo(200), comp);
          container.delete(missing);
          expect([
            container.size,
            container.has(missing),
            container.get?.(missing),
            container.count(missing),
            container.rank(missing),
            container.ceiling(missing),
            container.floor(missing),
            container.find(missing).equals(container.end()),
          ]).to.eql([200, false, undefined, 0, 200, undefined, container.back(), true]);
          const keys = [...of([2, missing, Infinity, 1], comp).keys()];
          expect(keys).to.eql([1, 2, Infinity, missing]);
        }
        expect(of([Infinity], comp).has(Infinity)).to.equal(true);
      }
    });

    it(`is an error for keys of two types in a ${Kind.name}`, () => {
      const container = of([{ id: 1 }, { id: 2 }], byId);
      const members = ['delete', 'deleteOne', 'has', 'get', 'count', 'find', 'floor', 'rank'];
      for (const member of members.filter((name) => name in container))
        expect(() => container[member](99), member).to.throw(TypeError, 'two types');
      expect(() => [...container.between(99)]).to.throw(TypeError, 'two types');
      expect(container.size).to.equal(2);
    });
  }

  it('puts a missing value last in a list, and so on top of a queue', () => {
    const values = [3, undefined, 1, NaN, 2];
    const expected = [1, 2, 3, NaN, undefined];
    for (const comp of ORDERS) {
      const pushed = new PriorityQueue([], comp);
      for (const value of values) pushed.push(value);
      for (const queue of [pushed, new PriorityQueue(values, comp)])
        expect(drained(queue).reverse()).to.eql(expected);
      const map = new PriorityMap(values.entries(), comp);
      expect(drained(map).map(([, priority]) => priority)).to.eql(expected.toReversed());
      const list = new List(values);
      list.sort(comp);
      expect([...list]).to.eql(expected);
    }
  });

  it('is an error for values of two types in a queue, which stays as it was', () => {
    const queue = new PriorityQueue([{ id: 1 }], byId);
    const map = new PriorityMap([['a', { id: 1 }]], byId);
    for (const edit of [() => queue.push(9), () => queue.pushPop(9), () => map.set('b', 9)])
      expect(edit).to.throw(TypeError, 'two types');
    expect([...queue, ...map.values()]).to.eql([{ id: 1 }, { id: 1 }]);
  });
});
