import { copyBackwardIn, copyIn, swapRangesIn } from '../algorithm/copy.js';
import { sampleIn } from '../algorithm/random.js';
import { rotateCopyIn } from '../algorithm/rotate.js';
import { transformIn, transformPairsIn } from '../algorithm/transform.js';
import { backwards } from '../engine/mirror.js';
import type { RandomSource } from '../functional/callbacks.js';
import type { RandomEngine } from '../functional/random.js';
import { calling } from '../functional/recipe.js';
import { abilitiesOf, BIDI, FORWARD, WRITE } from '../iterator/abilities.js';
import type {
  BidiWriter,
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
} from '../iterator/concepts.js';
import { cursorAt, over, overPair, pairOf, spanOf } from './span.js';
import type {
  BidiRange,
  ForwardRange,
  InputRange,
  Item,
  MutableForwardRange,
  PositionIn,
  Projection,
} from './types.js';

/**
 * @example
 * ranges.copy(new Set('aab'), stringBuilder()).toString(); // => 'ab'
 */
export function copy<R extends InputRange, O extends OutputIterator<Item<R>>>(range: R, out: O): O {
  return over('copy', range, copyIn, out);
}

/**
 * @example
 * ranges.move(new Set('aab'), stringBuilder()).toString(); // => 'ab'
 */
export function move<R extends InputRange, O extends OutputIterator<Item<R>>>(range: R, out: O): O {
  return over('move', range, copyIn, out);
}

/**
 * @example
 * const xs = [0, 0, 0];
 * ranges.copyBackward([1, 2], end(xs));
 * xs; // => [0, 1, 2]
 */
export function copyBackward<R extends BidiRange, O extends BidiWriter<Item<R>>>(
  range: R,
  outLast: O,
): O {
  return copyBackwardIn(spanOf('copyBackward', range, BIDI), outLast);
}

/**
 * @example
 * const xs = [0, 0, 0];
 * ranges.moveBackward([1, 2], end(xs));
 * xs; // => [0, 1, 2]
 */
export function moveBackward<R extends BidiRange, O extends BidiWriter<Item<R>>>(
  range: R,
  outLast: O,
): O {
  return copyBackwardIn(spanOf('moveBackward', range, BIDI), outLast);
}

/**
 * It stops at the end of the shorter range. `range2` may be only an iterator to its start.
 *
 * @example
 * const [xs, ys] = [[1, 2], [7]];
 * ranges.swapRanges(xs, ys);
 * [xs, ys]; // => [[7, 2], [1]]
 */
export function swapRanges<
  R extends MutableForwardRange,
  S extends MutableForwardRange | ForwardReadWriter<Item<R>>,
>(range1: R, range2: S): PositionIn<S> {
  const { one, two, bounded } = pairOf('swapRanges', range1, range2, FORWARD | WRITE);
  const stop = bounded ? one.nthCursor(Math.min(one.size(), two.size())) : one.last;
  return swapRangesIn(one.part(one.first, stop), two);
}

/**
 * @example
 * ranges.transform([1, 2], stringBuilder(' '), (n) => n * n).toString(); // => '1 4'
 * ranges.transform([1, 2], [10, 20, 30], stringBuilder(' '), plus).toString(); // => '11 22'
 */
export function transform<
  R extends InputRange,
  O extends OutputIterator<X>,
  X = never,
  K = Item<R>,
>(range: R, out: O, op: (value: NoInfer<K>) => X, proj?: Projection<R, K>): O;
/** It stops at the end of the shorter range. `range2` may be only an iterator to its start. */
export function transform<
  R extends InputRange,
  S extends InputRange | InputIterator<unknown>,
  O extends OutputIterator<X>,
  X = never,
  K = Item<R>,
  L = Item<S>,
>(
  range1: R,
  range2: S,
  out: O,
  op: (a: NoInfer<K>, b: NoInfer<L>) => X,
  proj1?: Projection<R, K>,
  proj2?: Projection<S, L>,
): O;
export function transform(range: InputRange, ...rest: unknown[]): unknown {
  if (abilitiesOf(rest[1]) === 0)
    return over(
      'transform',
      range,
      transformIn,
      rest[0],
      calling('transform', 'op', rest[1], rest[2]),
    );
  const [range2, out, op, proj1, proj2] = rest;
  const combine = calling('transform', 'op', op, proj1, proj2);
  return overPair('transform', range, range2, (pair) => transformPairsIn(pair, out, combine));
}

/**
 * @example
 * ranges.reverseCopy('abc', stringBuilder()).toString(); // => 'cba'
 */
export function reverseCopy<R extends BidiRange, O extends OutputIterator<Item<R>>>(
  range: R,
  out: O,
): O {
  return copyIn(backwards(spanOf('reverseCopy', range, BIDI)), out);
}

/**
 * @example
 * ranges.rotateCopy('abcde', 2, stringBuilder()).toString(); // => 'cdeab'
 */
export function rotateCopy<R extends ForwardRange, O extends OutputIterator<Item<R>>>(
  range: R,
  middle: PositionIn<R> | number,
  out: O,
): O {
  const span = spanOf('rotateCopy', range, FORWARD);
  return rotateCopyIn(span, cursorAt(span, middle), out);
}

/**
 * @example
 * ranges.sample('abcd', stringBuilder(), 2, () => 0).toString(); // => 'ab'
 */
export function sample<R extends InputRange, O extends OutputIterator<Item<R>>>(
  range: R,
  out: O,
  n: number,
  random?: RandomSource | RandomEngine,
): O {
  return over('sample', range, sampleIn, out, n, random);
}
