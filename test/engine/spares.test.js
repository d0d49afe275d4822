// A callback that keeps a loop busy moves to a copy of its own. `npm run test:built` has real copies.
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext, runInThisContext } from 'node:vm';
import { expect } from 'chai';
import { by, descending, List } from 'halfopen';
import { Deque, PriorityQueue, SortedMultiSet } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { dice, upTo } from '../support/values.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

describe('a busy callback', () => {
  const roll = dice(3);
  const numbers = upTo(140_000, () => roll(1000));

  it('gives the same answers before it has a spare, in one, and when none is left', () => {
    const containers = [numbers, Int32Array.from(numbers), new List(numbers), new Deque(numbers)];
    for (let limit = 0; limit < 8; limit++) {
      const isLow = runInThisContext(`(x) => x < ${100 * limit}`);
      const expected = numbers.filter(isLow).length;
      for (const container of containers)
        expect(upTo(3, () => ranges.countIf(container, isLow))).to.eql(upTo(3, () => expected));
    }
  });

  it('shares a spare with a closure of the same text, but not its variables', () => {
    const below = (limit) => (x) => x < limit;
    for (const limit of [10, 500, 990, 10, 0])
      expect(ranges.countIf(numbers, below(limit))).to.equal(numbers.filter(below(limit)).length);
  });

  it('gives the same answers on short ranges, between calls with other callbacks', () => {
    const rows = numbers.slice(0, 150).map((k) => ({ k }));
    const busy = (limit) => (row) => row.k > limit;
    for (let call = 0; call < 6000; call++) {
      const [part, limit] = [rows.slice(roll(150)), roll(1100)];
      const pred = call % 50 ? busy(limit) : (row) => row.k === limit;
      const index = part.findIndex(pred);
      expect(ranges.findIf(part, pred).index).to.equal(index < 0 ? part.length : index);
      expect(ranges.findLastIf(part, pred).index < part.length).to.equal(index >= 0);
    }
  });

  it('sorts in a spare, either way round', () => {
    for (const sign of [1, -1, 1]) {
      const comp = (a, b) => sign * (a - b);
      const expected = numbers.slice(0, 30_000).sort(comp);
      for (const sort of [ranges.sort, ranges.stableSort]) {
        const xs = numbers.slice(0, 30_000);
        sort(xs, comp);
        expect(xs).to.eql(expected);
      }
    }
  });

  it('is not kept alive, and nor is its range', async () => {
    const use = () => {
      const limit = 5;
      const [xs, pred, proj] = [numbers.slice(), (x) => x > limit, (x) => x + limit];
      for (let i = 0; i < 4; i++) ranges.findLastIf(xs, pred, proj);
      for (let i = 0; i < 4; i++) ranges.removeIf(xs, pred, proj);
      return [xs, pred, proj].map((value) => new WeakRef(value));
    };
    // V8 itself remembers the first function that it sees called at a place.
    use();
    const references = use();
    const alive = () => references.filter((reference) => reference.deref()).length;
    // A compiler thread may hold them for a moment.
    for (let tries = 0; tries < 20 && alive() > 0; tries++) {
      await setTimeout(20);
      collectGarbage();
    }
    expect(alive()).to.equal(0);
  });
});

describe("a container's busy order", () => {
  const roll = dice(4);
  const rows = upTo(20_000, (id) => ({ id, k: roll(5000) }));
  const keysOf = (values) => Array.from(values, (row) => row.k).join();
  const sorted = rows.toSorted((a, b) => a.k - b.k);

  it('is kept before it has a spare, in one, and when none is left', () => {
    for (let text = 0; text < 10; text++) {
      const comp = runInThisContext(`(a, b) => a.k + ${text} < b.k + ${text}`);
      const [set, queue] = [new SortedMultiSet([], comp), new PriorityQueue([], comp)];
      for (const row of rows) {
        set.add(row);
        queue.push(row);
      }
      const popped = rows.map(() => queue.pop()).reverse();
      expect([keysOf(set), keysOf(popped)]).to.eql([keysOf(sorted), keysOf(sorted)]);
    }
  });

  it('breaks ties by each further key, in its own direction', () => {
    const odd = [null, NaN, 1, 2];
    const mixed = rows.slice(0, 2000).map(({ id, k }) => ({ id, a: odd[k % 4], b: `${k % 7}` }));
    const comp = by((row) => row.a, descending)
      .thenBy(
        (row) => row.b,
        (x, y) => x > y,
      )
      .thenBy((row) => row.id % 5);
    const ids = (values) => Array.from(values, (row) => row.id);
    expect(ids(new SortedMultiSet(mixed, comp))).to.eql(ids(mixed.toSorted(comp)));
  });
});
