import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { blocksOf, run } from '../support/examples.js';
import { scratchFolder } from '../support/files.js';
import {
  bundledForJudge,
  inputFor,
  names,
  ONE_FILE_FLAGS,
  oneFile,
  original,
  outputOf,
  port,
} from './programs.js';

const JUDGES_LIMIT = 64 * 1024;

describe('the ported programs', () => {
  const file = scratchFolder();
  const blocks = blocksOf('docs/ported-programs.md');
  const [cpp, ts] = ['cpp', 'ts'].map((name) => blocks.filter(({ language }) => language === name));

  it('are three', () => expect([cpp.length, ts.length]).to.eql([3, 3]));

  for (const [i, { title, code }] of cpp.entries()) {
    it(`print the same in both languages: ${title}`, async () => {
      execFileSync('g++', ['-std=c++23', '-o', file('main'), file('main.cpp', code)]);
      expect(await run(ts[i])).to.equal(execFileSync(file('main'), { encoding: 'utf8' }));
    });
  }
});

describe('the ports that read an input', () => {
  const file = scratchFolder();

  /** Saves a bundle as `main.cjs`, and gives the file that the porting page's commands make of it. */
  function packed(bundle) {
    const { code } = blocksOf('docs/porting-cpp.md').find((one) => one.code.includes('packed.cjs'));
    file('main.cjs', bundle);
    execFileSync('sh', ['-ec', code], { cwd: file() });
    return file('packed.cjs');
  }

  it('are bundled by the command of the porting page', () => {
    expect(readFileSync('docs/porting-cpp.md', 'utf8')).to.contain(
      `npx esbuild main.ts ${ONE_FILE_FLAGS} --outfile`,
    );
  });

  it('fit the 64 KB of a judge, with a sort or one container', () => {
    for (const name of ['dijkstra', 'geometry', 'parsing', 'rolling-hash', 'sliding-median'])
      expect(oneFile(name).length, name).to.be.below(JUDGES_LIMIT);
  });

  it('have 4 KB left for themselves, whichever sort or container that is', async () => {
    const uses = [
      ...['sort, begin, end', 'stableSort, begin, end', 'List'].map((used) => [used, 'halfopen']),
      ...Object.keys(await import('halfopen/containers')).map((used) => [
        used,
        'halfopen/containers',
      ]),
    ];
    for (const [used, entry] of uses) {
      const code = `import { printer, scanner } from 'halfopen/node';
        import { ${used} } from '${entry}';
        console.log(printer, scanner, ${used});`;
      expect(bundledForJudge(code).length, used).to.be.below(JUDGES_LIMIT - 4096);
    }
  });

  it('need packing where the porting page says so', () => {
    const uses = [
      ['sort, begin, end, unique, erase, min, max', 'grid', 'withStack, printer, scanner'],
      ...['SortedSet', 'PriorityQueue', 'Deque'].map((container) => [
        'sort, begin, end',
        container,
        'printer, scanner',
      ]),
    ];
    for (const [root, containers, node] of uses) {
      const bundle = bundledForJudge(`import { ${root} } from 'halfopen';
        import { ${containers} } from 'halfopen/containers';
        import { ${node} } from 'halfopen/node';
        console.log(${root}, ${containers}, ${node});`);
      expect(bundle.length, root).to.be.above(JUDGES_LIMIT);
      expect(statSync(packed(bundle)).size, root).to.be.below(0.55 * bundle.length);
    }
  });

  for (const name of names) {
    it(`print the bytes that their originals print, also as one file and packed: ${name}`, () => {
      const command = original(name, file());
      const small = packed(oneFile(name));
      expect(statSync(small).size).to.be.below(JUDGES_LIMIT);
      const files = [file('main.cjs'), small];
      const ports = [port(name, file()), ...files.map((path) => [process.execPath, path])];
      const largest = name === 'tree-search' ? 200_000 : 3000;
      for (const [seed, size] of [1, 2, 10, 50, 400, largest].entries()) {
        const input = file('input.txt', inputFor(name, size, seed + 1));
        const expected = outputOf(command, input);
        expect(expected).not.to.equal('');
        for (const one of ports)
          expect(outputOf(one, input), `${one[1]}, size ${size}`).to.equal(expected);
      }
    });
  }
});
