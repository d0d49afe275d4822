import { deepStrictEqual, ok } from 'node:assert';
import { expect } from 'chai';
import * as h from 'halfopen';
import { BitSet, Deque, grid, PriorityQueue } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { counted } from 'halfopen/testing';
import { stateOf } from '../support/state.js';
import { ascending, BOOM, boom, dice, failingAt, upTo } from '../support/values.js';

const drained = (queue) => upTo(queue.size, () => queue.pop());

describe('Deque', () => {
  it('starts a walk at the front that it has at the first step', () => {
    const deque = new Deque([1, 2]);
    const walk = deque[Symbol.iterator]();
    deque.pushFront(0);
    expect([...walk]).to.eql([0, 1, 2]);
  });

  it('does what an array does, and holds nothing else', () => {
    const roll = dice(13);
    const [deque, model] = [new Deque(), []];
    for (let step = 1; step < 9000; step++) {
      const at = roll(model.length + 1);
      const pos = deque.begin().advance(at);
      const n = Math.min(roll(4), model.length - at);
      const added = upTo(roll(4), () => step);
      const grow = [
        () => (deque.pushBack(step), model.push(step)),
        () => (deque.pushFront(step), model.unshift(step)),
        () => (deepStrictEqual(deque.insert(pos, step).index, at), model.splice(at, 0, step)),
        () => (
          deepStrictEqual(h.insert(deque, pos, added).index, at),
          model.splice(at, 0, ...added)
        ),
      ];
      const shrink = [
        () => deepStrictEqual(deque.popBack(), model.pop()),
        () => deepStrictEqual(deque.popFront(), model.shift()),
        () => (deepStrictEqual(deque.erase(pos, pos.advance(n)).index, at), model.splice(at, n)),
        () => (deque.set(-1, step), (model[model.length - 1] = step)),
      ];
      (model.length === 0 || roll(10) < (step % 3000 < 1000 ? 8 : 1) ? grow : shrink)[roll(4)]();
      deepStrictEqual(
        [[...deque], deque.at(at), deque.at(-1 - at)],
        [model, model.at(at), model.at(-1 - at)],
      );
      const { blocks } = stateOf(deque);
      ok(blocks.flat().filter(Boolean).length === model.length, 'holds nothing that has left');
      ok(blocks.filter(Boolean).length <= model.length / 64 + 2, 'has no empty block');
      ok(blocks.length <= model.length / 8 + 17, 'shrinks');
    }
  });

  it('keeps an iterator with its element as the ends move', () => {
    const deque = new Deque([1, 2, 3]);
    const [first, second] = [deque.begin(), deque.begin().next()];
    deque.popFront();
    for (const value of upTo(100)) deque.pushBack(value);
    expect([second.read(), second.index, second.less(deque.end()), String(second)]).to.eql([
      2,
      0,
      true,
      'DequeIterator(0 of 102)',
    ]);
    expect(() => first.read()).to.throw(RangeError, 'outside');
    expect(() => deque.erase(first)).to.throw(RangeError, 'must lie in');
    expect(() => deque.erase(deque.end())).to.throw(RangeError, 'at an end');
    expect(() => deque.insert(new Deque().begin(), 1)).to.throw(RangeError, 'another container');
    expect(() => second.equals(h.begin([]))).to.throw(RangeError, 'two containers');
    expect(() => deque.set(102, 0)).to.throw(RangeError, 'no index');
  });

  it('takes the edits of the root entry', () => {
    const deque = new Deque([3, 1, 3]);
    ranges.copy([2, 1], h.frontInserter(deque));
    ranges.copy([4], h.backInserter(deque));
    ranges.sort(deque);
    h.erase(deque, ranges.unique(deque));
    expect([deque.front(), deque.back(), h.toArray(deque.rbegin(), deque.rend())]).to.eql([
      1,
      4,
      [4, 3, 2, 1],
    ]);
    expect(() =>
      h.eraseIf(
        deque,
        failingAt(2, () => true),
      ),
    ).to.throw(BOOM);
    expect(() => h.eraseIf(deque, () => deque.pushBack(5))).to.throw(RangeError, 'changed');
    expect([...deque]).to.eql([1, 2, 3, 4, 5]);
  });

  it('serves a search that adds to it as it is walked', () => {
    const deque = new Deque([1]);
    const seen = [];
    for (const n of deque) if (seen.push(deque.popFront()) && n < 4) deque.pushBack(n + 1);
    expect(seen).to.eql([1, 2, 3, 4]);
  });
});

