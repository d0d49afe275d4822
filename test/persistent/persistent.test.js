import { deepStrictEqual, ok } from 'node:assert';
import { inspect } from 'node:util';
import { expect } from 'chai';
import { backInserter, by, distance, greater } from 'halfopen';
import { AvlMap, RbMap, toDot, Vec } from 'halfopen/persistent';
import * as ranges from 'halfopen/ranges';
import { checkIterable, checkIterator, counted } from 'halfopen/testing';
import { stateOf } from '../support/state.js';
import { ascending, BOOM, boom, dice, failingAt, upTo } from '../support/values.js';

const treeOf = (structure) => stateOf(structure).root;
const nodesOf = (node) => (node ? [...nodesOf(node.left), node, ...nodesOf(node.right)] : []);

function avlHeight(node) {
  if (!node) return 0;
  const [left, right] = [avlHeight(node.left), avlHeight(node.right)];
  ok(Math.abs(left - right) <= 1, 'siblings differ in height');
  return Math.max(left, right) + 1;
}

function blackHeight(node) {
  if (!node) return 0;
  const height = blackHeight(node.left);
  ok(height === blackHeight(node.right), 'two ways down differ in black nodes');
  ok(!(node.red && (node.left?.red || node.right?.red)), 'a red node has a red child');
  return node.red ? height : height + 1;
}

