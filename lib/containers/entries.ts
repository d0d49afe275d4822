// What the sets and maps share with `Set` and `Map`.
import { requireEntry, requireFunction } from '../iterator/checks.js';
import { requireSeed } from './keys.js';

export function* entriesOf<K, V>(
  name: string,
  entries: Iterable<readonly [K, V]> | null | undefined,
): Iterable<readonly [K, V]> {
  for (const entry of requireSeed(name, entries)) {
    // As `Map` does, it takes any object with a key at 0.
    const isArrayLike = !Array.isArray(entry) && Object(entry) === entry && 0 in entry;
    yield isArrayLike ? [entry[0], entry[1]] : (requireEntry(name, entry) as [K, V]);
  }
}

export function forEachEntry<K, V, C>(
  container: C,
  entries: Iterable<[K, V]>,
  fn: (value: V, key: K, container: C) => unknown,
  thisArg: unknown,
): void {
  requireFunction('forEach', 'fn', fn);
  for (const [key, value] of entries) fn.call(thisArg, value, key, container);
}
