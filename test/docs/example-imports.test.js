import { expect } from 'chai';
import { examplesIn } from '../../scripts/example-imports.js';

function importsOf(file, code) {
  const [example] = examplesIn(file, `/**\n * @example\n * ${code}\n */`);
  return example.code.split('\n').filter((line) => line.startsWith('import '));
}

describe('the imports of an example in a doc comment', () => {
  it("come from the file's own entry first", () => {
    const code = 'await copyIf(begin(s), end(s), stringBuilder(), f);';
    expect(importsOf('lib/async/algorithm/filter.ts', code)).to.eql([
      "import { begin, end, stringBuilder } from 'halfopen';",
      "import { copyIf } from 'halfopen/async';",
    ]);
  });

  it('take `ranges` whole, and a type as a type', () => {
    const code = 'const comp: Comparator<number> = greater; ranges.sort([1], comp);';
    expect(importsOf('lib/ranges/sort.ts', code)).to.eql([
      "import { type Comparator, greater } from 'halfopen';",
      "import * as ranges from 'halfopen/ranges';",
    ]);
  });

  it('leave out variables, members, and words in a string or a comment', () => {
    const code = "const [min] = xs.map((max) => ({ find: max.sort('copy') })); // fill";
    expect(importsOf('lib/algorithm/sort.ts', code)).to.eql([]);
  });
});
