import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import ts from 'typescript';
import { instantiateLanes } from '../../scripts/instantiate-lanes.js';

const build = (source) =>
  ts.transpileModule(source, { transformers: { after: [instantiateLanes(3)] } }).outputText;

describe('the build of lanes', () => {
  it('repeats the literal, with the lane filled in', () => {
    const copies = runInNewContext(build('perLane((lane) => (xs) => [xs[lane], lane >= 1])'));
    expect(new Set(copies.map(String)).size).to.equal(3);
    expect(copies.map((copy) => copy('abc').join()).join(' ')).to.equal('a,false b,true c,true');
  });

  it('makes as many copies as a number says', () => {
    const copies = runInNewContext(build('copies(5, (index) => () => index * 2)'));
    expect(copies.map((copy) => copy()).join()).to.equal('0,2,4,6,8');
  });

  it('refuses a template that it could not repeat faithfully', () => {
    expect(() => build('perLane(template)')).to.throw('with the literal in place');
    expect(() => build('perLane(() => { return f; })')).to.throw('with the literal in place');
    expect(() => build('perLane((lane) => () => ({ lane }))')).to.throw('use lane only as in');
  });
});
