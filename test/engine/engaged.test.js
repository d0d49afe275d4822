// No result shows whether a call got its copy or its fast path, so these count what does.
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect } from 'chai';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { MAX_LOADS } from '../../scripts/variants.js';
import { onSource } from '../support/compiler.js';
import { dice, upTo } from '../support/values.js';

describe('a loop with a stock of copies', () => {
  let lib;
  before(async function () {
    if (!onSource) this.skip();
    const paths = ['engine/per-callback', 'engine/scratch', 'functional/recipe'];
    const modules = await Promise.all(paths.map((path) => import(`../../lib/${path}.js`)));
    lib = Object.assign({}, ...modules);
  });

  /** The written loop answers "written", and each copy with its own name. */
  function loopWith(size, load = (name) => (direct) => () => (direct ? `direct ${name}` : name)) {
    const stockOf = (name) => ({ size, load: (index) => load(`${name} ${index}`) });
    const run = lib.perCallback(
      () => 'written',
      () => {},
      undefined,
      { indexedLanes: stockOf('lane'), indexedSpares: stockOf('spare') },
    );
    return (array, fn, builtIn = false) =>
      run(lib.spanOfArray('', array), lib.unchecked('', fn, builtIn));
  }
  const [few, many, others] = [new Int32Array(9), new Int32Array(2 ** 18), new Uint8Array(2 ** 18)];
  const [one, two, three] = upTo(3, (i) => runInThisContext(`() => ${i}`));

  it('has one for each lane, and one more for built-in callbacks in a direct lane', () => {
    const run = loopWith(9);
    expect([run(few, one), run(few, two), run([1], one), run(many, one, true)]).to.eql([
      'lane 8',
      'lane 8',
      'lane 7',
      'direct lane 6',
    ]);
  });

  it('gives a busy callback a spare for each lane, for good, while they last', () => {
    const run = loopWith(3);
    expect([run(many, one), run(others, one), run(many, two), run(many, three)]).to.eql([
      'spare 2',
      'spare 1',
      'spare 0',
      'lane 2',
    ]);
    expect([run(many, runInThisContext(`${one}`)), run(many, two)]).to.eql(['spare 2', 'spare 0']);
  });

  it('lets a callback earn its spare in many short calls', () => {
    const [run, short] = [loopWith(3), many.subarray(0, 100)];
    expect(upTo(4000, () => run(short, one)).indexOf('spare 2')).to.be.within(2000, 3500);
  });

  it('runs as written if a copy cannot be loaded', () => {
    const run = loopWith(3, () => {
      throw new Error('EMFILE');
    });
    expect([run(few, one), run(many, one)]).to.eql(['written', 'written']);
  });
});

describe("Node's build", () => {
  /** The copies that `code` loads, once the library itself is loaded. */
  function loadsOf(code) {
    const program = `
      const ranges = require('halfopen/ranges');
      const loads = [];
      const { prototype } = require('node:module');
      const load = prototype.load;
      prototype.load = function (path) {
        loads.push(path);
        return load.call(this, path);
      };
      const doubles = (size) => new Float64Array(size).map((_, i) => Math.sin(i));
      ${code};
      console.log(JSON.stringify(loads));`;
    const options = { env: { ...process.env, NODE_OPTIONS: '' } };
    const paths = JSON.parse(execFileSync(process.execPath, ['-e', program], options));
    // V8 would give two loads under one name the same bytecode.
    expect(new Set(paths).size).to.equal(paths.length);
    return paths.map((path) => basename(path, '.js'));
  }

  it('loads a copy for each busy callback, up to its bound', () => {
    const busy = (count) => `
      const xs = doubles(2 ** 18 + 32);
      for (let i = 0; i < ${count} + 1; i++) ranges.findIf(xs, Function('x', 'return x > 1 + ' + (i % ${count})))`;
    // The start of each search runs in the copy of the lane.
    expect(loadsOf(busy(1))).to.have.length(2);
    const loads = loadsOf(busy(MAX_LOADS + 5));
    expect(loads).to.eql(upTo(MAX_LOADS + 1, () => 'find.findIf.asking.array'));
  });

  it('sorts typed arrays in a default order with no loop that compares', () => {
    const loads = loadsOf(`
      for (const Class of [Float64Array, Int32Array, Uint16Array, Uint8Array])
        ranges.sort(Class.from(doubles(500), (x) => 1e4 * x));
      ranges.stableSort(BigInt64Array.from(doubles(500), (x) => BigInt(Math.round(x * 1e18))))`);
    expect(loads).to.eql(upTo(4, () => 'passes.kernelPasses.whole'));
  });
});

describe('a default order', () => {
  const roll = dice(1);
  /** An array that calls `onRead` at each read of an element. */
  const spied = (values, onRead) =>
    new Proxy(values, { get: (array, key) => (/^\d/.test(String(key)) && onRead(), array[key]) });

  it('sorts with a few reads of each element', () => {
    const size = 20_000;
    for (const [make, comp] of [
      [() => roll(1e9) / 7],
      [() => roll(1e9) / 7, h.greater],
      [() => `${roll(1e9)}`, h.descending],
      [() => [roll(9), roll(1e9)]],
      [() => ({ key: roll(1e9) }), h.by((row) => row.key)],
    ]) {
      for (const sort of [ranges.sort, ranges.stableSort]) {
        let reads = 0;
        sort(
          spied(upTo(size, make), () => reads++),
          comp,
        );
        expect(reads / size).to.be.within(1, 12);
      }
    }
  });

  it('takes the shortcut in a short call', () => {
    for (const name of ['min', 'max', 'sort', 'pushHeap', 'popHeap', 'nextPermutation']) {
      const isShort = (comp) => {
        let seen = false;
        ranges[name](
          spied([3, 1, 2], () => (seen ||= /\bon(Part|Numbers)\b/.test(new Error().stack))),
          comp,
        );
        return seen;
      };
      expect([undefined, h.greater, (a, b) => a < b].map(isShort), name).to.eql([
        true,
        true,
        false,
      ]);
    }
  });
});
