import { subrange } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { agree, key, observe, setUp } from '../support/cases.js';
import { provenRows } from '../support/catalogue.js';
import { containers, suits } from '../support/containers.js';

/** The arguments of the `[first, last)` form, with each pair made one. */
function rangeArguments({ row, groups, middle }, useOffset) {
  return groups.flatMap((group, i) => {
    if (row.args[i] === 'Am') return [subrange(group[0], group[2]), useOffset ? middle : group[1]];
    return group.length === 2 ? [subrange(...group)] : group;
  });
}

const PROJECTED = ['pred', 'comp', 'threeWay', 'eq', 'follows', 'value'];

describe('halfopen/ranges agrees with libstdc++', () => {
  for (const row of provenRows.filter(({ args }) => /^A/.test(args[0]))) {
    it(row.id, async () => {
      const kinds = ['array', 'List', 'single pass'].filter((label) =>
        suits(row, containers[label]),
      );
      for (const label of kinds) {
        await agree(row, label, (testCase) => {
          const scene = setUp(row, testCase, containers[label]);
          return observe(scene, ranges[row.name](...rangeArguments(scene, label === 'array')));
        });
      }
      if (
        !row.args.some((arg) => PROJECTED.includes(arg)) ||
        (!row.tagged && row.args.length > 1 && provenRows.some(({ id }) => id === `${row.id}+`))
      )
        return;

      // Each projection boxes the key, and knows its own range by the tag.
      const projections = [false, true]
        .slice(0, row.args.some((arg) => /^b$/i.test(arg)) ? 2 : 1)
        .map((isSecond) => (x) => {
          if (row.tagged && x >= 5000 !== isSecond)
            throw new Error("it got the other range's element");
          return [key(x)];
        });
      const unboxing =
        (fn) =>
        (...boxes) =>
          fn(...boxes.map(([x]) => x));
      for (const label of kinds) {
        await agree(row, `${label} with a projection`, (testCase) => {
          const scene = setUp(row, testCase, containers[label], { wrap: unboxing });
          if (row.args.includes('value'))
            scene.groups[row.args.indexOf('value')] = [[testCase.value]];
          return observe(scene, ranges[row.name](...rangeArguments(scene, true), ...projections));
        });
      }
    });
  }
});