describe('Vec', () => {
  it('follows an array through random operations, with every version intact and balanced', () => {
    for (const seed of [1, 2, 3, 4]) {
      const roll = dice(seed);
      const versions = [0, 1, 128, 129, 1000].map((size) => [Vec.from(upTo(size)), upTo(size)]);
      const pick = () => versions.at(-1 - roll(Math.min(versions.length, 8)));
      for (let step = 0; step < 120; step++) {
        const [[vec, model], [other, otherModel]] = [pick(), pick()];
        const i = roll(model.length + 1);
        const operations = [
          () => [vec.append(-step), [...model, -step]],
          () => [vec.prepend(-step), [-step, ...model]],
          () => [vec.take(i), model.slice(0, i)],
          () => [vec.drop(i), model.slice(i)],
          () => [
            vec.splitAt(i)[1].concat(vec.splitAt(i)[0]),
            [...model.slice(i), ...model.slice(0, i)],
          ],
          () => [vec.concat(other).take(3000), [...model, ...otherModel].slice(0, 3000)],
          () => [vec.concat(upTo(700)), [...model, ...upTo(700)]],
          () => (i < model.length ? [vec.set(i, -step), model.with(i, -step)] : [vec, model]),
        ];
        const [made] = versions[versions.push(operations[roll(operations.length)]()) - 1];
        avlHeight(treeOf(made));
        ok(nodesOf(treeOf(made)).length <= made.size / 64 + 1, 'the chunks have crumbled');
        for (const [old, expected] of versions) {
          const at = roll(expected.length);
          ok(old.size === expected.length && (old.size === 0 || old.get(at) === expected[at]));
          let k = 0;
          for (const value of old) ok(value === expected[k++]);
        }
      }
    }
  });

  it('concatenates and splits with O(log n) new nodes, at any size', () => {
    let vec = Vec.from(upTo(1000));
    for (let i = 0; i < 40; i++) vec = vec.concat(vec);
    const [head, tail] = vec.splitAt(1e15 + 7);
    expect([vec.size, head.get(1e15 + 6), tail.get(0)]).to.eql([1000 * 2 ** 40, 6, 7]);
    expect(toDot(vec, head, tail).match(/n\d+ \[label/g).length).to.be.below(1500);
    expect(() => upTo(9, () => (vec = vec.concat(vec)))).to.throw(RangeError, 'at most');
  });

  it('is an iterable and a random-access range', () => {
    for (const size of [0, 1, 300]) {
      checkIterator(() => Vec.build((add) => upTo(size).forEach((x) => add(x))), upTo(size));
      checkIterable(() => Vec.of(...upTo(size))[Symbol.iterator](), upTo(size));
    }
    expect([ranges.lowerBound(Vec.from(upTo(999)), 700.5).index, inspect(Vec.of(1))]).to.eql([
      701,
      'Vec [ 1 ]',
    ]);
    expect(() => ranges.sort(Vec.of(2, 1))).to.throw(TypeError, 'writable');
  });

  it('cannot be changed through what it was made of', () => {
    const source = [1];
    let late;
    const vecs = [Vec.from(source), Vec.build((add) => (late = add)(1))];
    source[0] = 2;
    expect(() => late(2)).to.throw(TypeError, 'after fill had returned');
    expect(vecs.map((vec) => [...vec])).to.eql([[1], [1]]);
  });

  it('refuses an index out of range', () => {
    for (const name of ['get', 'set', 'splitAt']) {
      for (const index of [-1, 3, 0.5, NaN, '0'])
        expect(() => Vec.of(1, 2)[name](index)).to.throw(RangeError, name);
    }
    expect(() => Vec.of(1).get(1)).to.throw(RangeError);
    expect(() => Vec.of(1).take(-1)).to.throw(RangeError);
  });
});

for (const [SortedMap, checkBalance] of [
  [AvlMap, avlHeight],
  [RbMap, blackHeight],
]) {
  const mapOf = (keys, comp) =>
    new SortedMap(
      keys.map((key) => [key, `${key}`]),
      comp,
    );

  describe(SortedMap.name, () => {
    it('follows a Map through random operations, with every version intact and balanced', () => {
      for (const seed of [1, 2, 3]) {
        const roll = dice(seed);
        const versions = [[new SortedMap(), new Map(), '']];
        for (let step = 0; step < 300; step++) {
          const [old, oldModel] = versions.at(
            roll(9) ? -1 : -1 - roll(Math.min(versions.length, 4)),
          );
          const [key, model, deleting] = [
            roll(30 * seed),
            new Map(oldModel),
            roll(300) < step - 50,
          ];
          const map = deleting
            ? (model.delete(key), old.delete(key))
            : (model.set(key, step), old.set(key, step));
          const keys = ascending(model.keys());
          versions.push([map, model, keys.map((k) => [k, model.get(k)]).join()]);
          checkBalance(treeOf(map));

          const probe = roll(30 * seed);
          const bounds = [map.lowerBound(probe), map.upperBound(probe)].map((it) =>
            distance(map.begin(), it),
          );
          deepStrictEqual(
            [map.size, map.get(probe), map.has(probe), ...bounds],
            [
              model.size,
              model.get(probe),
              model.has(probe),
              keys.filter((k) => k < probe).length,
              keys.filter((k) => k <= probe).length,
            ],
          );
          for (const [version, , text] of versions) ok([...version].join() === text);
        }
      }
    });

    it('stays balanced, and shares all but a path, when keys come and go in order', () => {
      const comp = counted((a, b) => a - b);
      let map = mapOf(upTo(4096), comp);
      expect(comp.calls / 4096).to.be.below(2 * 2 * 12);
      const old = new Set(nodesOf(treeOf(map)));
      for (const changed of [map.set(9999, ''), map.delete(2047)])
        expect(nodesOf(treeOf(changed)).filter((node) => !old.has(node))).to.have.length.below(50);
      for (const key of upTo(4096)) {
        map = map.delete(key);
        if (key % 64 === 0) checkBalance(treeOf(map));
      }
      expect([map.size, map.delete(0)]).to.eql([0, map]);
    });

    it('is a bidirectional range', () => {
      for (const size of [0, 1, 20])
        checkIterator(
          () => mapOf(upTo(size).reverse()),
          upTo(size, (k) => [k, `${k}`]),
        );
      const [map, union] = [mapOf([1, 3]), []];
      ranges.setUnion(
        map,
        new SortedMap([
          [2, 'b'],
          [3, 'c'],
        ]),
        backInserter(union),
        by(([key]) => key),
      );
      expect(union.join(' ')).to.equal('1,1 2,b 3,3');
      for (const use of [
        () => map.end().read(),
        () => map.end().next(),
        () => map.begin().prev(),
        () => map.end().equals(map.set(0, '').end()),
      ])
        expect(use).to.throw(RangeError);
      expect([map.begin(), map.end(), mapOf([1])].map((x) => inspect(x))).to.eql([
        'MapIterator(1 => "1")',
        'MapIterator(end)',
        `${SortedMap.name}(1) { 1 => '1' }`,
      ]);
    });

    it('orders by the default order, or by a comparator of either style', () => {
      const keysOf = (map) => Array.from(map, ([key]) => key);
      expect(keysOf(mapOf([NaN, 10, 9, NaN, -0, 0]))).to.eql([-0, 9, 10, NaN]);
      expect([
        mapOf([[1, 2]]).get([1, 2]),
        mapOf([1, NaN]).get(NaN),
        mapOf([1]).get(NaN),
        mapOf(['b', 'a']).get('b'),
      ]).to.eql(['1,2', 'NaN', undefined, 'b']);
      for (const comp of [greater, (a, b) => a > b, (a, b) => b - a])
        expect(keysOf(mapOf([1, 3], comp).set(2, '').delete(1))).to.eql([3, 2]);
      expect(() => mapOf([1]).set('a', '')).to.throw(TypeError, 'comparator');
      expect(() => new SortedMap([1])).to.throw(TypeError, '[key, value]');
    });

    it('is intact after a comparator throws', () => {
      let comp = (a, b) => a < b;
      const map = mapOf(upTo(30), (a, b) => comp(a, b));
      for (const k of upTo(4)) {
        for (const change of [() => map.set(30, ''), () => map.delete(29)]) {
          comp = failingAt(k, (a, b) => a < b);
          expect(change).to.throw(BOOM);
        }
      }
      comp = boom;
      expect([...map]).to.eql([...mapOf(upTo(30))]);
    });
  });
}

describe('toDot', () => {
  it('draws a node that two versions share once', () => {
    const one = new AvlMap([
      [1, 'a'],
      [2, 'b'],
      [3, 'c'],
    ]);
    const dot = toDot(one, one.set(3, 'x'));
    expect(dot.match(/\d: \w/g)).to.eql(['2: b', '1: a', '3: c', '2: b', '3: x']);
    expect(dot.match(/:sw -> n1;/g)).to.have.length(2);
  });

  it('escapes labels, shortens chunks and shows colour', () => {
    expect(toDot(Vec.of('"\\N\n&\0'))).to.include('[label="\\"\\\\N\\n&amp;�"]');
    expect(toDot(Vec.from(upTo(9)))).to.include('"0, 1, 2, …, 8 (9)"');
    expect(
      toDot(
        new RbMap([
          [1, 1],
          [2, 2],
        ]),
      ),
    ).to.include('color=red');
    expect(() => toDot([])).to.throw(TypeError, 'toDot');
  });
});
