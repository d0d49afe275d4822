import { expect } from 'chai';
import * as halfopen from 'halfopen';
import {
  agree,
  callbacks,
  cases,
  expected,
  inputsFor,
  observe,
  setUp,
  shorten,
} from '../support/cases.js';
import { allRows, provenRows } from '../support/catalogue.js';
import { containers, suits } from '../support/containers.js';
import * as ranges from 'halfopen/ranges';

describe('the [first, last) algorithms agree with libstdc++, within its bounds on calls', () => {
  for (const row of provenRows) {
    it(row.id, async () => {
      const run = (kind, options) => (testCase) => {
        const scene = setUp(row, testCase, kind, options);
        return observe(scene, halfopen[row.name](...scene.groups.flat()));
      };
      for (const [label, kind] of Object.entries(containers)) {
        if (suits(row, kind)) await agree(row, label, run(kind));
      }
      if (row.args.includes('comp')) {
        const numeric = (comp, arg) => (arg === 'comp' ? (x, y) => (comp(x, y) ? -1 : 1) : comp);
        await agree(row, 'a numeric comparator', run(containers.array, { wrap: numeric }));
      }
      if (row.args.includes('out')) {
        await agree(
          row,
          'into another kind',
          run(containers.Float64Array, { outKind: containers.List }),
        );
      }
    });
  }

  const { begin, clamp, gcd, lcm, max, midpoint, min, minmax } = halfopen;
  const operands = ({ middle, value, b }) => [7 * middle - 9, 6 * value - 2 * b.length];
  const ofValues = {
    min: (a, { value }, comp) => [min(a.at(-1), value, comp), min(a, comp)],
    max: (a, { value }, comp) => [max(a.at(-1), value, comp), max(a, comp)],
    minmax: (a, { value }, comp) => [...minmax(a.at(-1), value, comp), ...minmax(a, comp)],
    clamp: (a, { value }, comp) => [clamp(value, a.at(-1), a[0], comp)],
    gcd: (a, testCase) => [gcd(...operands(testCase))],
    lcm: (a, testCase) => [lcm(...operands(testCase))],
    midpoint(a, testCase) {
      const [first, middle] = [begin(a), begin(a).advance(testCase.middle)];
      return [
        midpoint(...operands(testCase)),
        midpoint(first, middle).index,
        midpoint(middle, first).index,
      ];
    },
  };
  for (const id of [...expected.keys()].filter((id) => id.replace('+', '') in ofValues)) {
    it(id, async () => {
      const [name, tagged] = [id.replace('+', ''), id.endsWith('+')];
      const comp = tagged ? callbacks.comp : undefined;
      await agree({ id }, 'values', (testCase) => {
        const { a } = inputsFor({ args: [], given: 'heap', tagged }, testCase);
        if (name in ranges && name !== 'midpoint') {
          for (const range of [a, a.values()])
            expect(ranges[name](range, comp)).to.eql(halfopen[name](a, comp));
        }
        return shorten(ofValues[name](a, testCase, comp).join(';'));
      });
    });
  }

  it('covers all 119 algorithms, and every row that C++ printed', () => {
    expect(new Set([...allRows.map((row) => row.name), ...Object.keys(ofValues)]).size).to.equal(
      119,
    );
    const ofRanges = [...expected.keys()].filter((id) => !(id.replace('+', '') in ofValues));
    expect(provenRows.map((row) => row.id)).to.have.members(ofRanges);
    for (const results of expected.values()) expect(results).to.have.length(cases.length);
  });
});
