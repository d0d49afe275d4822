import { requireFunction } from '../iterator/checks.js';
import type { Comparator } from './callbacks.js';
import { KEYING, type Keying, orderFrom, type ThreeWay, toLess } from './comparator.js';

/** A comparator made by {@link by}. It answers -1, 0 or 1, so `Array#sort` takes it too. */
export interface KeyComparator<T> {
  (a: T, b: T): -1 | 0 | 1;
  /** A comparator that goes by a further key wherever this one ties. */
  thenBy<K>(key: (value: T) => K, comp?: Comparator<K>): KeyComparator<T>;
}

/**
 * Orders values by a key. Prefer it to writing the comparator out: `sort` and `stableSort` read a
 * number or string key about once per element, and then run several times faster.
 *
 * @example
 * const words = ['pear', 'fig', 'kiwi'];
 * sort(begin(words), end(words), by((word: string) => word.length, greater).thenBy((word) => word));
 * words; // => ['kiwi', 'pear', 'fig']
 */
export function by<T, K>(key: (value: T) => K, comp?: Comparator<K>): KeyComparator<T> {
  const order = keyOrder('by', key, comp);
  const keyLess = toLess('by', comp);
  const less = (a: T, b: T): boolean => keyLess(key(a), key(b));
  return chainable(order, { less, key, keyLess });
}

function keyOrder<T, K>(name: string, key: (value: T) => K, comp?: Comparator<K>): ThreeWay<T> {
  requireFunction(name, 'key', key);
  const compareKeys = orderFrom(toLess(name, comp));
  return (a, b) => compareKeys(key(a), key(b));
}

function chainable<T>(order: ThreeWay<T>, keying: Keying<T>): KeyComparator<T> {
  const thenBy: KeyComparator<T>['thenBy'] = (key, comp) => {
    const tieBreak = keyOrder('thenBy', key, comp);
    const both: ThreeWay<T> = (a, b) => order(a, b) || tieBreak(a, b);
    return chainable(both, { ...keying, less: (a, b) => both(a, b) < 0 });
  };
  return Object.assign(order, { thenBy, [KEYING]: keying });
}
