import type { Comparator } from '../functional/callbacks.js';
import { requireComparator, toLess } from '../functional/comparator.js';
import { requireFunction, requireIterable } from '../iterator/checks.js';
import { BrokenLaw, show } from './law.js';

/**
 * Checks that a comparator, of either style, is a strict weak order on every pair and triple of
 * `sample`. That takes O(n³) time, so keep to a few hundred values, and include the odd ones.
 *
 * @param comparator The comparator to check.
 * @param sample The values to try it on.
 * @throws Error that names the broken law and the offending values.
 * @example
 * checkComparator((a: number, b: number) => a < b, [1, 2, 2]); // => undefined
 */
export function checkComparator<T>(comparator: Comparator<T>, sample: Iterable<T>): void {
  const name = 'checkComparator';
  requireComparator(name, requireFunction(name, 'comparator', comparator));
  // The algorithms make up for an answer of `NaN`, but `Array#sort` takes it for a tie.
  const less = toLess(name, (a: T, b: T) => {
    const answer = comparator(a, b);
    return answer === answer ? answer : 0;
  });
  const values = Array.from(requireIterable(name, 'sample', sample));
  const before = values.map((a) => values.map((b) => less(a, b)));
  const ties = (i: number, j: number): boolean => !before[i][j] && !before[j][i];
  const fail = (law: string, what: string, ...indices: number[]): never => {
    const named = indices.map((index, k) => `${'abc'[k]} = ${show(values[index])}`);
    throw new BrokenLaw(
      name,
      law,
      `position${indices.length > 1 ? 's' : ''} ${indices.join(', ')}`,
      `${what}, for ${named.join(', ')}`,
    );
  };

  const all = [...values.keys()];
  for (const i of all) {
    if (before[i][i]) fail('irreflexivity', 'a is before itself', i);
    for (const j of all) {
      if (less(values[i], values[j]) !== before[i][j])
        fail('consistency', 'the answer changed', i, j);
      if (i !== j && before[i][j] && before[j][i])
        fail('asymmetry', 'each is before the other', i, j);
    }
  }
  for (const i of all) {
    for (const j of all) {
      for (const k of all) {
        if (before[i][j] && before[j][k] && !before[i][k])
          fail('transitivity', 'a is before b and b before c, but a is not before c', i, j, k);
        if (ties(i, j) && ties(j, k) && !ties(i, k))
          fail('transitivity of ties', 'b ties with a and c, which do not tie', i, j, k);
      }
    }
  }
}
