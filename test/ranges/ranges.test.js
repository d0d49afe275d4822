import { expect } from 'chai';
import { backInserter, begin, greater, iotaReader, List } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { allRows } from '../support/catalogue.js';
import { isCallback, setUp } from '../support/cases.js';
import { containers } from '../support/containers.js';
import { BOOM, boom, watched } from '../support/values.js';

const CASE = { a: [0, 1, 2, 1], b: [0, 1, 2, 1], middle: 2, value: 1 };

/** The arguments of a row, with each of its input ranges as a watched iterable. */
function onIterables(row, wrap) {
  const scene = setUp(row, CASE, containers.array, { wrap });
  const sources = [];
  const args = row.args.map((arg, i) => {
    if (arg === 'OUT') return [0, 0];
    if (!/^(A|B|b)$/.test(arg) || (row.name === 'findFirstOf' && arg === 'B'))
      return arg === 'B' ? scene.inputs.b : scene.groups[i][0];
    sources.push(watched(scene.inputs[arg.toLowerCase()]));
    return sources.at(-1);
  });
  return { sources, run: () => ranges[row.name](...args) };
}

describe('halfopen/ranges', () => {
  const singlePass = allRows.filter(
    ({ category, args }) => category === 'input' && args[0] === 'A',
  );

  it('closes an iterable on the way out, unless the result is a position in it', () => {
    for (const row of singlePass.filter(({ shows }) => !shows.includes('A'))) {
      const { sources, run } = onIterables(row);
      run();
      for (const source of sources) expect(source, row.id).to.include({ opened: 1, released: 1 });
    }
    const source = watched([1, 2, 3]);
    const found = ranges.find(source, 2);
    expect([found.next().read(), source.released]).to.eql([3, 0]);
  });

  it('closes an iterable when a callback throws', () => {
    for (const row of singlePass.filter(({ args }) => args.some(isCallback))) {
      const { sources, run } = onIterables(row, () => boom);
      expect(run, row.id).to.throw(BOOM);
      for (const source of sources) expect(source, row.id).to.include({ opened: 1, released: 1 });
    }
  });

  it('reports the first error when closing fails too', () => {
    const source = {
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => JSON.parse('') }),
    };
    expect(() => ranges.forEach(source, boom)).to.throw(BOOM);
  });

  it('says so when one pass is not enough', () => {
    expect(() => ranges.sort(new Set([1]))).to.throw(TypeError, 'copy it into an array');
    expect(() => ranges.sort(5)).to.throw(TypeError, /^sort: range must be .* not 5$/);
    expect(() => ranges.count(5, 1)).to.throw(TypeError, 'iterable');
    expect(() => ranges.sort([2, 1], undefined, 'age')).to.throw(
      TypeError,
      'sort: proj must be a function',
    );
  });

  it('takes a second range by its start', () => {
    const out = [];
    ranges.transform([10, 20], iotaReader(1), backInserter(out), (a, b) => a + b);
    expect([out, ranges.equal([1], begin([1, 2])), ranges.equal([1], [1, 2])]).to.eql([
      [11, 22],
      true,
      false,
    ]);
  });

  it('gives values from min, max and minmax, with the ties of C++', () => {
    const words = ['b', 'a', 'dd', 'cc'];
    const length = (word) => word.length;
    for (const make of [() => words, () => new List(words), () => words.values()]) {
      expect([ranges.min(make(), undefined, length), ranges.max(make(), undefined, length)]).to.eql(
        ['b', 'dd'],
      );
      expect(ranges.minmax(make(), greater, length)).to.eql(['dd', 'a']);
    }
  });

  it('projects for forEach and transform', () => {
    const out = [];
    ranges.forEach(
      ['ab'],
      (n) => out.push(n),
      (word) => word.length,
    );
    ranges.transform(
      ['abc'],
      backInserter(out),
      (n) => -n,
      (word) => word.length,
    );
    expect(out).to.eql([2, -3]);
  });
});
