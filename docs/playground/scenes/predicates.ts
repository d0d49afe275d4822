// The tests that `pred` can be. Their names stand in shared addresses.
import type { Value } from './types.js';

interface Predicate {
  /** These two take the field `value` as it is to be written. */
  code(value: string): string;
  words(value: string): string;
  passes(x: Value, value: Value): boolean;
  /** Such a test asks nothing of the field `value`. */
  ofNumbers?: true;
}

export const predicates: Record<string, Predicate> = {
  less: { code: (v) => `x < ${v}`, words: (v) => `less than ${v}`, passes: (x, v) => x < v },
  greater: { code: (v) => `x > ${v}`, words: (v) => `greater than ${v}`, passes: (x, v) => x > v },
  equal: { code: (v) => `x === ${v}`, words: (v) => `equal to ${v}`, passes: (x, v) => x === v },
  even: {
    code: () => 'x % 2 === 0',
    words: () => 'even',
    passes: (x) => Number(x) % 2 === 0,
    ofNumbers: true,
  },
  odd: {
    code: () => 'Math.abs(x % 2) === 1',
    words: () => 'odd',
    passes: (x) => Math.abs(Number(x) % 2) === 1,
    ofNumbers: true,
  },
};
