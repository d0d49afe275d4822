import { across } from '../engine/per-lane.js';
import { seeking, storable } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { outputFor } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { testing } from '../functional/bind.js';
import type { Predicate } from '../functional/callbacks.js';
import { passing, type Recipe } from '../functional/recipe.js';
import { FORWARD, INPUT, WRITE } from '../iterator/abilities.js';
import type { ForwardReadWriter, InputIterator, OutputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';

/**
 * Writes `newValue` over each element that equals `oldValue`.
 *
 * @complexity Exactly n comparisons.
 * @example
 * const xs = [1, NaN, 3];
 * replace(begin(xs), end(xs), NaN, 0);
 * xs; // => [1, 0, 3]
 */
export function replace<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  oldValue: NoInfer<T>,
  newValue: NoInfer<T>,
): void {
  const range = unwrap('replace', first, last, FORWARD | WRITE);
  replaceIn(range, seeking(range, oldValue), newValue);
}

/**
 * Writes `newValue` over each element that passes `pred`.
 *
 * @complexity Exactly n calls of `pred`.
 * @example
 * const xs = [1, -2, 3];
 * replaceIf(begin(xs), end(xs), (n) => n < 0, 0);
 * xs; // => [1, 0, 3]
 */
export function replaceIf<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: Predicate<T>,
  newValue: NoInfer<T>,
): void {
  replaceIn(
    unwrap('replaceIf', first, last, FORWARD | WRITE),
    passing('replaceIf', pred),
    newValue,
  );
}

/**
 * Copies a range, with `newValue` in place of each element that equals `oldValue`.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n comparisons.
 * @example
 * replaceCopy(begin('a b'), end('a b'), stringBuilder(), ' ', '_').toString(); // => 'a_b'
 */
export function replaceCopy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  oldValue: NoInfer<T>,
  newValue: NoInfer<T>,
): O {
  const range = unwrap('replaceCopy', first, last, INPUT);
  return replaceCopyIn(range, out, seeking(range, oldValue), newValue);
}

/**
 * Copies a range, with `newValue` in place of each element that passes `pred`.
 *
 * @returns The position after the last element written.
 * @complexity Exactly n calls of `pred`.
 * @example
 * replaceCopyIf(begin('a1'), end('a1'), stringBuilder(), (c) => c <= '9', '#').toString(); // => 'a#'
 */
export function replaceCopyIf<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  pred: Predicate<T>,
  newValue: NoInfer<T>,
): O {
  const range = unwrap('replaceCopyIf', first, last, INPUT);
  return replaceCopyIn(range, out, passing('replaceCopyIf', pred), newValue);
}

const replacing = perCallback(loops.replaceIf, testing);
const replacingInCopy = perCallback(loops.replaceCopyIf, testing);

export function replaceIn(range: Span<unknown>, test: Recipe, newValue: unknown): void {
  replacing(range, test, storable(range, newValue));
}

export function replaceCopyIn<O>(range: Span<unknown>, out: O, test: Recipe, newValue: unknown): O {
  const target = outputFor(range, out);
  return target.wrap(
    replacingInCopy(
      range,
      across(test, range, target),
      storable(target, newValue),
      target.access,
      target.first,
    ),
  );
}
