import { across } from '../engine/per-lane.js';
import { requireComparable, seekingAny } from '../engine/element-types.js';
import { RARE_TYPED } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { MIN_STEPS, perCallback } from '../engine/per-callback.js';
import { unwrap } from '../engine/unwrap.js';
import { asking, comparing } from '../functional/bind.js';
import type { BinaryPredicate, Predicate } from '../functional/callbacks.js';
import { failing, passing, type Recipe } from '../functional/recipe.js';
import { equating } from '../functional/to-equals.js';
import { FORWARD, INPUT } from '../iterator/abilities.js';
import type { ForwardReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { elementsOf } from './collect.js';

/**
 * Finds the first element that equals `value`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n comparisons.
 * @example
 * const xs = [4, 7, 7];
 * find(begin(xs), end(xs), 7).index; // => 1
 */
export function find<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  last: I | Eof,
  value: NoInfer<T>,
): I {
  return findValueIn(unwrap<T, I>('find', first, last, INPUT), value);
}

/**
 * Finds the first element that passes `pred`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * findIf(iotaReader(1), EOF, (n) => n * n > 50).read(); // => 8
 */
export function findIf<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  last: I | Eof,
  pred: Predicate<T>,
): I {
  return findIn(unwrap<T, I>('findIf', first, last, INPUT), passing('findIf', pred));
}

/**
 * Finds the first element that fails `pred`.
 *
 * @returns Its position, or `last`.
 * @complexity At most n calls of `pred`.
 * @example
 * findIfNot(begin('  hi'), end('  hi'), (c) => c === ' ').index; // => 2
 */
export function findIfNot<T, I extends InputIterator<T>>(
  first: I & Reader<T>,
  last: I | Eof,
  pred: Predicate<T>,
): I {
  return findIn(unwrap<T, I>('findIfNot', first, last, INPUT), failing('findIfNot', pred));
}

/**
 * Finds the first element that equals any element of a second range.
 *
 * @returns Its position, or `last1`.
 * @complexity At most n × m calls of `pred`.
 * @example
 * findFirstOf(begin('string'), end('string'), begin('aeiou'), end('aeiou')).index; // => 3
 */
export function findFirstOf<T, I extends InputIterator<T>, U>(
  first1: I & Reader<T>,
  last1: I | Eof,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I {
  const range = unwrap<T, I>('findFirstOf', first1, last1, INPUT, 'first1');
  const members = unwrap('findFirstOf', first2, last2, FORWARD, 'first2');
  return findFirstOfIn(range, members, equating('findFirstOf', pred));
}

/**
 * Finds the first two neighbours that are equal.
 *
 * @returns The position of the first of them, or `last`.
 * @complexity At most n - 1 calls of `pred`.
 * @example
 * adjacentFind(begin('balloon'), end('balloon')).index; // => 2
 */
export function adjacentFind<T, I extends ForwardReader<T>>(
  first: I & Reader<T>,
  last: I,
  pred?: BinaryPredicate<T>,
): I {
  return adjacentFindIn(
    unwrap<T, I>('adjacentFind', first, last, FORWARD),
    equating('adjacentFind', pred),
  );
}

const finding = perCallback(loops.findIf, asking);
const findingFirstOf = perCallback(loops.findFirstOf, comparing);
const findingAdjacent = perCallback(loops.adjacentFind, comparing);

/** The first cursor whose element passes `test`, or `last`. */
export function firstPassing<T>(range: Span<T>, test: Recipe): unknown {
  if (!range.isIndexed() || range.size() < 4 * MIN_STEPS) return finding(range, test);
  // A long search that ends early should not pay for the choice of a copy.
  const stop = range.first + MIN_STEPS - 1;
  const found = finding(range.part(range.first, stop), test);
  return found < stop ? found : finding(range.part(stop), test);
}

/** The first cursor whose element equals `value`, or `last`. */
export function firstEqual<T>(range: Span<T>, value: unknown, proj?: unknown): unknown {
  const test = seekingAny(range, value, proj);
  const array = range.array as T[] | undefined;
  // `indexOf` is faster than any loop, but runs to the end and misses holes.
  if (!array || range.last !== array.length || !test.builtIn || value === undefined)
    return firstPassing(range, test);
  // That of V8's `Float16Array` misses negative values too.
  if (range.lane === RARE_TYPED && typeof value !== 'bigint') return firstPassing(range, test);
  const { indexOf } = Array.isArray(array) ? array : Uint8Array.prototype; // not that of a Buffer
  const index: number = Reflect.apply(indexOf, array, [value, range.first]);
  return index < 0 ? range.last : index;
}

export function findIn<T, I>(range: Span<T, I>, test: Recipe): I {
  return range.wrap(firstPassing(range, test));
}

export function findValueIn<T, I>(range: Span<T, I>, value: unknown, proj?: unknown): I {
  return range.wrap(firstEqual(range, value, proj));
}

export function findFirstOfIn<T, I>(
  range: Span<T, I>,
  members: Span<unknown>,
  equality: Recipe,
): I {
  requireComparable(range, members, equality.builtIn);
  return range.wrap(findingFirstOf(range, across(equality, range, members), elementsOf(members)));
}

export function adjacentFindIn<T, I>(range: Span<T, I>, equality: Recipe): I {
  return range.wrap(findingAdjacent(range, equality));
}
