import { across } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputForSome } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { comparing } from '../functional/bind.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import type { Recipe } from '../functional/recipe.js';
import { equating } from '../functional/to-equals.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import type {
  ForwardReadWriter,
  InputIterator,
  OutputIterator,
  Reader,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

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
  return uniqueIn(unwrap<T, I>('unique', first, last, FORWARD | WRITE), equating('unique', pred));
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
  return uniqueCopyIn(unwrap('uniqueCopy', first, last, INPUT), out, equating('uniqueCopy', pred));
}

const copyingUnique = perCallback(loops.uniqueCopy, comparing);

export function uniqueIn<I>(range: Span<unknown, I>, equality: Recipe): I {
  return range.wrap(copyingUnique(range, equality, range.access, range.first));
}

export function uniqueCopyIn<O>(range: Span<unknown>, out: O, equality: Recipe): O {
  const target = outputForSome(range, out);
  return target.wrap(
    copyingUnique(range, across(equality, range, target), target.access, target.first),
  );
}
