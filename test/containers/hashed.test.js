import { deepStrictEqual, ok } from 'node:assert';
import { expect } from 'chai';
import * as h from 'halfopen';
import { BitSet, HashMap, HashSet } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { checkIterator, counted } from 'halfopen/testing';
import { stateOf } from '../support/state.js';
import { BOOM, boom, dice, upTo } from '../support/values.js';

/** The lengths of the chains, which must hold every entry once. */
function chainsOf(container) {
  const { buckets, links, keys, size } = stateOf(container);
  const lengths = Array.from(buckets, (link, bucket) => {
    let length = 0;
    for (; link > 0; link = links[2 * link - 1], length++)
      ok((links[2 * link - 2] & (buckets.length - 1)) === bucket);
    return length;
  });
  ok(lengths.reduce(h.plus) === size && keys.length <= 4 * size + 8);
  return lengths;
}

describe('the hashed containers', () => {
  it('do what a Map does, also while they are walked', () => {
    const roll = dice(12);
    const [map, model] = [new HashMap(), new Map()];
    let [walk, modelWalk] = [map.values(), model.values()];
    for (let step = 0; step < 12_000; step++) {
      const key = [roll(20), roll(20)];
      const name = key.join();
      const grows = Math.floor(step / 1500) % 2 === 0;
      if (roll(4000) === 0) [map, model].forEach((each) => each.clear());
      else if (roll(10) < (grows ? 1 : 9)) deepStrictEqual(map.delete(key), model.delete(name));
      else if (roll(2)) map.set(key, step) && model.set(name, step);
      else model.set(name, map.update(key, (n) => n + 1, 0) && (model.get(name) ?? 0) + 1);
      deepStrictEqual(
        [map.size, map.get(key), map.has(key)],
        [model.size, model.get(name), model.has(name)],
      );
      chainsOf(map);
      if (step % 9 === 0) {
        const result = walk.next();
        deepStrictEqual(result, modelWalk.next());
        if (result.done) [walk, modelWalk] = [map.values(), model.values()];
      }
      if (step % 400 > 0) continue;
      for (const entries of [[...map], [...map.clone()], h.toArray(map.begin(), map.end())])
        deepStrictEqual(
          entries.map(([pair, value]) => [pair.join(), value]),
          [...model],
        );
    }
  });

  it('match keys as equalTo does', () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
      equals(other) {
        return this.x === other.x;
      }
      hash() {
        return this.x;
      }
    }
    const shared = [{}, () => {}, Symbol(), Symbol(), Symbol.for('a')];
    const make = () => [
      NaN,
      0,
      1.5,
      2 ** 40,
      Infinity,
      1n,
      '',
      '1',
      'ab',
      'abc',
      true,
      null,
      undefined,
      [],
      [NaN],
      [0],
      [[0]],
      [1, 'a'],
      new Date(5),
      new Date(NaN),
      new Point(1),
      BitSet.from('10'),
      ...shared,
    ];
    const set = new HashSet([...make(), ...make()]);
    expect(set.size).to.equal(make().length);
    for (const key of [...make(), -0, [-0], Float64Array.of(NaN)])
      expect(set.has(key)).to.equal(true);
    for (const key of [1, {}, [0, 0], new Point(2), 'a', Symbol(), false])
      expect(set.has(key)).to.equal(false);
  });

  it('give back each tuple as it was, whichever way the first one let them store it', () => {
    class Cell extends Array {}
    const keys = [
      [1, 2],
      [-(2 ** 31), 2 ** 31 - 1],
      [2 ** 31, 0],
      [-0, 5],
      [0.5, 1],
      [1, '2'],
      [1n, 3],
      [1, [2]],
      [1, undefined],
      [1, 2, 3],
      [1],
      [],
      upTo(9),
      Cell.of(7, 8),
      Int32Array.of(8, 9),
      7,
      ...upTo(40, (i) => [i, -9]),
    ];
    for (const start of upTo(17)) {
      const order = [...keys.slice(start), ...keys.slice(0, start)];
      const set = new HashSet(order);
      deepStrictEqual([[...set], [...set.clone()]], [order, order]);
      ok(set.has(Float64Array.of(1, 2)) && set.has([0, 5]) && !set.has([2, 1]));
      for (const [i, key] of order.entries()) {
        deepStrictEqual([set.delete(key), [...set]], [true, order.slice(i + 1)]);
        chainsOf(set);
      }
    }
  });

  it('copy an array key, unless they were given an equality', () => {
    const cell = [0, 0];
    const options = { hash: (key) => key[0], equals: (a, b) => a[0] === b[0] };
    const [copying, sharing] = [new HashSet([cell]), new HashSet([cell], options)];
    cell[1] = 1;
    expect([copying.has([0, 0]), copying.has(cell), sharing.clone().has([0, 9])]).to.eql([
      true,
      false,
      true,
    ]);
    expect([...sharing][0]).to.equal(cell);
  });

  it('spread keys that collide under the usual hashes', () => {
    const blocks = (i, zero, one) => upTo(12, (bit) => ((i >> bit) & 1 ? one : zero));
    const families = [
      (i) => i << 20,
      (i) => [i, i],
      (i) => [i, -31 * i],
      (i) => blocks(i, 'Aa', 'BB').join(''),
      (i) => blocks(i, [0, 0], [1 << 31, 1 << 31]).flat(),
      (i) => BigInt(i) << 64n,
      (i) => 1 + i * 2 ** -52,
      () => Symbol('same'),
    ];
    for (const make of families)
      expect(Math.max(...chainsOf(new HashSet(upTo(4096, make)))), String(make)).to.be.below(20);
    const equals = counted((a, b) => a === b);
    expect(new HashSet(upTo(4096), { hash: (i) => i << 20, equals }).size).to.equal(4096);
    expect(equals.calls).to.be.below(10);
  });

  it('say what a key or the options lack', () => {
    expect(() => new HashSet([{ equals: () => true }])).to.throw(TypeError, 'needs hash()');
    expect(() => new HashSet([], { equals: h.equalTo })).to.throw(
      TypeError,
      'hash must be a function',
    );
    expect(() => new HashSet([1], { hash: () => {} })).to.throw(TypeError, 'hash must give');
    expect(() => new HashMap([], String)).to.throw(TypeError, '{ hash, equals }');
    expect(() => new HashSet().union([1])).to.throw(TypeError, 'must be a set');
  });

  it('stay whole under a hash or an equality that throws, lies or edits them', () => {
    const roll = dice(2);
    let [hash, equals] = [(key) => key % 3, Object.is];
    const set = new HashSet(upTo(50), { hash: (key) => hash(key), equals: (a, b) => equals(a, b) });
    equals = boom;
    expect(() => set.add(50)).to.throw(BOOM);
    equals = () => ((equals = Object.is), set.delete(49), false);
    expect(() => set.add(50)).to.throw(RangeError, 'changed from inside');
    hash = boom;
    expect(() => set.delete(1)).to.throw(BOOM);
    expect([...set]).to.eql(upTo(49));
    [hash, equals] = [() => roll(9), () => roll(20) === 0];
    for (let step = 0; step < 2000; step++)
      chainsOf(roll(2) ? set.add(step) : (set.delete(step), set));
    expect([...set]).to.have.length(set.size);
  });

  it('let a callback use the map, and add nothing if one throws', () => {
    const map = new HashMap();
    const paths = (x, y) =>
      x === 0 || y === 0
        ? 1
        : map.getOrInsertComputed([x, y], () => paths(x - 1, y) + paths(x, y - 1));
    expect([paths(16, 16), map.size, map.getOrInsert([1, 1], 0), map.getOrInsert('new', 0)]).to.eql(
      [601080390, 256, 2, 0],
    );
    map.update([1, 1], (n) => (map.clear(), n + 1), 0);
    expect(() => map.update(1, boom, 0)).to.throw(BOOM);
    h.inserter(map).write([[1, 1], 0]);
    expect([...map]).to.eql([[[1, 1], 3]]);
  });

  it('keep an iterator with its element', () => {
    const set = new HashSet(upTo(100));
    const [gone, kept, last] = [set.begin(), ranges.find(set, 90), set.end()];
    expect(h.eraseIf(set, (key) => key < 89)).to.equal(89);
    set.add(100);
    expect([kept.read(), h.distance(kept, last), String(last)]).to.eql([
      90,
      11,
      'HashIterator(end)',
    ]);
    expect(() => gone.read()).to.throw(RangeError, 'erased');
    expect(() => last.read()).to.throw(RangeError, 'at an end');
    expect(() => last.equals(new HashSet().end())).to.throw(RangeError, 'two containers');
    expect(() => ranges.forEach(set, (key) => set.delete(key))).to.throw(RangeError, 'changed');
    expect(() => h.eraseIf(set, (key) => set.delete(key))).to.throw(RangeError, 'changed');
  });

  it('insert as the sorted ones do, and write through an iterator', () => {
    const [set, map] = [new HashSet([[1, 2]]), new HashMap([['a', 1]])];
    const results = [set.insert([1, 2]), set.insert([3]), map.insert('a', 2), map.insert('b', 2)];
    expect(results.map(([it, isNew]) => [it.read(), isNew])).to.eql([
      [[1, 2], false],
      [[3], true],
      [['a', 1], false],
      [['b', 2], true],
    ]);
    const it = map.find('b');
    it.value = 7;
    expect([map.get('b'), `${it}`, `${map.end()}`]).to.eql([
      7,
      'HashIterator(1)',
      'HashIterator(end)',
    ]);
    expect(() => map.erase(it, map.begin())).to.throw(RangeError, 'swap them');
  });

  it('are rebuilt seldom by a loop that searches and erases', () => {
    const set = new HashSet(upTo(2000));
    const builds = new Set();
    for (let expected = 0; !set.empty(); expected++) {
      const found = ranges.findIf(set, () => true).read();
      expect([found, set.delete(found)]).to.eql([expected, true]);
      builds.add(stateOf(set).serials);
    }
    expect(builds.size).to.be.below(12);
  });

  it('let the predicate of removeIf run an algorithm on them', () => {
    const set = new HashSet(upTo(100));
    expect(set.removeIf((x) => ranges.anyOf(set, (y) => y === x + 10))).to.equal(90);
    expect([...set]).to.eql(upTo(10, (i) => 90 + i));
  });

  it('are a range with gaps as they are without', () => {
    const withGaps = () => {
      const set = new HashSet(upTo(12));
      set.removeIf((n) => n % 3 !== 1);
      return set;
    };
    checkIterator(withGaps, [1, 4, 7, 10]);
    const set = withGaps();
    expect([ranges.max(set), ranges.find(set, 5).equals(set.end())]).to.eql([10, true]);
    expect(() => ranges.forEach(set, (n) => set.delete(n))).to.throw(RangeError, 'was changed');
  });

  it('combine as sets do', () => {
    const [a, b] = [new HashSet([[1], [2]]), new Set([[2], [3]])];
    expect(
      ['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
        [...a[name](b)].flat(),
      ),
    ).to.eql([[1, 2, 3], [2], [1], [1, 3]]);
    const relations = (other) => [
      a.isSubsetOf(other),
      a.isSupersetOf(other),
      a.isDisjointFrom(other),
    ];
    expect([b, a, new Set()].map(relations)).to.eql([
      [false, false, false],
      [true, true, false],
      [false, true, true],
    ]);
  });
});