describe('PriorityQueue', () => {
  const roll = dice(14);
  const odd = [NaN, null, Infinity, -0];
  const number = () => (roll(10) ? roll(30) : odd[roll(4)]);
  /** Integers, among which the other kinds of key begin to appear, one after another. */
  const widening = (...kinds) => {
    let calls = 0;
    return () =>
      roll(3) ? roll(30) - 9 : [0, ...kinds][roll(1 + Math.min((++calls / 150) | 0, kinds.length))];
  };
  const keyed = (make) => () => ({ k: make() });
  const orders = {
    integers: [keyed(widening(2 ** 31 - 1, -0)), h.by((x) => x.k, h.greater)],
    'integers, then fractions, then NaN': [widening(0.5, -Infinity, NaN), undefined],
    'integers, then wide ones, then null': [
      keyed(widening(-(2 ** 31), 2 ** 31, 2 ** 32 + 1, null)),
      h.by((x) => x.k, h.descending),
    ],
    'integers, then NaN': [keyed(widening(NaN)), h.by((x) => x.k)],
    numbers: [number, undefined],
    'numbers, descending': [number, h.descending],
    pairs: [() => (roll(20) ? [number(), roll(3)] : []), h.greater],
    'pairs, the greatest first': [() => (roll(20) ? [number(), roll(3)] : []), undefined],
    texts: [() => `${roll(30)}`, h.greater],
    'a key': [() => ({ k: number() }), h.by((x) => x.k, h.greater)],
    'a pair as a key': [() => ({ k: [roll(4), roll(4)] }), h.by((x) => x.k)],
    'two keys': [
      () => ({ k: roll(4), s: `${roll(4)}` }),
      h.by((x) => x.k, h.missingFirst).thenBy((x) => x.s, h.greater),
    ],
    'a comparator': [() => ({ k: roll(9) }), (a, b) => a.k - b.k],
  };
  for (const [name, [make, comp]] of Object.entries(orders)) {
    it(`is the heap that the heap algorithms make: ${name}`, () => {
      const model = upTo(50, make);
      let queue = new PriorityQueue(model, comp);
      ranges.makeHeap(model, comp);
      const push = (value) => (model.push(value), ranges.pushHeap(model, comp));
      const pop = () => (ranges.popHeap(model, comp), model.pop());
      for (let step = 0; step < 2500; step++) {
        const value = make();
        if (model.length === 0 || roll(10) < (step < 900 ? 7 : 2)) push((queue.push(value), value));
        else if (roll(4)) ok(Object.is(queue.pop(), pop()));
        else ok(Object.is(queue.pushPop(value), (push(value), pop())));
        if (step % 500 === 0) queue = queue.clone();
        ok(queue.size === model.length && [...queue].every((held, i) => Object.is(held, model[i])));
      }
    });
  }

  it('takes numbers after values that have no rank', () => {
    const queue = new PriorityQueue([null, NaN, undefined, NaN], h.greater);
    expect(queue.pop()).to.eql(NaN);
    for (const value of [3, null, 1, 2]) queue.push(value);
    expect(drained(queue).map((value) => value ?? null)).to.eql([1, 2, 3, NaN, null, null, null]);
  });

  it('takes another kind of value once it is empty', () => {
    const queue = new PriorityQueue([1, 2.5]);
    queue.clear();
    for (const value of [[1], [3], [2]]) queue.push(value);
    expect([queue.pop(), queue.pop()]).to.eql([[3], [2]]);
    queue.clear();
    for (const value of [1, 3, 2]) queue.push(value);
    expect(drained(queue)).to.eql([3, 2, 1]);
  });

  it('reads a key once, on push', () => {
    const key = counted((job) => job.cost);
    const jobs = upTo(100, () => ({ cost: roll(9) ? roll(5) : null }));
    const queue = new PriorityQueue([], h.by(key));
    for (const job of jobs) queue.push(job);
    const costs = new Map(jobs.map((job) => [job, job.cost]));
    for (const job of jobs) job.cost = 0;
    expect(ranges.isSorted(drained(queue), h.greater, (job) => costs.get(job))).to.equal(true);
    expect(key.calls).to.equal(100);
  });

  it('is as it was after a comparator has thrown or tried to edit it', () => {
    let comp = h.less;
    const queue = new PriorityQueue(
      upTo(100, () => roll(1000)),
      (a, b) => comp(a, b),
    );
    const before = [...queue];
    for (const [act, calls] of [
      [() => queue.push(2000), 6],
      [() => queue.pop(), 6],
      [() => queue.pushPop(990), 9],
    ]) {
      for (let k = 0; k < calls; k++) {
        comp = failingAt(k, h.less);
        expect(act).to.throw(BOOM);
        expect([...queue]).to.eql(before);
      }
      for (const edit of [() => queue.push(1), () => queue.pop(), () => queue.clear()]) {
        comp = edit;
        expect(act).to.throw(RangeError, 'changed from inside');
      }
    }
    comp = () => roll(2) === 0;
    expect(ascending(drained(queue))).to.eql(ascending(before));
  });

  it('refuses a value that has no order, and goes on', () => {
    const queue = new PriorityQueue([1, 2]);
    for (const value of ['a', [3], {}])
      expect(() => queue.push(value)).to.throw(TypeError, 'no default order');
    expect(() => new PriorityQueue().push({})).to.throw(TypeError, 'no default order');
    expect(() => new PriorityQueue([1], h.by(boom))).to.throw(BOOM);
    expect([queue.top(), drained(queue)]).to.eql([2, [2, 1]]);
  });
});

