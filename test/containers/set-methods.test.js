// ECMAScript's rules. Where the runtime has the set methods, its own `Set` checks these tests.
import { expect } from 'chai';
import { greater } from 'halfopen';
import { HashMap, HashSet, SortedSet } from 'halfopen/containers';
import { ascending, BOOM, boom, dice, upTo, watched } from '../support/values.js';

const MODELS = {
  union: (a, b) => [...a, ...b.filter((x) => !a.includes(x))],
  intersection: (a, b) => (a.length <= b.length ? both(a, b) : both(b, a)),
  difference: (a, b) => a.filter((x) => !b.includes(x)),
  symmetricDifference: (a, b) => [...MODELS.difference(a, b), ...MODELS.difference(b, a)],
  isSubsetOf: (a, b) => both(a, b).length === a.length,
  isSupersetOf: (a, b) => both(a, b).length === b.length,
  isDisjointFrom: (a, b) => both(a, b).length === 0,
};
const METHODS = Object.keys(MODELS);
const both = (a, b) => a.filter((x) => b.includes(x));

/** A set-like that notes which of its methods are called. */
function setLike(keys, size = keys.length) {
  const calls = new Set();
  return {
    calls,
    size,
    has: (key) => (calls.add('has'), keys.includes(key) ? 'truthy' : ''),
    keys: () => (calls.add('keys'), keys.values()),
  };
}

for (const Kind of [HashSet, SortedSet, ...('union' in Set.prototype ? [Set] : [])]) {
  describe(`the set methods of a ${Kind.name}`, () => {
    const inOrder = Kind === SortedSet ? ascending : (keys) => keys;

    it('give the keys that they should, in order, for any set-like', () => {
      const roll = dice(1);
      for (let round = 0; round < 100; round++) {
        const [a, b] = upTo(2, () => [...new Set(upTo(roll(7), () => roll(7)))]);
        const others = [new Set(b), new HashSet(b), new Map(b.map((x) => [x, 0])), setLike(b)];
        const set = new Kind(a);
        for (const name of METHODS) {
          const expected = MODELS[name](a, b);
          const result = set[name](others[round % others.length]);
          if (typeof expected === 'boolean') expect(result).to.equal(expected);
          else expect([...result], name).to.eql(inOrder(expected));
        }
        expect([...set]).to.eql(inOrder(a));
      }
    });

    it('walk the smaller side, and ask the other', () => {
      const used = (size) =>
        METHODS.map((name) => {
          const other = setLike([1, 2], size);
          new Kind([1, 2])[name](other);
          return [...other.calls].join();
        });
      expect(used(1)).to.eql(['keys', 'keys', 'keys', 'keys', '', 'keys', 'keys']);
      for (const size of [2, 2.9, '2'])
        expect(used(size)).to.eql(['keys', 'has', 'has', 'keys', 'has', 'keys', 'has']);
      expect(used(Infinity)).to.eql(['keys', 'has', 'has', 'keys', 'has', '', 'has']);
      const anyCase = { size: 2, has: (key) => /^[ab]$/i.test(key), keys: boom };
      expect(new Kind(['A', 'b']).isSubsetOf(anyCase)).to.equal(true);
    });

    it('refuse what is no set-like', () => {
      const like = setLike([]);
      const slips = [undefined, 1, 'ab', [1], { ...like, has: 1 }, { ...like, keys: undefined }];
      for (const size of [undefined, NaN, 'many', 0n]) slips.push({ ...like, size });
      for (const name of METHODS) {
        for (const other of slips) expect(() => new Kind([1])[name](other)).to.throw(TypeError);
        expect(() => new Kind([1])[name]({ ...like, size: -1 })).to.throw(RangeError);
        expect(() => Kind.prototype[name].call({}, like)).to.throw(TypeError);
      }
      expect(() => new Kind().union({ ...like, keys: () => 1 })).to.throw(TypeError);
    });

    it('close the keys of the other only where they stop early', () => {
      for (const [name, keys, pulled] of [
        ['isSupersetOf', [1, 9, 2], 2],
        ['isDisjointFrom', [9, 1, 8], 2],
        ['isSupersetOf', [1, 2], 2],
      ]) {
        const log = watched(keys);
        new Kind(upTo(5))[name]({ size: 3, has: boom, keys: () => log[Symbol.iterator]() });
        expect(log).to.include({ opened: 1, pulled, released: 1 });
      }
    });

    it('take a key that the other repeats once, and -0 as 0', () => {
      const other = () => setLike([-0, 1, 1, 5, 5], 1);
      expect([...new Kind([1, 2]).symmetricDifference(other())]).to.eql(inOrder([2, 0, 5]));
      expect([...new Kind([1, 2]).union(other())]).to.eql(inOrder([1, 2, 0, 5]));
      expect([...new Kind([0, 1, 2]).intersection(other())]).to.eql([0, 1]);
    });

    it('go on as the other edits this set', () => {
      const asked = (name) => {
        const set = new Kind([1, 2, 3]);
        const keys = [];
        const has = (key) => (keys.push(key), set.delete(2), set.add(4), name !== 'isDisjointFrom');
        set[name]({ size: 9, has, keys: boom });
        return keys;
      };
      for (const name of ['intersection', 'isSubsetOf', 'isDisjointFrom'])
        expect(asked(name)).to.eql([1, 3, 4]);
      expect(asked('difference')).to.eql([1, 2, 3]);
    });

    it('give a plain set, and call no member that a subclass overrides', () => {
      class Own extends Kind {}
      const set = new Own([1, 2]);
      for (const member of ['add', 'has', 'delete', 'keys', 'values', 'clone', Symbol.iterator])
        Own.prototype[member] = boom;
      Object.defineProperty(Own.prototype, 'size', { get: boom });
      for (const other of [new Set([1]), new Set([1, 3, 4])])
        for (const name of METHODS)
          expect(set[name](other).constructor).to.equal(name.startsWith('is') ? Boolean : Kind);
    });
  });
}

