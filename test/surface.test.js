import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compile, entries } from './support/compiler.js';
import { catalogue, cataloguePage, exportList } from './support/surface.js';

describe('the public surface; after a deliberate change, `npm run generate`', () => {
  const listed = readFileSync('test/exports.txt', 'utf8');
  let program;
  before(() => (program = compile({})));

  it('has the listed values and types', () => {
    expect(exportList(program)).to.equal(listed);
  });

  it('has the listed values at run time', async () => {
    const lines = [];
    for (const entry in entries) {
      lines.push(...Object.keys(await import(entry)).map((name) => `${entry} ${name}`));
    }
    expect(lines).to.eql(listed.split('\n').filter((line) => line.split(' ').length === 2));
  });

  it('has 119 algorithms, as the catalogue page shows them', () => {
    expect(catalogue(program)).to.have.length(119);
    expect(readFileSync('docs/catalogue.md', 'utf8')).to.equal(cataloguePage(program));
  });
});
