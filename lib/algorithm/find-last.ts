import { matching, satisfying, type Test } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { Predicate } from '../functional/callbacks.js';
import { abilitiesOf, FORWARD, STEP_BACK } from '../iterator/abilities.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';
import { findFirst } from './find.js';

const findBackward = perLane(
  () =>
    <T, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      pred: Predicate<T>,
      wanted: boolean,
    ): C => {
      for (let cursor = last; !a.same(cursor, first);) {
        cursor = a.prev(cursor);
        if (!pred(a.read(cursor)) !== wanted) return cursor;
      }
      return last;
    },
);

function findFinal<T, I>(range: Span<T, I>, test: Test<T>, wanted: boolean): I {
  if (abilitiesOf(range.origin) & STEP_BACK) {
    return range.wrap(findBackward[test.lane](range, test.pred, wanted));
  }
  // With no way back, every element has to be tried.
  const { access: a, last } = range;
  let found = last;
  for (let hit = findFirst(range, test, wanted); !a.same(hit, last);) {
    found = hit;
    hit = findFirst(range.part(a.next(hit), last), test, wanted);
  }
  return range.wrap(found);
}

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
  return findFinal(range, matching(value, range), true);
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
  const range = unwrap<T, I>('findLastIf', first, last, FORWARD);
  return findFinal(range, satisfying('findLastIf', pred, range), true);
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
  const range = unwrap<T, I>('findLastIfNot', first, last, FORWARD);
  return findFinal(range, satisfying('findLastIfNot', pred, range), false);
}
