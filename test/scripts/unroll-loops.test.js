import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import ts from 'typescript';
import { unrollLoops } from '../../scripts/unroll-loops.js';

const build = (source) =>
  ts.transpileModule(source, { transformers: { before: [unrollLoops] } }).outputText;

describe('the unrolling of loops', () => {
  it('repeats the body, and changes nothing that the loop does', () => {
    const source = `(n) => {
      let log = '';
      // @unroll
      for (let i = 0; (log += '?') && i < n; i++) {
        const twice = 2 * i;
        if (i === 5) continue;
        if (i === 9) break;
        log += twice;
      }
      return log;
    }`;
    expect(build(source).match(/const twice/g)).to.have.length(4);
    const [before, after] = [source, build(source)].map((code) => runInNewContext(code));
    for (let n = 0; n < 12; n++) expect(after(n)).to.equal(before(n));
  });

  it('refuses a body with a closure', () => {
    expect(() => build('// @unroll\nfor (let i = 0; i < 9; i++) f(() => i);')).to.throw('closure');
  });
});
