// The contract of every container: each test here runs on each of them.
import { deepStrictEqual, notDeepStrictEqual, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect } from 'chai';
import * as h from 'halfopen';
import * as containers from 'halfopen/containers';
import { SharedChannel } from 'halfopen/node';
import * as persistent from 'halfopen/persistent';
import { checkIterable, checkIterator } from 'halfopen/testing';
import { upTo } from '../support/values.js';

const kinds = Object.entries({ ...containers, ...persistent }).filter(([name]) =>
  /^[A-Z]/.test(name),
);

const GROUPS = { all: /./, sorted: /^Sorted/, hashed: /^Hash/, lists: /List$/ };

/** What the manual's table of members gives a container. */
function documentedFor(name) {
  const [, section] = readFileSync('docs/containers.md', 'utf8').match(/## Members(.*?)\n## /s);
  const rows = [...section.matchAll(/^\| (.*?) +\| (`.*`) +\|$/gm)];
  const applies = (word) => word === `\`${name}\`` || GROUPS[word]?.test(name);
  return rows.flatMap(([, who, members]) =>
    who.split(', ').some(applies) ? members.match(/\w+/g) : [],
  );
}

function namesOn(object) {
  if (object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))];
}

function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

/** How the tests fill and edit a container of any kind. Its elements go by the integers. */
function driverOf(name, Kind) {
  const isMap = name.endsWith('Map');
  const isBits = name === 'BitSet';
  const element = (i) =>
    isBits ? i % 3 === 0 : isMap ? [i, -i - 1] : name === 'PriorityQueue' ? -i - 1 : i;

  function make(elements, Class = Kind) {
    if (!isBits) return new Class(elements);
    return elements.reduce((bits, bit, i) => bits.set(i, bit), new Class(elements.length));
  }

  /** Gives the container, or its next version, without its last element or with that bit flipped. */
  function edit(container) {
    const last = container.size - 1;
    if (isBits) return container.flip(last);
    if (name === 'Vec') return container.take(last);
    if (name in persistent) return container.delete(last);
    if (name === 'PriorityQueue') container.pop();
    else if (name === 'PriorityMap') container.delete(last);
    else container.removeIf((each) => [each].flat()[0] === last);
    return container;
  }

  return { isMap, isBits, elements: (n) => upTo(n, element), make, edit };
}

