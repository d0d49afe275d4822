import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import ts from 'typescript';
import { indexArrays, unrollLoops, unwrapCallbacks } from '../../scripts/specialise.js';
import { upTo } from '../support/values.js';

const compile = (source, ...before) =>
  ts.transpileModule(source, { compilerOptions: { target: 'ES2022' }, transformers: { before } })
    .outputText;
const functionOf = (source, ...before) => runInNewContext(`${compile(source, ...before)}; f`);

describe("a loop's copy for arrays", () => {
  it('indexes an Access, and leaves any other object alone', () => {
    const source = `function f(a: Access<number>, first: number, last: number, b: OtherAccess<number>) {
      for (let out = first; !a.same(first, last); first = a.next(first)) {
        b.read(a.count(first, last));
        out = a.put(out, 10 * a.read(first));
      }
      return a.skip(a.prev(last), 2);
    }`;
    const [xs, seen] = [[1, 2, 3], []];
    expect(functionOf(source, indexArrays)(xs, 1, 3, { read: (n) => seen.push(n) })).to.equal(4);
    expect([xs, seen]).to.eql([
      [1, 20, 30],
      [2, 1],
    ]);
  });

  it('refuses a cursor that it would have to work out twice', () => {
    const source = 'function f(a: Access<number>, i: number) { a.put(i++, 0); }';
    expect(() => compile(source, indexArrays)).to.throw('by name');
  });

  it('checks the answers of a bare callback, in the name of its caller', () => {
    const source = `
      function inner(less: Less<number>, x: number) { return less(x, 2); }
      function outer(x: number, less: Less<number>, other: Other<number>) {
        return [inner(less as Less<unknown>, x), other(x)];
      }
      function check(comp, caller, a, b) { return caller + comp(a, b); }
      const f = (comp) => outer(5, wrap('unused', comp), 'sort: ', (x) => -x);`;
    const unwrap = unwrapCallbacks({ type: 'Less', wrapper: 'wrap', check: 'check' });
    expect([...functionOf(source, unwrap)((a, b) => a - b)]).to.eql(['sort: 3', -5]);
  });

  it('passes no name along for a callback that has no wrapper', () => {
    const source = `
      function inner(less: Less<number>, x: number) { return less(x, 2); }
      function f(less: Less<number>, x: number) { return inner(less, x); }
      function check(falling, a, b) { return falling ? b - a : a - b; }`;
    const f = functionOf(source, unwrapCallbacks({ type: 'Less', check: 'check' }));
    expect([f(false, 5), f(true, 5)]).to.eql([3, -3]);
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

    it('repeats its body', () => {
      expect(compile(source, unrollLoops).match(/seen\.push/g)).to.have.length(4);
    });

    it('does the same for every length, with break and continue', () => {
      const [written, unrolled] = [functionOf(source), functionOf(source, unrollLoops)];
      for (const n of upTo(14))
        for (const stop of upTo(14)) expect(unrolled(n, stop)).to.equal(written(n, stop));
    });

    it('refuses a closure, which would see the counter move on', () => {
      const closing = source.replace('2 * i', '() => i');
      expect(() => compile(closing, unrollLoops)).to.throw('closure');
    });
  });
});
