import { equalityLane, matching, satisfying, type Test } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { BinaryPredicate, Predicate } from '../functional/callbacks.js';
import { isPrimitive, toEquals } from '../functional/equality.js';
import { FORWARD, INPUT } from '../iterator/abilities.js';
import type { ForwardReader, InputIterator, Reader } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';

/** The first cursor at which `pred` answers `wanted`, or `last`. */
const findLoop = perLane(
  () =>
    <T, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      pred: Predicate<T>,
      wanted: boolean,
    ): C => {
      // @unroll
      for (; !a.same(first, last); first = a.next(first))
        if (pred(a.read(first)) ? wanted : !wanted) break;
      return first;
    },
);

export function findFirst<T, C>(
  range: Span<T, unknown, C>,
  { lane, pred }: Test<T>,
  wanted = true,
): C {
  return findLoop[lane](range, pred, wanted);
}

/** The first cursor whose element equals `value`, or `last`. */
export function findValue<T>(range: Span<T>, value: T): unknown {
  const array = range.array as T[] | undefined;
  // `indexOf` is faster than any loop, but runs to the end and misses `NaN` and holes.
  if (
    array &&
    range.last === array.length &&
    isPrimitive(value) &&
    value === value &&
    value !== undefined
  ) {
    const { indexOf } = Array.isArray(array) ? array : Uint8Array.prototype; // not that of a Buffer
    const index: number = Reflect.apply(indexOf, array, [value, range.first]);
    return index < 0 ? range.last : index;
  }
  return findFirst(range, matching(value, range));
}

/** The first cursor at which `pred(element, following element)` holds, or `last`. */
const adjacentLoop = perLane(
  () =>
    <T, C>({ access: a, first, last }: Span<T, unknown, C>, pred: BinaryPredicate<T>): C => {
      if (a.same(first, last)) return last;
      for (let next = a.next(first); !a.same(next, last); first = next, next = a.next(next)) {
        if (pred(a.read(first), a.read(next))) return first;
      }
      return last;
    },
);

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
  const range = unwrap<T, I>('find', first, last, INPUT);
  return range.wrap(findValue(range, value));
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
  const range = unwrap<T, I>('findIf', first, last, INPUT);
  return range.wrap(findFirst(range, satisfying('findIf', pred, range)));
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
  const range = unwrap<T, I>('findIfNot', first, last, INPUT);
  return range.wrap(findFirst(range, satisfying('findIfNot', pred, range), false));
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
  const range = unwrap<T, I>('findFirstOf', first1, last1, INPUT, '1');
  const set = unwrap('findFirstOf', first2, last2, FORWARD, '2');
  const equals = toEquals('findFirstOf', pred);
  const isInSet = (element: T): boolean =>
    !set.access.same(
      findLoop[set.lane](set, (member) => equals(element, member), true),
      set.last,
    );
  return range.wrap(findLoop[range.lane](range, isInSet, true));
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
  const range = unwrap<T, I>('adjacentFind', first, last, FORWARD);
  const equals = toEquals('adjacentFind', pred);
  return range.wrap(adjacentLoop[equalityLane(equals, range)](range, equals));
}
