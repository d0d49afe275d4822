// long.spec.js has the same in full, and the long cutoffs.
import { sizesAround } from './inputs.js';
import { describeFastPaths } from './table.js';

describe('the fast paths', () => {
  describeFastPaths([0, ...sizesAround(1, 2000)], { turns: 3, stride: 11 });
});
