// What holds for every container.
import { inspect } from 'node:util';
import { expect } from 'chai';
import * as h from 'halfopen';
import * as containers from 'halfopen/containers';
import { checkIterable, checkIterator } from 'halfopen/testing';
import { upTo } from '../support/values.js';

const NAMES = [
  'Deque',
  'PriorityQueue',
  'SortedSet',
  'SortedMultiSet',
  'SortedMap',
  'SortedMultiMap',
  'HashSet',
  'HashMap',
];

describe('every container', () => {
  for (const name of NAMES) {
    const Kind = containers[name];
    const isQueue = name === 'PriorityQueue';
    const elements = (n) =>
      upTo(n, (i) => (name.endsWith('Map') ? [i, -i - 1] : isQueue ? n - i : i));

    it(`${name} keeps the laws`, () => {
      for (const expected of [0, 1, 70].map(elements)) {
        checkIterable(() => new Kind(expected), expected);
        if (!isQueue) checkIterator(() => new Kind(expected), expected);
      }
    });

    it(`${name} prints, clones, clears and comes back from JSON, also behind a proxy`, () => {
      for (const container of [new Kind(elements(2)), new Proxy(new Kind(elements(2)), {})]) {
        expect(inspect(container)).to.equal(`${name} ${inspect(elements(2))}`);
        const copy = container.clone();
        container.clear();
        expect([
          container.empty(),
          copy.empty(),
          [...new Kind(JSON.parse(JSON.stringify(copy)))],
        ]).to.eql([true, false, elements(2)]);
      }
      expect(() => new Kind(5)).to.throw(TypeError, RegExp(`^${name}: `));
    });

    it(`${name} has no element at an end when it is empty`, () => {
      const ends = ['front', 'back', 'popFront', 'popBack', 'top', 'pop'].filter(
        (end) => end in Kind.prototype,
      );
      for (const end of ends)
        expect(() => new Kind()[end]()).to.throw(RangeError, `${end}: the ${name} is empty`);
      expect(ends).to.have.length(isQueue ? 2 : name.startsWith('Hash') ? 0 : 4);
    });

    if (isQueue) continue;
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

    if (name === 'Deque') continue;
    it(`${name} has the walks of a ${name.endsWith('Map') ? 'Map' : 'Set'}`, () => {
      const walks = (container) => {
        const calls = [];
        container.forEach(function (value, key, self) {
          this.push([value, key, self === container]);
        }, calls);
        return [[...container.keys()], [...container.values()], [...container.entries()], calls];
      };
      expect(walks(new Kind(elements(3)))).to.eql(
        walks(new (name.endsWith('Map') ? Map : Set)(elements(3))),
      );
    });
  }

  it('BitSet keeps the laws, and prints its bits', () => {
    const bits = upTo(40, (i) => i % 3 === 0);
    checkIterator(() => containers.BitSet.from(bits), bits);
    checkIterable(() => containers.BitSet.from(bits), bits);
    expect(inspect(containers.BitSet.from('010'))).to.equal('BitSet(3) 010');
    expect(() => h.less(new containers.BitSet(1), 1)).to.throw('[BitSet]');
  });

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
    expect(String(bits)).to.equal('0101');
    for (const slip of [
      [1, 3],
      ['0', '1'],
    ])
      expect(() => BitSet.from(slip)).to.throw(TypeError, 'no bit');
    expect(String(BitSet.from([1, 0, 0]))).to.equal('001');
  });
});
