// copyOf, resize and grid.
import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { begin, by, copyOf, greater, resize, reversed } from 'halfopen';
import * as containers from 'halfopen/containers';
import { AvlMap, Vec } from 'halfopen/persistent';
import { compile, errorsIn } from '../support/compiler.js';
import { BOOM, failingAt, upTo } from '../support/values.js';

const { grid } = containers;

describe('copyOf', () => {
  it('shares no object with the original, and keeps each class', () => {
    let constructed = 0;
    const subclassOf = (Base) =>
      class extends Base {
        field = [constructed++];
      };
    const tag = Symbol('tag');
    const parts = [
      [[1], [2.5, 'a', null]],
      { a: { b: [1] }, [tag]: [2] },
      Object.assign(Object.create(null), { a: [1] }),
      JSON.parse('{ "__proto__": [1] }'),
      Int32Array.of(1, 2, 3).subarray(1),
      Buffer.from('ab'),
      new Date(5),
      new Map([[[1], { a: 2 }]]),
      new Set([[1]]),
      runInNewContext('[new Map([[1, {}]]), new Date(1)]'),
      new (class {
        a = [1];
        get [Symbol.toStringTag]() {
          return 'Own';
        }
      })(),
      ...[Object, Array, Map, Set].map((Base) => new (subclassOf(Base))()),
    ];
    const objectsIn = (value) =>
      Object(value) === value
        ? [
            value,
            ...Reflect.ownKeys(value).map((key) => value[key]),
            ...(value.has ? [...value.keys(), ...value.values()] : []),
          ].flatMap((part) => (part === value ? [part] : objectsIn(part)))
        : [];
    const copy = copyOf(parts);
    deepStrictEqual(copy, parts);
    const originals = new Set(objectsIn(parts));
    expect(objectsIn(copy).filter((part) => originals.has(part))).to.eql([]);
    expect([constructed, copy[4].buffer.byteLength]).to.eql([4, 8]);
  });

  it('shares what C++ would hold by a pointer, and parts what is held twice', () => {
    const row = [1];
    for (const value of [1, 'a', null, undefined, String, begin(row), reversed(row)])
      expect(copyOf({ value }).value).to.equal(value);
    const [first, second] = copyOf([row, row]);
    expect(first).to.eql(second).and.not.equal(second);
  });

  it('goes through the containers, which keep their order', () => {
    const { HashMap, HashSet, PriorityQueue, SortedMap, List, Deque, BitSet } = containers;
    const cell = { n: 1 };
    for (const container of [
      new List([cell]),
      new Deque([cell]),
      new HashSet([cell]),
      new HashMap([[1, cell]]),
      new SortedMap([[1, cell]]),
      new PriorityQueue(
        [cell],
        by((x) => x.n),
      ),
      new PriorityQueue(
        [cell],
        by((x) => String(x.n)),
      ),
      new AvlMap([[1, cell]]),
      Vec.of(cell),
    ]) {
      const copy = copyOf(container);
      expect([copy.constructor, ...copy]).to.eql([container.constructor, ...container]);
      expect([...copy].flat()).not.to.include(cell);
    }
    expect([...copyOf(new containers.SortedSet([1], greater)).add(2)]).to.eql([2, 1]);
    const set = copyOf(new HashSet([cell]));
    expect([set.has(cell), set.has([...set][0])]).to.eql([false, true]);
    const bits = new BitSet(2);
    expect([copyOf(bits).set(0), bits].map(String)).to.eql(['01', '00']);
  });

  it('refuses a cycle, a great depth and what has no copy', () => {
    const node = { edges: new containers.Deque() };
    node.edges.pushBack(node);
    expect(() => copyOf(node)).to.throw(TypeError, 'contains itself');
    const nested = (depth) => upTo(depth).reduce((inner) => new containers.Deque([inner]), 0);
    expect(copyOf(nested(500)).size).to.equal(1);
    expect(() => copyOf(nested(501))).to.throw(RangeError, '500 deep');
    expect(() => copyOf([new WeakMap()])).to.throw(TypeError, '[WeakMap] cannot be copied');
  });
});

describe('resize', () => {
  it('cuts and fills', () => {
    const xs = [1, 2, 3];
    resize(xs, 2);
    resize(xs, 3, 0);
    resize(xs, 3, 9);
    resize(xs, 5, (i) => [i]);
    expect(xs).to.eql([1, 2, 0, [3], [4]]);
  });

  it('changes nothing where it fails', () => {
    const xs = [1];
    expect(() => resize(xs, 5, failingAt(2, Number))).to.throw(BOOM);
    expect(() => resize(xs, 2)).to.throw(TypeError, 'init is missing');
    expect(() => resize(xs, 2, [])).to.throw(TypeError, 'pass a function');
    expect(() => resize(xs, 2, Int32Array)).to.throw(TypeError, 'must make an element');
    expect(() => resize(xs, -1, 0)).to.throw(RangeError, /^resize: n /);
    expect(() => resize(xs, 1e9, 0)).to.throw(RangeError, 'at most 80000000');
    expect(() => resize(Object.seal(xs), 0)).to.throw(TypeError, 'sealed');
    expect(() => resize(new Int32Array(1), 2, 0)).to.throw(TypeError, 'plain array');
    expect(xs).to.eql([1]);
  });
});

describe('grid', () => {
  it('has typed arrays as its last dimension', () => {
    expect([grid([2], Float64Array), grid([2, 1], BigInt64Array)]).to.eql([
      new Float64Array(2),
      [BigInt64Array.of(0n), BigInt64Array.of(0n)],
    ]);
  });

  it('makes a long row from parts', () => {
    const row = grid([2 ** 24 + 3], 7);
    expect([row.length, row[0], row.at(-1), row.includes(undefined)]).to.eql([
      2 ** 24 + 3,
      7,
      7,
      false,
    ]);
  });

  it('refuses at once what would end the process', () => {
    for (const init of [0, () => 0, Uint8Array])
      for (const sizes of [
        [1e5, 1e5],
        [1e8, 0],
      ])
        expect(() => grid(sizes, init)).to.throw(RangeError, 'more than 2 GiB');
    expect(() => grid([2e8], 0)).to.throw(RangeError, 'at most 112000000');
    expect(grid([0, 1e9], 0)).to.eql([]);
  });
});

it('grid and resize have the types that a port needs', () => {
  const program = compile({
    'test/port.ts': `
      import { resize } from 'halfopen';
      import { grid } from 'halfopen/containers';
      const adjacent = grid([3], () => []);
      adjacent[0].push(1);
      grid([3, 3], () => [])[0][0].push(1);
      grid<[number, string]>([3], () => [])[0].push([1, 'a']);
      export const names: string[][] = grid([3], () => []);
      export const texts: string[][] = grid([3], (i) => [String(i)]);
      export const rows: Int32Array[][] = grid([1, 2, 3], Int32Array);
      export const big: bigint = grid([3], BigInt64Array)[0];
      resize(adjacent, 5, () => []);
      resize(adjacent[0], 5, 0);
      resize([true], 5, false);
      // @ts-expect-error
      resize(adjacent, 5, [1]);
      // @ts-expect-error
      resize(adjacent[0], 5, 'a');
      // @ts-expect-error
      adjacent[0].push('a');`,
  });
  expect(errorsIn(program, 'test/port.ts')).to.eql([]);
});
