import { equalityLane } from '../engine/choose-lane.js';
import { elementsOf } from '../engine/elements.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import type { BinaryPredicate } from '../functional/callbacks.js';
import { equalTo, isPrimitive, toEquals } from '../functional/equality.js';
import { FORWARD } from '../iterator/abilities.js';
import { requireInteger } from '../iterator/checks.js';
import type { ForwardReader, Reader } from '../iterator/concepts.js';

/** Where the first match starts or, if `final`, the last match; `last` if there is none. */
type Search = <T, U, C>(
  range: Span<T, unknown, C>,
  pattern: U[],
  equals: BinaryPredicate<T, U>,
  final: boolean,
) => C;

/** Tries the pattern at each position: all that can be done with an arbitrary `equals`. */
const searchEverywhere = perLane<Search>(
  () =>
    ({ access: a, first, last }, pattern, equals, final) => {
      let stop = first; // where a match at `first` would end
      for (let i = 0; i < pattern.length; i++, stop = a.next(stop)) {
        if (a.same(stop, last)) return last;
      }
      for (let found = last; ; first = a.next(first), stop = a.next(stop)) {
        let matched = 0;
        let cursor = first;
        while (matched < pattern.length && equals(a.read(cursor), pattern[matched])) {
          matched++;
          cursor = a.next(cursor);
        }
        if (matched === pattern.length) {
          if (!final) return first;
          found = first;
        }
        if (a.same(stop, last)) return found;
      }
    },
);

/** Knuth, Morris and Pratt: reads each element once, as the pattern tells where to resume. */
const searchLinearly = perLane<Search>(
  () =>
    ({ access: a, first, last }, pattern, equals, final) => {
      const border = bordersOf(pattern);
      let found = last;
      let matched = 0; // the length of [first, cursor)
      for (let cursor = first; !a.same(cursor, last); cursor = a.next(cursor)) {
        const element = a.read(cursor);
        let kept = matched;
        while (kept >= 0 && (kept === pattern.length || !equals(element, pattern[kept])))
          kept = border[kept];
        first = a.skip(first, matched - kept);
        matched = kept + 1;
        if (matched < pattern.length) continue;
        found = first;
        if (!final) break;
      }
      return found;
    },
);

/** For each start of `pattern`, by length: the longest shorter start that it also ends with. */
function bordersOf(pattern: unknown[]): number[] {
  const border = [-1];
  for (let i = 0; i < pattern.length; i++) {
    let length = border[i];
    while (length >= 0 && !equalTo(pattern[i], pattern[length])) length = border[length];
    border.push(length + 1);
  }
  return border;
}

function searchFor<T, U, C>(
  range: Span<T, unknown, C>,
  pattern: U[],
  equals: BinaryPredicate<T, U>,
  final: boolean,
): C {
  if (pattern.length === 0) return final ? range.last : range.first;
  const loop = equals === equalTo && pattern.every(isPrimitive) ? searchLinearly : searchEverywhere;
  return loop[equalityLane(equals, range)](range, pattern, equals, final);
}

/**
 * Finds the first place where the elements of a second range occur in a row.
 *
 * @returns Where that match starts; `last1` if there is none; `first1` if the second range is
 * empty.
 * @complexity O(n + m) for primitives and default equality, otherwise at most n × m calls of
 * `pred`.
 * @example
 * search(begin('banana'), end('banana'), begin('an'), end('an')).index; // => 1
 */
export function search<T, I extends ForwardReader<T>, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I;
/** Leaves the search to `searcher`, which gives the bounds of its match, or `last` twice. */
export function search<I extends ForwardReader<unknown>>(
  first: I,
  last: I,
  searcher: (first: I, last: I) => readonly [I, I],
): I;
export function search<T, I, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U> | ((first: I, last: I) => readonly [I, I]),
  last2?: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I {
  const range = unwrap<T, I>('search', first1, last1, FORWARD, '1');
  if (typeof first2 === 'function') return first2(first1, last1)[0];
  const pattern = elementsOf(unwrap('search', first2, last2, FORWARD, '2'));
  return range.wrap(searchFor(range, pattern, toEquals('search', pred), false));
}

/**
 * Finds the last place where the elements of a second range occur in a row.
 *
 * @returns Where that match starts; `last1` if there is none or the second range is empty.
 * @complexity O(n + m) for primitives and default equality, otherwise at most m(n - m + 1) calls of
 * `pred`.
 * @example
 * findEnd(begin('banana'), end('banana'), begin('an'), end('an')).index; // => 3
 */
export function findEnd<T, I extends ForwardReader<T>, U>(
  first1: I & Reader<T>,
  last1: I,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): I {
  const range = unwrap<T, I>('findEnd', first1, last1, FORWARD, '1');
  const pattern = elementsOf(unwrap('findEnd', first2, last2, FORWARD, '2'));
  return range.wrap(searchFor(range, pattern, toEquals('findEnd', pred), true));
}

/**
 * Tests whether the elements of a second range occur in a row in the first.
 *
 * @returns True if the second range is empty.
 * @complexity As {@link search}.
 * @example
 * containsSubrange(begin('banana'), end('banana'), begin('nan'), end('nan')); // => true
 */
export function containsSubrange<T, U>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<U>,
  last2: ForwardReader<U>,
  pred?: BinaryPredicate<T, U>,
): boolean {
  const range = unwrap('containsSubrange', first1, last1, FORWARD, '1');
  const pattern = elementsOf(unwrap('containsSubrange', first2, last2, FORWARD, '2'));
  const found = searchFor(range, pattern, toEquals('containsSubrange', pred), false);
  return pattern.length === 0 || !range.access.same(found, range.last);
}

const searchNLoop = perLane(
  () =>
    <T, V, C>(
      { access: a, first, last }: Span<T, unknown, C>,
      n: number,
      value: V,
      equals: BinaryPredicate<T, V>,
    ): C => {
      for (let cursor = first, run = 0; run < n;) {
        if (a.same(cursor, last)) return last;
        run = equals(a.read(cursor), value) ? run + 1 : 0;
        cursor = a.next(cursor);
        if (run === 0) first = cursor;
      }
      return first;
    },
);

/**
 * Finds the first `n` elements in a row that equal `value`.
 *
 * @param pred Is called as `pred(element, value)`.
 * @returns Where they start; `last` if there is no such run; `first` if `n` is 0 or less.
 * @complexity At most one call of `pred` per element.
 * @example
 * searchN(begin('a--b---'), end('a--b---'), 3, '-').index; // => 4
 */
export function searchN<T, I extends ForwardReader<T>, V = T>(
  first: I & Reader<T>,
  last: I,
  n: number,
  value: V,
  pred?: BinaryPredicate<T, V>,
): I {
  const range = unwrap<T, I>('searchN', first, last, FORWARD);
  const equals = toEquals('searchN', pred);
  requireInteger('searchN', 'n', n);
  return range.wrap(searchNLoop[equalityLane(equals, range)](range, n, value, equals));
}
