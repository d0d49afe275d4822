import { rejects } from 'node:assert';
import { expect } from 'chai';
import { compile, errorsIn, onSource } from '../support/compiler.js';
import { commentExamples, pageExamples, pathOf, run } from '../support/examples.js';
import { scratchFolder } from '../support/files.js';

const root = process.cwd();
const examples = [...pageExamples(), ...commentExamples()].filter(
  (example) => onSource || !example.internal,
);

describe('the examples in the README, the pages and the doc comments', () => {
  afterEach(() => process.chdir(root));
  const file = scratchFolder();
  let program;
  before(() => {
    program = compile(Object.fromEntries(examples.map((one) => [pathOf(one), one.code])));
  });

  it('fail if they show a wrong result', async () => {
    for (const code of ['1 + 1; // => 3', '1; // throws Error', 'const x = 1; // => 1']) {
      await rejects(run({ title: '', code }, root));
    }
  });

  for (const example of examples) {
    it(example.title, async () => {
      expect(errorsIn(program, pathOf(example))).to.eql([]);
      process.chdir(file());
      expect(await run(example, root)).to.equal(example.output);
    });
  }
});
