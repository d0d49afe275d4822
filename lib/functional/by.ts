import { requireFunction } from '../iterator/checks.js';
import type { Comparator } from './callbacks.js';
import { isDefaultOrder, KEYS, keysOf, requireComparator, toThreeWay } from './comparator.js';
import { requireKey } from './key.js';
import type { Binary, ThreeWay, Unary } from './operations.js';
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
  return byKeys('by', [{ key, comp }]);
}

interface GivenKey {
  readonly key: unknown;
  readonly comp: unknown;
}

export function byKeys<T>(name: string, given: readonly GivenKey[]): KeyComparator<T> {
  return given.reduce<KeyComparator<T> | undefined>(
    (order, each) => extended(name, order, each),
    undefined,
  )!;
}

function extended<T>(
  name: string,
  order: KeyComparator<T> | undefined,
  { key: written, comp }: GivenKey,
): KeyComparator<T> {
  const key = requireKey(name, requireFunction(name, 'key', written as Unary));
  const isRising = isDefaultOrder(comp) && comp !== greater;
  const compareKeys = isRising
    ? compare
    : toThreeWay(name, requireComparator(name, comp as Binary));
  const further: ThreeWay<T> = (a, b) => compareKeys(key(a), key(b));
  const whole: KeyComparator<T> = Object.assign(
    order ? (a: T, b: T) => order(a, b) || further(a, b) : further,
    {
      thenBy: (key: unknown, comp?: unknown) => extended('thenBy', whole, { key, comp }),
      [KEYS]: [...(keysOf(order) ?? []), { key, comp }],
    },
  );
  return whole;
}