for (const [name, Kind] of kinds) {
  describe(`the contract: ${name}`, () => {
    const { isMap, isBits, elements, make, edit } = driverOf(name, Kind);
    const sample = (n, Class) => make(elements(n), Class);

    it('has the members that the manual lists, and no other name', () => {
      const names = new Set(namesOn(sample(2)));
      expect([...names]).to.have.members([...documentedFor(name), 'constructor', '[[Elements]]']);
    });

    it('keeps the laws of an iterable and of a range', () => {
      for (const expected of [0, 1, 70].map(elements)) {
        checkIterable(() => make(expected), expected);
        if (!name.startsWith('Priority')) checkIterator(() => make(expected), expected);
        const { size } = make(expected);
        expect([size, make(expected).empty()]).to.eql([expected.length, size === 0]);
      }
    });

    it('comes back from its JSON', () => {
      const json = JSON.stringify(sample(70));
      expect(json).to.equal(JSON.stringify(elements(70)));
      deepStrictEqual(make(JSON.parse(json)), sample(70));
    });

    it('refuses a seed that is none, and has no element at an end when it is empty', () => {
      expect(() => new Kind({})).to.throw(RegExp(`^${name}: `));
      for (const end of ['front', 'back', 'popFront', 'popBack', 'top', 'pop'])
        if (end in Kind.prototype)
          expect(() => sample(0)[end]()).to.throw(RangeError, RegExp(`^${end}: .* is empty`));
    });

    it('is deeply equal by its elements, whatever edits led to them', () => {
      for (const n of [2, 300]) {
        const edited = isBits ? edit(edit(sample(n))) : edit(sample(n + 1));
        const fresh = make([...edited]);
        fresh.begin?.(); // which leaves traces in some
        deepStrictEqual(edited, fresh);
        expect(edited).to.eql(fresh);
        const changed = [...edited].with(-1, isBits ? !edited.test(n - 1) : elements(n + 9).at(-1));
        for (const other of [make(changed), sample(n - 1), sample(0)]) {
          notDeepStrictEqual(edited, other);
          expect(edited).not.to.eql(other);
        }
      }
    });

    it('shows its elements in a failed assertion', () => {
      const [one, other] = isBits
        ? ['1011', '1001'].map((digits) => Kind.from(digits))
        : [1011, 1001].map((n) => make([isMap ? [0, n] : n]));
      throws(() => deepStrictEqual(one, other), { message: /1011.*1001/s });
      throws(() => expect(one).to.eql(other), { message: /1011.*1001/s });
    });

    it('prints its name and no more elements than it is asked for', () => {
      const expected = isBits
        ? 'BitSet(2) 01'
        : isMap && name in persistent
          ? `${name}(2) { 0 => -1, 1 => -2 }`
          : `${name} ${inspect(elements(2))}`;
      expect(inspect(sample(2))).to.equal(expected);
      expect(inspect(sample(300))).to.include('... 200 more items');
      expect(inspect(sample(3), { maxArrayLength: 2 })).to.match(/\.\.\. 1 more item\b/);
      expect(inspect(sample(300), { maxArrayLength: null })).not.to.include('more');
      expect(inspect([[[sample(2)]]])).to.include(isBits ? expected : `[${name}]`);
    });

    if (!isBits)
      it('marks a cycle through itself', () => {
        const node = { compareTo: () => 0 };
        node.next = make([isMap ? [0, node] : node]);
        expect(inspect(node.next, { depth: null })).to.include('[Circular]');
      });

    it('takes its elements to another thread', () => {
      const channel = new SharedChannel(1);
      channel.sendSync(sample(3));
      for (const arrived of [structuredClone(sample(3)), channel.receiveSync().value])
        expect(arrived).to.eql({ '[[Elements]]': isBits ? '001' : elements(3) });
    });

    it('has a clone and a deep copy that are apart from it, also behind a proxy', () => {
      for (const original of [sample(70), new Proxy(sample(70), {})]) {
        const copies = [original.clone(), h.copyOf(original)];
        expect([...edit(original)]).not.to.eql(elements(70));
        for (const copy of copies) deepStrictEqual(copy, sample(70));
        for (const copy of copies) deepStrictEqual([...edit(copy)], [...edit(sample(70))]);
      }
    });

    it('clones a subclass with its fields, and calls no constructor', () => {
      let calls = 0;
      class Own extends Kind {
        notes = ['kept'];
        constructor(seed) {
          super(seed);
          calls++;
        }
      }
      const original = sample(5, Own);
      const [clone, copy] = [original.clone(), h.copyOf(original)];
      expect([calls, clone instanceof Own, [...clone]]).to.eql([1, true, elements(5)]);
      expect([clone.notes === original.notes, copy.notes === original.notes]).to.eql([true, false]);
      deepStrictEqual(copy, original);
    });

    if (/^(Sorted|Priority|Avl|Rb)/.test(name))
      it('keeps its order in the clone of a subclass that has a constructor of its own', () => {
        class Falling extends Kind {
          constructor(count) {
            super(elements(count), (a, b) => b - a);
          }
        }
        const expected = [...edit(new Kind(elements(70), h.greater))];
        expect([...edit(new Falling(70).clone())]).to.eql(expected);
      });

    it('works when it is deeply frozen', () => {
      const frozen = deepFreeze(sample(70));
      expect([[...frozen], frozen.has?.(5) ?? true]).to.eql([elements(70), true]);
      deepStrictEqual(frozen.clone(), sample(70));
      deepStrictEqual(edit(frozen), edit(sample(70)));
    });

    if (!isBits)
      it('matches only itself as a key', () => {
        const container = sample(2);
        const keys = new containers.HashSet([container]);
        expect([keys.has(container), keys.has(sample(2))]).to.eql([true, false]);
      });

    if ('clear' in Kind.prototype)
      it('is as new after clear', () => {
        const container = sample(70);
        container.clear();
        deepStrictEqual(container, sample(0));
      });

    if ('forEach' in Kind.prototype)
      it(`has the walks of a ${isMap ? 'Map' : 'Set'}`, () => {
        const walks = (container) => {
          const calls = [];
          container.forEach(function (value, key, self) {
            this.push([value, key, self === container]);
          }, calls);
          return [[...container.keys()], [...container.values()], [...container.entries()], calls];
        };
        expect(walks(sample(3))).to.eql(walks(new (isMap ? Map : Set)(elements(3))));
      });

    if ('back' in Kind.prototype)
      it('is read from both ends, and at an index', () => {
        const [container, expected] = [sample(200), elements(200)];
        expect([container.front(), container.back()]).to.eql([expected[0], expected[199]]);
        expect(h.toArray(container.rbegin(), container.rend())).to.eql(expected.toReversed());
        if (!container.at) return;
        for (const index of [0, 130, 199, 200, -1, -200, -201])
          expect(container.at(index)).to.eql(expected.at(index));
      });

    if ('equalRange' in Kind.prototype)
      it('ranks a key, and gives the range of its ties', () => {
        const container = sample(70);
        const indices = (key) => container.equalRange(key).map((it) => it.index);
        expect([container.rank(40), indices(40), indices(99)]).to.eql([40, [40, 41], [70, 70]]);
      });

    if ('find' in Kind.prototype)
      it('finds and counts a key', () => {
        const container = sample(70);
        const it = container.find(5);
        expect([it.read(), container.count(5), container.count(99)]).to.eql([elements(6)[5], 1, 0]);
        expect(container.find(99).equals(container.end())).to.equal(true);
        if (isMap) expect([it.key, it.value]).to.eql([5, -6]);
      });

    if ('erase' in Kind.prototype)
      it('erases at a position, as a member and through eraseAt and erase', () => {
        const container = sample(6);
        const second = () => container.begin().next();
        const after = [
          container.erase(second()).read(),
          h.eraseAt(container, second()).read(),
          container.erase(container.begin(), second()).read(),
        ];
        h.erase(container, second());
        expect([...after, ...container]).to.eql([2, 3, 3, 3].map((i) => elements(6)[i]));
        expect(() => container.erase(container.end())).to.throw(RangeError);
        expect(() => container.erase(sample(1).begin())).to.throw(RangeError, 'another');
        expect(() => container.erase(3)).to.throw(TypeError);
      });

    it('refuses a surplus argument that C++ would use', () => {
      const container = sample(2);
      const calls = ['push', 'pushPop', 'pushFront', 'pushBack', 'append', 'prepend']
        .filter((member) => member in container)
        .map((member) => () => container[member](7, 8));
      if ('insert' in container && 'has' in container)
        calls.push(() => container.insert(container.end(), ...(isMap ? [7, 8] : [7])));
      calls.push(() => new Kind(3, 7));
      for (const call of calls) expect(call, String(call)).to.throw(TypeError);
      deepStrictEqual(container, sample(2));
    });
  });
}
