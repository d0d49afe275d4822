import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { blocksOf, run } from '../support/examples.js';
import { scratchFolder } from '../support/files.js';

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
