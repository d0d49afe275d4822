// Sorted ranges as multisets: an element that is m times in one and n times in the other is paired
// off min(m, n) times, and the rest count as being in one range only.
import { perLane } from '../engine/lanes.js';
import { orderFor } from '../engine/order.js';
import type { Span } from '../engine/span.js';
import { unwrapOutputUpTo } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import type { Comparator } from '../functional/callbacks.js';
import type { Less } from '../functional/comparator.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator, OutputIterator, Writer } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { copyRest } from './merge.js';
import {
  DIFFERENCE,
  INTERSECTION,
  type SetRule,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from './set-rules.js';

/** Combines two ranges until one ends, and gives the three cursors. */
const combineLoop = perLane(
  () =>
    <T>(
      rule: SetRule,
      one: Span<T>,
      two: Span<T>,
      target: Span<T>,
      firstIsLess: Less<T>,
      secondIsLess: Less<T>,
    ): [unknown, unknown, unknown] => {
      const { keepsFirst, keepsBoth, keepsSecond } = rule;
      const { access: a, last: last1 } = one;
      const { access: b, last: last2 } = two;
      const { access: c } = target;
      let i = one.first;
      let j = two.first;
      let out = target.first;
      // Asking whether single-pass input has ended takes a value, which may then be of no use.
      const askSecondFirst = !keepsFirst && !one.multiPass;
      while (!(askSecondFirst && b.same(j, last2)) && !a.same(i, last1) && !b.same(j, last2)) {
        const x = a.read(i);
        const y = b.read(j);
        if (firstIsLess(x, y)) {
          if (keepsFirst) out = c.put(out, x);
          i = a.next(i);
        } else if (secondIsLess(y, x)) {
          if (keepsSecond) out = c.put(out, y);
          j = b.next(j);
        } else {
          if (keepsBoth) out = c.put(out, x);
          i = a.next(i);
          j = b.next(j);
        }
      }
      return [i, j, out];
    },
);

/** `compBack` takes an element of the second range first. It differs only under two projections. */
export function combine<T, O>(
  rule: SetRule,
  first1: InputIterator<T>,
  last1: unknown,
  first2: InputIterator<T>,
  last2: unknown,
  out: O & Writer<T>,
  comp: Comparator<T> | undefined,
  compBack = comp,
): O {
  const one = unwrap(rule.name, first1, last1, INPUT, '1');
  const two = unwrap(rule.name, first2, last2, INPUT, '2');
  const target = unwrapOutputUpTo<T, O>(rule.name, out, one, rule.keepsSecond ? two : 0);
  const { lane, less } = orderFor(rule.name, comp, one, two, target);
  const [i, j, written] = combineLoop[lane](
    rule,
    one,
    two,
    target,
    less,
    orderFor(rule.name, compBack, one, two, target).less,
  );
  const afterFirst = rule.keepsFirst ? copyRest(one, i, target, written) : written;
  return target.wrap(rule.keepsSecond ? copyRest(two, j, target, afterFirst) : afterFirst);
}

/**
 * Copies the elements that are in either of two sorted ranges. Of a tied pair it takes the first
 * range's.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setUnion(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'abcd'
 */
export function setUnion<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combine<T, O>(UNION, first1, last1, first2, last2, out, comp);
}

/**
 * Copies the elements of the first sorted range that are also in the second.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setIntersection(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'bc'
 */
export function setIntersection<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combine<T, O>(INTERSECTION, first1, last1, first2, last2, out, comp);
}

/**
 * Copies the elements of the first sorted range that are not in the second.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setDifference(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'a'
 */
export function setDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combine<T, O>(DIFFERENCE, first1, last1, first2, last2, out, comp);
}

/**
 * Copies the elements that are in just one of two sorted ranges.
 *
 * @returns The position after the last element written.
 * @keepsTiesInOrder
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * const [a, b] = ['abc', 'bcd'];
 * setSymmetricDifference(begin(a), end(a), begin(b), end(b), stringBuilder()).toString(); // => 'ad'
 */
export function setSymmetricDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): O {
  return combine<T, O>(SYMMETRIC_DIFFERENCE, first1, last1, first2, last2, out, comp);
}

const includesLoop = perLane(
  () =>
    <T>(
      { access: a, first: i, last: last1 }: Span<T>,
      { access: b, first: j, last: last2 }: Span<T>,
      less: Less<T>,
    ): boolean => {
      for (; !b.same(j, last2); i = a.next(i)) {
        if (a.same(i, last1) || less(b.read(j), a.read(i))) return false;
        if (!less(a.read(i), b.read(j))) j = b.next(j);
      }
      return true;
    },
);

/**
 * Tests whether a sorted range has every element of a second sorted range, as often as that does.
 *
 * @returns True if the second range is empty.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * includes(begin('abcd'), end('abcd'), begin('bd'), end('bd')); // => true
 */
export function includes<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  comp?: Comparator<T>,
): boolean {
  const one = unwrap('includes', first1, last1, INPUT, '1');
  const two = unwrap('includes', first2, last2, INPUT, '2');
  const { lane, less } = orderFor('includes', comp, one, two);
  return includesLoop[lane](one, two, less);
}