describe('the result of a set method', () => {
  it('has the order or the hash of this', () => {
    const anyCase = {
      hash: (s) => s.toLowerCase(),
      equals: (a, b) => !a.localeCompare(b, 'en', { sensitivity: 'base' }),
    };
    for (const name of METHODS.slice(0, 4)) {
      const sorted = new SortedSet([1, 2], greater)[name](new SortedSet([2, 3]));
      expect(sorted.add(9).front()).to.equal(9);
      expect(new HashSet(['a'], anyCase)[name](new Set()).add('b').has('B')).to.equal(true);
    }
  });

  it('goes by its own equals in a built-in Set, whichever is the larger', () => {
    const ids = new HashSet([{ id: 1 }, { id: 2 }], {
      hash: (x) => x.id,
      equals: (a, b) => a.id === b.id,
    });
    for (const others of [[1], [1, 3, 4]]) {
      const builtIn = new Set(others.map((id) => ({ id })));
      expect([...ids.intersection(builtIn), ...ids.difference(builtIn)]).to.eql([...ids]);
      expect(ids.isDisjointFrom(builtIn)).to.equal(false);
    }
  });

  it('matches pairs by value, also those of a built-in Set', () => {
    for (const Kind of [HashSet, SortedSet]) {
      const pairs = new Set(upTo(3, (i) => [i, 'x']));
      expect([
        ...new Kind([
          [1, 'x'],
          [1, 'y'],
        ]).intersection(pairs),
      ]).to.eql([[1, 'x']]);
    }
  });
});

for (const [SetKind, MapKind] of [
  [HashSet, HashMap],
  [Set, Map],
]) {
  describe(`a ${SetKind.name} and a ${MapKind.name}`, () => {
    it('hold 0 for -0, and find NaN', () => {
      expect([...new SetKind([-0, 0, NaN, NaN])]).to.eql([0, NaN]);
      expect([...new MapKind([[-0, -0]])]).to.eql([[0, -0]]);
    });

    it('take any object as an entry, and close a seed that has none', () => {
      expect([...new MapKind([{ 0: 'a', 1: 1 }, ['b']])]).to.eql([
        ['a', 1],
        ['b', undefined],
      ]);
      const seed = watched(['ab', ['c', 1]]);
      expect(() => new MapKind(seed)).to.throw(TypeError);
      expect(seed).to.include({ pulled: 1, released: 1 });
    });

    it('are filled through the add or the set of a subclass', () => {
      for (const [Kind, member] of [
        [SetKind, 'add'],
        [MapKind, 'set'],
      ]) {
        class Own extends Kind {}
        Own.prototype[member] = boom;
        const seed = watched([[1, 2]]);
        expect(() => new Own(seed)).to.throw(BOOM);
        expect([seed.released, new Own(null).size]).to.eql([1, 0]);
      }
    });

    it('meet a key again in forEach that is erased and added, also after clear', () => {
      const set = new SetKind([1, 2, 3]);
      const met = [];
      set.forEach((key) => {
        if (met.push(key) === 2) set.delete(1) && set.add(1);
        if (met.length === 4) [set.clear(), set.add(7)];
      });
      expect(met).to.eql([1, 2, 3, 1, 7]);
      expect(() => set.forEach()).to.throw(TypeError);
    });
  });
}
