import { expect } from 'chai';
import { buildSync } from 'esbuild';
import * as containers from 'halfopen/containers';
import { onSource } from '../support/compiler.js';

const names = Object.keys(containers).filter((name) => /^[A-Z]/.test(name));

/** The class that does the work of each container. */
const cores = {
  Tree: /^Sorted/,
  HashTable: /^Hash|^PriorityMap/,
  GeneralHeap: /Queue$/,
  Ring: /^Deque/,
  Links: /List$/,
};

/** Which of the containers and their cores a bundler ships to a browser for one import. */
function shippedFor(name) {
  const [{ text }] = buildSync({
    stdin: { contents: `export { ${name} } from 'halfopen/containers';`, resolveDir: '.' },
    conditions: onSource ? ['halfopen-source'] : [],
    format: 'esm',
    bundle: true,
    write: false,
  }).outputFiles;
  return [...names, ...Object.keys(cores)].filter((one) => text.includes(`var ${one} = class`));
}

/** A sorted container and its multi form are a few lines each in one file, and count as one. */
const unique = (name) => name.replace('Multi', '');

describe('a bundle of one container', () => {
  for (const name of names) {
    it(`holds no other: ${name}`, () => {
      const core = Object.keys(cores).filter((one) => cores[one].test(name));
      const shipped = shippedFor(name);
      expect(shipped).to.include.members([name, ...core]);
      expect(shipped.filter((one) => unique(one) !== unique(name))).to.eql(core);
    });
  }
});

describe('a bundle of a function', () => {
  it('holds no list for `erase`, and no pipeline for `scanner`', () => {
    const [{ text }] = buildSync({
      stdin: {
        contents: `export { erase } from 'halfopen'; export { scanner } from 'halfopen/node';`,
        resolveDir: '.',
      },
      conditions: [onSource ? 'halfopen-source' : 'halfopen-compact'],
      platform: 'node',
      format: 'esm',
      bundle: true,
      write: false,
    }).outputFiles;
    const classes = text.match(/(?<=var )\w+(?= = class)/g);
    expect(classes).to.include.members(['ArrayEditor', 'Lookahead']);
    expect(classes.filter((one) => /^(List|Links|Scope|Walk$)/.test(one))).to.eql([]);
  });
});
