import { applyPermutationIn } from '../algorithm/apply-permutation.js';
import { nextCombinationIn, permuteIn, permuteShortcut } from '../algorithm/permutation.js';
import { shuffleIn } from '../algorithm/random.js';
import { rotateIn } from '../algorithm/rotate.js';
import { shiftLeftIn, shiftRightIn } from '../algorithm/shift.js';
import type { Comparator, RandomSource } from '../functional/callbacks.js';
import { opposite, orderOf } from '../functional/comparator.js';
import type { RandomEngine } from '../functional/random.js';
import { BIDI, FORWARD, WRITE } from '../iterator/abilities.js';
import { reverseIn } from '../sorting/reverse.js';
import { cursorAt, indexSpanOf, spanOf } from './span.js';
import type {
  Item,
  MutableBidiRange,
  MutableForwardRange,
  MutableRandomAccessRange,
  PositionIn,
  Projection,
  Seen,
} from './types.js';

/**
 * @example
 * const xs = [1, 2, 3];
 * ranges.reverse(xs);
 * xs; // => [3, 2, 1]
 */
export function reverse<R extends MutableBidiRange>(range: R): void {
  reverseIn(spanOf('reverse', range, BIDI | WRITE));
}

/**
 * @example
 * const xs = [1, 2, 3];
 * ranges.rotate(xs, 2);
 * xs; // => [3, 1, 2]
 */
export function rotate<R extends MutableForwardRange>(
  range: R,
  middle: PositionIn<R> | number,
): PositionIn<R> {
  const span = spanOf('rotate', range, FORWARD | WRITE);
  return rotateIn(span, cursorAt(span, middle));
}

/**
 * @example
 * const xs = [1, 2, 3];
 * ranges.shiftLeft(xs, 1);
 * xs; // => [2, 3, 3]
 */
export function shiftLeft<R extends MutableForwardRange>(range: R, n: number): PositionIn<R> {
  return shiftLeftIn(spanOf('shiftLeft', range, FORWARD | WRITE), n);
}

/**
 * @example
 * const xs = [1, 2, 3];
 * ranges.shiftRight(xs, 1);
 * xs; // => [1, 1, 2]
 */
export function shiftRight<R extends MutableForwardRange>(range: R, n: number): PositionIn<R> {
  return shiftRightIn(spanOf('shiftRight', range, FORWARD | WRITE), n);
}

/**
 * @example
 * const xs = [1, 2, 3];
 * ranges.shuffle(xs, () => 0);
 * xs; // => [3, 1, 2]
 */
export function shuffle<R extends MutableRandomAccessRange>(
  range: R,
  random?: RandomSource | RandomEngine,
): void {
  shuffleIn(indexSpanOf('shuffle', range, WRITE), random);
}

/**
 * @example
 * const xs = [1, 3, 2];
 * ranges.nextPermutation(xs);
 * xs; // => [2, 1, 3]
 */
export function nextPermutation<R extends MutableBidiRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return (
    permuteShortcut.onRange('nextPermutation', range, comp, proj) ??
    permuteIn(
      spanOf('nextPermutation', range, BIDI | WRITE),
      orderOf('nextPermutation', comp, proj),
    )
  );
}

/**
 * @example
 * const xs = [2, 1, 3];
 * ranges.prevPermutation(xs);
 * xs; // => [1, 3, 2]
 */
export function prevPermutation<R extends MutableBidiRange, K = Item<R>>(
  range: R,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  return (
    permuteShortcut.onRange('prevPermutation', range, comp, proj, true) ??
    permuteIn(
      spanOf('prevPermutation', range, BIDI | WRITE),
      opposite(orderOf('prevPermutation', comp, proj)),
    )
  );
}

/**
 * @example
 * const xs = [1, 2, 3, 4];
 * ranges.nextCombination(xs, 2);
 * xs; // => [1, 3, 2, 4]
 */
export function nextCombination<R extends MutableBidiRange, K = Item<R>>(
  range: R,
  middle: PositionIn<R> | number,
  comp?: Comparator<Seen<R, K>>,
  proj?: Projection<R, K>,
): boolean {
  const span = spanOf('nextCombination', range, BIDI | WRITE);
  return nextCombinationIn(span, orderOf('nextCombination', comp, proj), cursorAt(span, middle));
}

/**
 * @example
 * const [ages, names] = [[40, 20, 30], ['Ann', 'Bo', 'Cy']];
 * ranges.applyPermutation(names, ranges.sortedIndices(ages));
 * names; // => ['Bo', 'Cy', 'Ann']
 */
export function applyPermutation<R extends MutableRandomAccessRange>(
  range: R,
  indices: Iterable<number>,
): void {
  applyPermutationIn(indexSpanOf('applyPermutation', range, WRITE), indices);
}
