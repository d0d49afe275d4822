import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect } from 'chai';
import { find, LIB, moduleAt } from '../../scripts/copies/declarations.js';
import { requestsIn } from '../../scripts/copies/requests.js';
import { templateOf } from '../../scripts/copies/templates.js';
import { upTo } from '../support/values.js';

describe("the build's copies", () => {
  let folder;
  let count = 0;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'halfopen-'))));
  after(() => rmSync(folder, { recursive: true }));

  function fileWith(source) {
    const path = join(folder, `loop${count++}.ts`);
    const engine = relative(folder, `${LIB}/engine`);
    writeFileSync(
      path,
      `import { accessTo } from './${engine}/array-access.js';
       import { copies } from './${engine}/copies.js';
       ${source}`,
    );
    return path;
  }

  const textOf = async (variant, source) =>
    (await templateOf(variant, find(fileWith(source), 'f'))).readable;
  const copyOf = async (variant, source) =>
    runInThisContext(`(${await textOf(variant, source)})`)();
  const onArray = async (source, container, ...rest) =>
    (await copyOf('array', source))(false)(
      { container, first: 0, last: container.length },
      ...rest,
    );
  const failureOf = (promise) => promise.then(() => 'no error').catch((error) => error.message);

  describe('for arrays', () => {
    it('index the access of the loop, whatever its type is called, and nothing else', async () => {
      const source = `
        function tenfold(cells: Anything, i: number) { return 10 * cells.read(i); }
        function f(a: Alias, first: number, last: number, b: Access<number>) {
          for (let out = first; !a.same(first, last); first = a.next(first)) {
            b.read(a.count(first, last));
            out = a.put(out, tenfold(a, first));
          }
          return a.skip(a.prev(last), 2);
        }`;
      const [xs, seen] = [[1, 2, 3], []];
      expect(await onArray(source, xs, { read: (n) => seen.push(n) })).to.equal(4);
      expect([xs, seen]).to.eql([
        [10, 20, 30],
        [3, 2, 1],
      ]);
    });

    it('index what accessTo gives', async () => {
      const source = `function f(a, first, last, other) {
        const b = accessTo(other);
        b.write(1, a.read(first));
      }`;
      const other = [0, 0];
      await onArray(source, [7], other);
      expect(other).to.eql([0, 7]);
    });

    const refusals = {
      'a cursor that would be worked out twice': ['function f(a, i) { a.put(i++, 0); }', 'by name'],
      'an access that is stored': ['function f(a) { return { a }; }', 'may only be called'],
      'a method that an array lacks': ['function f(a) { a.iteratorAt(0); }', 'may only be called'],
      'an access that is taken apart': ['function f({ read }) { read(0); }', 'taken apart'],
      'a second thing of its name': ['function f(a) { [1].map((a) => a); }', 'nothing else'],
      'a helper that is also given an object': [
        'function g(x) { x.read(0); } function f(a, first, last, b) { g(a); g(b); }',
        'g takes an array in this copy, but not here',
      ],
      'state that would not be shared': ['let n = 0; function f(a) { n++; }', 'not see n change'],
    };
    for (const [what, [source, message]] of Object.entries(refusals))
      it(`refuse ${what}, at its line`, async () => {
        expect(await failureOf(textOf('array', source)))
          .to.match(/loop\d+\.ts:3: /)
          .and.include(message);
      });
  });

  describe('when unrolled', () => {
    const source = `function f(n: number, stop: number) {
      const seen = [];
      // @unroll
      for (let i = 0; i < n; i++) {
        if (i % 3 === 1) continue;
        if (i === stop) break;
        const twice = 2 * i;
        seen.push(twice);
      }
      return seen.join();
    }`;

    it('repeat the body', async () => {
      expect((await textOf('whole', source)).match(/seen\.push/g)).to.have.length(4);
    });

    it('do the same for every length, with break and continue', async () => {
      const written = await copyOf('whole', source.replace('@unroll', ''));
      const unrolled = await copyOf('whole', source);
      for (const n of upTo(14))
        for (const stop of upTo(14)) expect(unrolled(n, stop)).to.equal(written(n, stop));
    });

    it('refuse a closure, which would see the counter move on', async () => {
      const closing = source.replace('2 * i', '() => i');
      expect(await failureOf(textOf('whole', closing))).to.include('closure');
    });
  });

  describe('are asked for', () => {
    const requests = (source) => requestsIn(moduleAt(fileWith(source)).file);

    it('by a call at the top of a module', async () => {
      const [{ stocks }] = await requests('const N = 3; function g() {} const s = copies(g, N);');
      expect(stocks.all.bundled).to.equal(3);
    });

    it('in no other way', async () => {
      const failures = await Promise.all(
        [
          'const s = copies(() => 1, 2);',
          'function g() {} const s = copies(g, 1 + 1);',
          'function g() {} const later = () => copies(g, 2);',
        ].map((source) => failureOf(requests(source))),
      );
      expect(failures[0]).to.include('passed by its name');
      expect(failures[1]).to.include('must be a literal');
      expect(failures[2]).to.include('at the top of a module');
    });
  });
});
