import { requireFunction } from '../iterator/checks.js';
import { refusingPairs } from './arity.js';
import { ranking } from './bind.js';
import type { Comparator } from './callbacks.js';
import { isDefaultOrder, type Key, KEYS, orderOf } from './comparator.js';
import type { ThreeWay, Unary } from './operations.js';
import { compare, greater } from './order.js';

/** A comparator made by {@link by}. It answers -1, 0 or 1, so `Array#sort` takes it too. */
export interface KeyComparator<T> {
  (a: T, b: T): -1 | 0 | 1;
  /**
   * A comparator that goes by a further key wherever this one ties.
   *
   * @param key Gives the key of a value.
   * @param comp Orders the keys.
   */
  thenBy<K>(key: (value: T) => K, comp?: Comparator<K>): KeyComparator<T>;
}

/**
 * Orders values by a key. Prefer it to writing the comparator out: `sort` and `stableSort` read each
 * key at most once per element, and then run several times faster.
 *
 * @param key Gives the key of a value.
 * @param comp Orders the keys.
 * @example
 * const words = ['pear', 'fig', 'kiwi'];
 * sort(begin(words), end(words), by((word: string) => word.length, greater).thenBy((word) => word));
 * words; // => ['kiwi', 'pear', 'fig']
 */
export function by<T, K>(key: (value: T) => K, comp?: Comparator<K>): KeyComparator<T> {
  const first = keyOf('by', key, comp);
  return chainable<T>([first], keyOrder('by', first));
}

function keyOf(name: string, key: unknown, comp: unknown): Key {
  return { key: refusingPairs(name, requireFunction(name, 'key', key as Unary)), comp } as Key;
}

function keyOrder(name: string, { key, comp }: Key): ThreeWay<unknown> {
  const isRising = isDefaultOrder(comp) && comp !== greater;
  const compareKeys = isRising ? compare : ranking(orderOf(name, comp));
  return (a, b) => compareKeys(key(a), key(b));
}

function chainable<T>(keys: readonly Key[], order: ThreeWay<T>): KeyComparator<T> {
  const thenBy: KeyComparator<T>['thenBy'] = (key, comp) => {
    const further = keyOf('thenBy', key, comp);
    const tieBreak = keyOrder('thenBy', further);
    return chainable<T>([...keys, further], (a, b) => order(a, b) || tieBreak(a, b));
  };
  return Object.assign(order, { thenBy, [KEYS]: keys });
}
