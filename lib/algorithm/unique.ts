import { equalityLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapOutputUpTo } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { toEquals } from '../functional/equality.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import type {
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';

const uniqueLoop = perLane(
  () =>
    <T, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: out }: Span<T, unknown, D>,
      equals: BinaryPredicate<T>,
    ): D => {
      if (a.same(first, last)) return out;
      let kept = a.read(first);
      out = b.put(out, kept);
      for (first = a.next(first); !a.same(first, last); first = a.next(first)) {
        const value = a.read(first);
        if (!equals(kept, value)) out = b.put(out, (kept = value));
      }
      return out;
    },
);

/**
 * Keeps the first of each run of equal neighbours, and moves those to the front. The container
 * keeps its length: give the result to {@link erase}.
 *
 * @param pred Is called as `pred(last kept, element)`.
 * @returns The end of the elements kept. What follows it is left over.
 * @keepsTiesInOrder
 * @complexity Exactly n - 1 calls of `pred`.
 * @example
 * const xs = [1, 1, 2, 2, 1];
 * erase(xs, unique(begin(xs), end(xs)));
 * xs; // => [1, 2, 1]
 */
export function unique<T, I extends ForwardReadWriter<T>>(
  first: I & Reader<T>,
  last: I,
  pred?: BinaryPredicate<T>,
): I {
  const range = unwrap<T, I>('unique', first, last, FORWARD | WRITE);
  const equals = toEquals('unique', pred);
  return range.wrap(uniqueLoop[equalityLane(equals, range)](range, range, equals));
}

/**
 * Copies the first of each run of equal neighbours.
 *
 * @param pred Is called as `pred(last kept, element)`.
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity Exactly n - 1 calls of `pred`.
 * @example
 * uniqueCopy(begin('balloon'), end('balloon'), stringBuilder()).toString(); // => 'balon'
 */
export function uniqueCopy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  pred?: BinaryPredicate<T>,
): O {
  const range = unwrap('uniqueCopy', first, last, INPUT);
  const target = unwrapOutputUpTo<T, O>('uniqueCopy', out, range);
  const equals = toEquals('uniqueCopy', pred);
  return target.wrap(uniqueLoop[equalityLane(equals, range, target)](range, target, equals));
}
