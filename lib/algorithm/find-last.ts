import { seeking } from '../engine/element-types.js';
import type { Span } from '../engine/span.js';
import { perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { asking } from '../functional/bind.js';
import type { Predicate } from '../functional/callbacks.js';
import { failing, passing, type Recipe } from '../functional/recipe.js';
import { FORWARD, STEP_BACK } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { firstPassing } from './find.js';

/**
 * Finds the last element that equals `value`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n comparisons.
 * @example
 * findLast(begin('a.b.c'), end('a.b.c'), '.').index; // => 3
 */
export function findLast<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  value: NoInfer<T>,
): I {
  const range = unwrap<T, I>('findLast', first, last, FORWARD);
  return findLastIn(range, seeking(range, value));
}

/**
 * Finds the last element that passes `pred`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * const xs = [2, 4, 5];
 * findLastIf(begin(xs), end(xs), (n) => n % 2 === 0).index; // => 1
 */
export function findLastIf<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  return findLastIn(unwrap<T, I>('findLastIf', first, last, FORWARD), passing('findLastIf', pred));
}

/**
 * Finds the last element that fails `pred`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * findLastIfNot(begin('hi  '), end('hi  '), (c) => c === ' ').index; // => 1
 */
export function findLastIfNot<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  pred: Predicate<T>,
): I {
  return findLastIn(
    unwrap<T, I>('findLastIfNot', first, last, FORWARD),
    failing('findLastIfNot', pred),
  );
}

const findingLast = perCallback(loops.findLastIf, asking);

export function findLastIn<T, I>(range: Span<T, I>, test: Recipe): I {
  if (range.canMove(STEP_BACK)) return range.wrap(findingLast(range, test));
  // With no way back, every element has to be tried.
  let found = range.last;
  for (let hit = firstPassing(range, test); !range.endsAt(hit);) {
    found = hit;
    hit = firstPassing(range.partAfter(hit), test);
  }
  return range.wrap(found);
}
