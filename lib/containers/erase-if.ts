import { anyIn } from '../algorithm/query.js';
import { removing } from '../algorithm/remove.js';
import { spanOfArray } from '../engine/scratch.js';
import type { Predicate } from '../functional/callbacks.js';
import { toTest } from '../functional/predicates.js';
import { passing, type Recipe } from '../functional/recipe.js';
import { isMap, isSet } from '../iterator/built-in.js';
import { canResize, cut, fixedLength } from './array-length.js';
import { notEditable } from './editors.js';

/**
 * Erases the elements that pass `pred` from an array, a `Set`, a `Map` or a container of this
 * library's. If `pred` throws, those that it has not passed all remain.
 *
 * @param container What to erase from.
 * @returns The number erased.
 * @complexity Exactly n calls of `pred`.
 * @example
 * const xs = [1, -2, 3];
 * eraseIf(xs, (n) => n < 0); // => 1
 * xs; // => [1, 3]
 */
export function eraseIf<T>(
  container: T[] | Set<T> | (Iterable<T> & { removeIf(pred: never): number }),
  pred: Predicate<T>,
): number;
/**
 * Erases the entries of a `Map` that pass `pred`, which is given each as `[key, value]`.
 *
 * @param map The map to erase from.
 */
export function eraseIf<K, V>(map: Map<K, V>, pred: Predicate<[K, V]>): number;
export function eraseIf(container: unknown, pred: Predicate<never>): number {
  if (Array.isArray(container)) return eraseFromArray(container, passing('eraseIf', pred));
  const unwanted = toTest('eraseIf', pred as Predicate<unknown>);
  if (isSet(container) || isMap(container)) {
    const { size } = container;
    const hasKeys = isMap(container);
    for (const entry of container.entries())
      if (unwanted(hasKeys ? entry : entry[0])) container.delete(entry[0]);
    return size - container.size;
  }
  const own = container as { removeIf?(pred: Predicate<unknown>): number } | undefined;
  if (typeof own?.removeIf === 'function') return own.removeIf(unwanted);
  throw notEditable('eraseIf', container);
}

function eraseFromArray(array: unknown[], test: Recipe): number {
  const range = spanOfArray('eraseIf', array);
  if (!canResize(array, false)) {
    if (anyIn(range, test)) throw fixedLength('eraseIf');
    return 0;
  }
  return range.last - removing(range, test, (from, to) => cut(array, from, to));
}
