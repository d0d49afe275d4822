// What several containers share, beyond the contract of all.
import { inspect } from 'node:util';
import { expect } from 'chai';
import * as h from 'halfopen';
import { asyncSeq } from 'halfopen/async';
import * as containers from 'halfopen/containers';
import { Vec } from 'halfopen/persistent';
import { seq } from 'halfopen/seq';
import { boom, upTo } from '../support/values.js';

const NAMES = [
  'Deque',
  'SortedSet',
  'SortedMultiSet',
  'SortedMap',
  'SortedMultiMap',
  'HashSet',
  'HashMap',
];

describe('a container that is edited in place', () => {
  for (const name of NAMES) {
    const Kind = containers[name];
    const elements = (n) => upTo(n, (i) => (name.endsWith('Map') ? [i, -i - 1] : i));

    it(`${name} takes eraseIf and inserter`, () => {
      const container = new Kind();
      h.copy(
        ...((xs) => [h.begin(xs), h.end(xs)])(elements(200)),
        h.inserter(container, container.end()),
      );
      const isOdd = (element) => [element].flat()[0] % 2 === 1;
      expect(h.eraseIf(container, isOdd)).to.equal(100);
      expect([...container]).to.eql(elements(200).filter(h.not(isOdd)));
    });

    it(`${name} has an iterator that starts late, outlives a break and stays done`, () => {
      const [first, second, third, fourth] = elements(4);
      const container = new Kind();
      const add = (element) => h.inserter(container, container.end()).write(element);
      const walk = container[Symbol.iterator]();
      [first, second].forEach(add);
      const [head] = walk;
      add(third);
      expect([head, ...walk]).to.eql([first, second, third]);
      add(fourth);
      expect(walk.next()).to.eql({ value: undefined, done: true });
      const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
      expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, walk)).to.equal(true);
      expect([inspect(walk), `${walk}`]).to.eql(['[Iterator]', '[object Iterator]']);
    });

    it(`${name} has a removeIf that works in a subclass with an iterator of its own`, () => {
      class Own extends Kind {
        *[Symbol.iterator]() {
          yield* super[Symbol.iterator]();
        }
      }
      const container = new Own(elements(3));
      expect(container.removeIf((element) => [element].flat()[0] === 1)).to.equal(1);
      expect([...container]).to.eql(elements(3).toSpliced(1, 1));
    });
  }

  it('holds values that are falsy', () => {
    const values = [0, '', null, undefined];
    const queue = new containers.PriorityQueue([], () => false);
    const deque = new containers.Deque();
    for (const value of values) [queue.push(value), deque.pushBack(value)];
    expect(upTo(4, () => deque.popFront())).to.eql(values);
    expect(upTo(queue.size, () => queue.pop())).to.have.members(values);
  });
});

it('a reverse iterator of a sorted map has the key, value and index of its entry', () => {
  const map = new containers.SortedMap([
    [1, 'a'],
    [2, 'b'],
  ]);
  const last = map.rbegin();
  expect([last.key, last.value, last.index, last.next().key]).to.eql([2, 'b', 1, 1]);
  last.value = 'c';
  expect(map.get(2)).to.equal('c');
});

describe('a call that C++ has and a container lacks', () => {
  const { BitSet, Deque, HashMap, PriorityQueue, SortedMap, SortedMultiSet, SortedSet } =
    containers;

  it('is refused, where it would drop an argument or store undefined', () => {
    const slips = [
      [new PriorityQueue(), (queue) => queue.push(1, 2), (queue) => queue.push()],
      [new Deque(), (d) => d.pushBack(1, 2), (d) => d.pushFront(), (d) => d.insert(d.end(), 3, 7)],
      [new SortedSet(), (set) => set.insert(1, 2)],
      [new SortedMultiSet(), (set) => set.insert(1, 2)],
      [new SortedMap(), (map) => map.set([1, 2]), (map) => map.getOrInsert(1)],
      [new HashMap(), (map) => map.set([1, 2]), (map) => map.getOrInsert(1)],
      [new containers.PriorityMap(), (map) => map.set([1, 2])],
      [[], (xs) => h.insertAt(xs, h.end(xs), 3, 7)],
    ];
    for (const [container, ...calls] of slips) {
      for (const call of calls)
        expect(() => call(container), String(call)).to.throw(TypeError, /one value|is missing/);
      expect([...container]).to.eql([]);
    }
  });

  it('changes no bit for an index that is undefined, and takes no index for a bit', () => {
    const bits = BitSet.from(5, 4);
    for (const name of ['set', 'reset', 'flip'])
      expect(() => bits[name](undefined)).to.throw(RangeError, `${name}: undefined is no index`);
    expect(() => bits.set(undefined, true)).to.throw(RangeError, 'undefined is no index');
    expect(() => bits.set(1, '0')).to.throw(TypeError, 'a bit must be');
    expect(() => bits.begin().write('0')).to.throw(TypeError, 'a bit must be');
    expect(String(bits)).to.equal('0101');
    for (const slip of [
      [1, 3],
      ['0', '1'],
    ])
      expect(() => BitSet.from(slip)).to.throw(TypeError, 'no bit');
    expect(String(BitSet.from([1, 0, 0]))).to.equal('001');
  });

  it('takes a bit by its truth, unless that is a string', () => {
    const bits = BitSet.from('01').set(0, null).set(1, 'a'.match(/a/));
    expect(String(bits)).to.equal('10');
  });
});

for (const Kind of [containers.SortedMap, containers.HashMap]) {
  describe(`${Kind.name}#update`, () => {
    it('shows the order of its arguments', () => {
      expect(() => new Kind().update('a', 0, (n) => n + 1)).to.throw(
        TypeError,
        'update: fn must be a function, not 0; write update(key, fn, initial)',
      );
    });

    it('stores the key as it was given, as getOrInsertComputed does', () => {
      const map = new Kind([[[5], 0]]);
      const key = [1];
      map.update(key, () => (key[0] = 9), 0);
      map.getOrInsertComputed(key, () => (key[0] = 2));
      expect([map.size, map.get([1]), map.get([5]), map.get([9])]).to.eql([3, 9, 0, 2]);
    });
  });
}

describe('printing', () => {
  it('ends on nodes that hold sets of each other', () => {
    const nodes = upTo(3, (id) => ({ id }));
    for (const node of nodes) node.near = new containers.HashSet(nodes);
    expect(inspect(nodes[0], { depth: null })).to.include('[Circular]');
  });

  it('is short for a container of any size', () => {
    let vec = Vec.of(1);
    for (let i = 0; i < 40; i++) vec = vec.concat(vec);
    for (const huge of [new containers.BitSet(1e8), vec])
      expect(inspect(huge)).to.have.length.below(500);
    expect(() => vec.toJSON()).to.throw(RangeError, 'at most');
  });

  it('names a view or a sequence, and reads neither', () => {
    const lazy = [h.mapped([1], boom), seq([1]).map(boom), asyncSeq([1]).map(boom)];
    expect(inspect(lazy)).to.equal('[ [View], [Seq], [AsyncSeq] ]');
  });

  it('gives a BitSet in any radix', () => {
    const bits = containers.BitSet.from(255, 12);
    expect([16, 8, 10].map((radix) => bits.toString(radix))).to.eql(['0ff', '0377', '255']);
    expect(() => bits.toString(1)).to.throw(RangeError, 'radix');
  });
});
