import {
  DIFFERENCE,
  INTERSECTION,
  type SetRule,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from '../../algorithm/set-rules.js';
import type { Comparator } from '../../functional/callbacks.js';
import { toLess } from '../../functional/comparator.js';
import type { InputIterator, OutputIterator } from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { inlet, openOutlet, outlet } from './ends.js';
import { cheaperFirst, drain, STOP, whileBoth } from './loops.js';

async function combine<T, O>(
  rule: SetRule,
  first1: InputIterator<T>,
  last1: unknown,
  first2: InputIterator<T>,
  last2: unknown,
  out: O,
  comp: Comparator<T> | undefined,
): Promise<O> {
  const one = inlet(rule.name, first1, last1, '1');
  const two = inlet(rule.name, first2, last2, '2');
  const output = openOutlet<T, O>(rule.name, out);
  const less = toLess(rule.name, comp);
  const [leader, other] = rule.keepsFirst ? [one, two] : cheaperFirst(one, two);
  await whileBoth(leader, other, () => {
    const [x, y] = [one.read(), two.read()];
    const order = less(x, y) ? -1 : less(y, x) ? 1 : 0;
    if (order <= 0) one.step();
    if (order >= 0) two.step();
    const keeps = order < 0 ? rule.keepsFirst : order > 0 ? rule.keepsSecond : rule.keepsBoth;
    return keeps ? output.put(order > 0 ? y : x) : undefined;
  });
  if (rule.keepsFirst) await drain(one, output.put);
  if (rule.keepsSecond) await drain(two, output.put);
  return output.finish();
}

/**
 * {@link halfopen!merge} over iterators that may have to wait.
 *
 * @returns The position after the last element written.
 * @complexity At most n + m - 1 comparisons.
 * @example
 * String(await merge(reader('ace'), EOF, reader('bcd'), EOF, stringBuilder())); // => 'abccde'
 */
export async function merge<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): Promise<O> {
  const [one, two] = [inlet('merge', first1, last1, '1'), inlet('merge', first2, last2, '2')];
  const output = outlet<T, O>('merge', out, one, two);
  const less = toLess('merge', comp);
  await whileBoth(one, two, () => {
    const input = less(two.read(), one.read()) ? two : one;
    const value = input.read();
    input.step();
    return output.put(value);
  });
  await drain(one, output.put);
  await drain(two, output.put);
  return output.finish();
}

/**
 * {@link halfopen!setUnion} over iterators that may have to wait.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * String(await setUnion(reader('abc'), EOF, reader('bcd'), EOF, stringBuilder())); // => 'abcd'
 */
export async function setUnion<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): Promise<O> {
  return combine(UNION, first1, last1, first2, last2, out, comp);
}

/**
 * {@link halfopen!setIntersection} over iterators that may have to wait.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * String(await setIntersection(reader('abc'), EOF, reader('bcd'), EOF, stringBuilder())); // => 'bc'
 */
export async function setIntersection<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): Promise<O> {
  return combine(INTERSECTION, first1, last1, first2, last2, out, comp);
}

/**
 * {@link halfopen!setDifference} over iterators that may have to wait.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * String(await setDifference(reader('abc'), EOF, reader('bcd'), EOF, stringBuilder())); // => 'a'
 */
export async function setDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): Promise<O> {
  return combine(DIFFERENCE, first1, last1, first2, last2, out, comp);
}

/**
 * {@link halfopen!setSymmetricDifference} over iterators that may have to wait.
 *
 * @returns The position after the last element written.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * String(await setSymmetricDifference(reader('abc'), EOF, reader('bcd'), EOF, stringBuilder())); // => 'ad'
 */
export async function setSymmetricDifference<T, O extends OutputIterator<T>>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  out: O,
  comp?: Comparator<T>,
): Promise<O> {
  return combine(SYMMETRIC_DIFFERENCE, first1, last1, first2, last2, out, comp);
}

/**
 * {@link halfopen!includes} over iterators that may have to wait.
 *
 * @returns True if the second range is empty.
 * @complexity At most 2(n + m) - 1 comparisons.
 * @example
 * await includes(reader('abcd'), EOF, reader('bd'), EOF); // => true
 */
export async function includes<T>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<T>,
  last2: InputIterator<T> | Eof,
  comp?: Comparator<T>,
): Promise<boolean> {
  const [one, two] = [inlet('includes', first1, last1, '1'), inlet('includes', first2, last2, '2')];
  const less = toLess('includes', comp);
  await whileBoth(two, one, () => {
    if (less(two.read(), one.read())) return STOP;
    if (!less(one.read(), two.read())) two.step();
    return one.step();
  });
  return two.ended();
}