describe('BitSet', () => {
  it('does what a bigint does', () => {
    const roll = dice(15);
    for (const size of [0, 1, 31, 32, 33, 64, 100]) {
      const all = (1n << BigInt(size)) - 1n;
      const random = () => BigInt(`0b0${upTo(size, () => roll(2)).join('')}`);
      for (let round = 0; round < 150; round++) {
        const [x, y, n] = [round === 1 ? all : round && random(), random(), roll(size + 40)].map(
          BigInt,
        );
        const [a, b] = [x, y].map((value) => BitSet.from(value, size));
        deepStrictEqual(
          [
            a.and(b),
            a.or(b),
            a.xor(b),
            a.not(),
            a.shiftLeft(Number(n)),
            a.shiftRight(Number(n)),
            a.clone().set(),
            a.clone().reset(),
            a,
          ].map((bits) => [bits.toBigInt(), bits.count()]),
          [x & y, x | y, x ^ y, ~x & all, (x << n) & all, x >> n, all, 0n, x].map((value) => [
            value,
            value.toString(2).replaceAll('0', '').length,
          ]),
        );
        const ones = [];
        for (let i = a.findFirst(); i < size; i = a.findNext(i)) ones.push(i);
        deepStrictEqual(
          ones,
          upTo(size).filter((i) => (x >> BigInt(i)) & 1n),
        );
        deepStrictEqual(
          [a.any(), a.none(), a.all(), a.equals(b)],
          [x > 0, x === 0n, x === all, x === y],
        );
        ok(BitSet.from(String(a)).equals(a) && BitSet.from(a.toJSON()).equals(a));
      }
    }
  });

  it('sets, clears and flips one bit, also through its iterators', () => {
    const bits = new BitSet(33).set(31).set(32).set(0, false).flip(1).flip(32).set(4).reset(4);
    expect([bits.test(31), bits.test(32), bits.count(), ranges.count(bits, true)]).to.eql([
      true,
      false,
      2,
      2,
    ]);
    ranges.sort(bits, h.greater);
    expect([bits.toBigInt(), bits.begin().read()]).to.eql([3n, true]);
  });

  it('reads a text and a bigint as C++ does', () => {
    expect(
      [
        BitSet.from('1101', 2),
        BitSet.from('11', 4),
        BitSet.from(13n, 2),
        BitSet.from(-2n, 3),
        BitSet.from(5n),
      ].map(String),
    ).to.eql(['11', '0011', '01', '110', '101']);
  });

  it('refuses what it cannot mean', () => {
    const bits = new BitSet(8);
    for (const name of ['test', 'set', 'reset', 'flip'])
      for (const index of [-1, 8, 0.5])
        expect(() => bits[name](index)).to.throw(RangeError, RegExp(`^${name}: `));
    for (const slip of [
      () => bits.or(new BitSet(9)),
      () => bits.shiftLeft(-1),
      () => BitSet.from('12'),
      () => BitSet.from(-1n),
      () => new BitSet(2 ** 33),
      () => new BitSet(),
    ])
      expect(slip).to.throw(RangeError);
    for (const slip of [
      () => bits.andWith(5),
      () => new BitSet('101'),
      () => bits & bits,
      () => BitSet.from(null),
    ])
      expect(slip).to.throw(TypeError);
  });
});

describe('grid', () => {
  it('shares no row', () => {
    const cube = grid([2, 1, 2], 0);
    cube[0][0][1] = 7;
    expect(cube).to.eql([[[0, 7]], [[0, 0]]]);
    expect([grid([2, 2], (i, j) => 2 * i + j), grid([0, 3], 1)]).to.eql([
      [
        [0, 1],
        [2, 3],
      ],
      [],
    ]);
  });

  it('refuses a cell that all would share, and sizes that are none', () => {
    expect(() => grid([2], [])).to.throw(TypeError, 'pass a function');
    for (const sizes of [2, []])
      expect(() => grid(sizes, 0)).to.throw(TypeError, '[rows, columns]');
    expect(() => grid([0, -1], 0)).to.throw(RangeError, /^grid: /);
  });
});
