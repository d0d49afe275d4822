import { ownOrder } from '../../functional/bind.js';
import type { Less } from '../../functional/operations.js';

/**
 * The first slot whose key is not before `key` or, if `pastEqual`, is after it. A node is so short
 * that the way into the engine would cost as much as the search.
 */
export function firstSlot(
  keys: unknown[],
  first: number,
  last: number,
  key: unknown,
  order: Less<unknown>,
  pastEqual: boolean,
): number {
  const less = ownOrder(order);
  for (let size = last - first; size > 0;) {
    const half = size >> 1;
    const other = keys[first + half];
    const passed = +(pastEqual === true ? less(key, other) === false : less(other, key) === true);
    first += passed * (size - half);
    size = half;
  }
  return first;
}
