// `npm run test:long`: the built package, at sizes that are too slow for `npm test`.
import { expect } from 'chai';
import * as h from 'halfopen';
import { PriorityQueue } from 'halfopen/containers';
import * as ranges from 'halfopen/ranges';
import { seq } from 'halfopen/seq';
import { dice } from '../support/values.js';
import { kinds, shapes, sizesAround } from './inputs.js';
import { checkSorts, describeFastPaths, naming } from './table.js';

describe('the fast paths, at short cutoffs', () => {
  describeFastPaths([0, ...sizesAround(1, 2000)], { turns: 33, stride: 1 });
});

describe('the fast paths, at middling cutoffs', () => {
  describeFastPaths(sizesAround(2000, 1e5), { turns: 11 });
});

describe('the fast paths, at long cutoffs', () => {
  let seed = 0;
  const shapeNames = Object.keys(shapes);

  for (const size of sizesAround(1e5, 2 ** 20)) {
    it(`sort ${size} elements by keys and by comparing`, () => {
      for (const kind of ['Float64Array', 'numbers']) {
        const input = { kind, size, seed: ++seed, shape: 'fractions' };
        // The longer cutoffs are those of default keys.
        naming(input, () => checkSorts(input, size > 1e6 ? 5 : 6));
      }
    });
  }

  // The kernel has limits on the spread of its numbers too, so each size has as many values.
  const isTyped = (kind) => kind in globalThis && kind !== 'Buffer';
  const sizes = sizesAround(1e6, 2 ** 21);
  for (const kind of Object.keys(kinds).filter(isTyped)) {
    it(`sort a ${kind} as the built-in does`, () => {
      for (const size of [...sizes, 2.2 * sizes.at(-1)].map(Math.floor)) {
        const shape = shapeNames[++seed % shapeNames.length];
        sortsAsBuiltIn(kind, size, shapes[shape], seed);
      }
    });
  }

  for (const [name, shape] of Object.entries({ ...shapes, narrow: (i, n, roll) => roll(2 ** 20) }))
    it(`split a Float64Array that is longer than their scratch: ${name}`, () =>
      sortsAsBuiltIn('Float64Array', 4.5e6, shape, 1));

  function sortsAsBuiltIn(kind, size, shape, seed) {
    const roll = dice(seed);
    const xs = new globalThis[kind](size).map((_, i) => kinds[kind].element(shape(i, size, roll)));
    const expected = xs.slice();
    expected.subarray(1, -1).sort();
    (seed % 2 ? h.sort : h.stableSort)(h.begin(xs).next(), h.end(xs).prev());
    expect(xs.findIndex((x, i) => !Object.is(x, expected[i]))).to.equal(-1, `${size}, ${shape}`);
  }

  it('stay in a range that lies beyond 2³²', function () {
    let xs;
    try {
      xs = new Int16Array(2 ** 32 + 1100);
    } catch {
      this.skip(); // Node 20 has no array so long.
    }
    const tail = xs.subarray(-1000);
    const range = h.subrange(h.end(xs).advance(-1000), h.end(xs));
    for (const sort of [ranges.sort, ranges.stableSort]) {
      for (const comp of [undefined, h.greater, (a, b) => a - b, h.by((x) => x)]) {
        for (const spread of [50, 30_000]) {
          const roll = dice(spread);
          tail.set(tail.map(() => 1 + roll(spread)));
          const expected = comp === h.greater ? tail.toSorted().reverse() : tail.toSorted();
          sort(range, comp);
          expect([...tail]).to.eql([...expected]);
          expect(
            [xs.subarray(0, 2000), xs.subarray(-2000, -1000)].map((part) => ranges.max(part)),
          ).to.eql([0, 0]);
        }
      }
    }
  });
});

describe('more elements than an array can have', () => {
  const bytes = new Uint8Array(1.2e8);
  for (const [name, call] of Object.entries({
    smallest: () => ranges.smallest(bytes, bytes.length),
    PriorityQueue: () => new PriorityQueue(bytes),
    chunk: () => seq(bytes).chunk(bytes.length).count(),
    chunkBy: () => seq(bytes).chunkBy().count(),
    window: () => seq(bytes).window(bytes.length).count(),
    reverse: () => seq(bytes).reverse().count(),
    cycle: () => seq(bytes).cycle().count(),
  })) {
    it(`are an error of ${name}, and not the end of the process`, () => {
      expect(call).to.throw(RangeError, `${name}: it makes at most 112000000 elements`);
    });
  }
});
