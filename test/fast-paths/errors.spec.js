// `npm run test:long`: the build rewrites the loops, and must take no check out of them.
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { allRows } from '../support/catalogue.js';
import { upTo } from '../support/values.js';

function bundleOf(conditions) {
  const stdin = { contents: "export * from 'halfopen';", resolveDir: import.meta.dirname };
  const options = { stdin, conditions, bundle: true, write: false, globalName: 'library' };
  return runInThisContext(
    `(() => { 'use strict'; ${buildSync(options).outputFiles[0].text}; return library; })()`,
  );
}

const source = bundleOf(['halfopen-source']);
const builds = {
  Node: createRequire(import.meta.url)('halfopen'),
  'a bundler': bundleOf([]),
  'halfopen-compact': bundleOf(['halfopen-compact']),
};

const SIZE = 70;
const CONTAINERS = [
  () => upTo(SIZE, (i) => (i * 7) % 11),
  () => upTo(SIZE, (i) => (i % 9 ? i : `${i}`)),
  () => upTo(SIZE, (i) => ({ i })),
  () => Object.freeze(upTo(SIZE, (i) => SIZE - i)),
  () => Uint8Array.from(upTo(SIZE, (i) => i % 5)),
  () => Float64Array.from(upTo(SIZE, (i) => -i)),
  () => BigInt64Array.from(upTo(SIZE, BigInt)),
  (h) => new h.List(upTo(SIZE, (i) => 'xy'[i % 2])),
];
const ANSWERS = [
  () => undefined,
  () => 'x',
  () => NaN,
  () => 1n,
  () => Promise.resolve(),
  () => true,
];

/** The result or the error of a call whose parts may not go together, and what it leaves. */
function outcomeOf(h, row, [one, two, answer]) {
  const held = [];
  const range = (make) => (held.push(make(h)), [h.begin(held.at(-1)), h.end(held.at(-1))]);
  const makers = {
    A: () => range(one),
    Am: ([first, last] = range(one)) => [first, h.next(first, 30), last],
    a: () => range(one).slice(0, 1),
    B: () => range(two),
    OUT: () => range(two),
    outEnd: () => range(two).slice(1),
    n: () => [40],
    indices: () => [upTo(SIZE, (i) => SIZE - 1 - i)],
  };
  for (const arg of ['b', 'out', 'out2']) makers[arg] = () => range(two).slice(0, 1);
  for (const arg of ['value', 'newValue', 'init']) makers[arg] = () => [answer()];
  const args = row.args.flatMap((arg) => makers[arg]?.() ?? [answer]);
  let error = 'none';
  try {
    h[row.name](...args);
  } catch ({ name, message }) {
    error = `${name}: ${message}`;
  }
  return `${error}; ${held.map((container) => [...container].map((x) => x?.i ?? x).join())}`;
}

describe('bad arguments', () => {
  const mixes = CONTAINERS.flatMap((one) =>
    CONTAINERS.flatMap((two) => ANSWERS.map((answer) => [one, two, answer])),
  );
  for (const [name, build] of Object.entries(builds)) {
    it(`give the same error, and leave the same, in the source and in the build for ${name}`, () => {
      let errors = 0;
      for (const row of allRows) {
        for (const mix of mixes) {
          const expected = outcomeOf(source, row, mix);
          errors += !expected.startsWith('none');
          expect(outcomeOf(build, row, mix), `${row.id} with ${mix}`).to.equal(expected);
        }
      }
      expect(errors).to.be.above(allRows.length);
    });
  }
});
