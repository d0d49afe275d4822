import { unwrap } from '../engine/unwrap.js';
import { JUMP, requireAbilities, STEP } from '../iterator/abilities.js';
import type { ForwardIterator, InputIterator, RandomAccessIterator } from '../iterator/concepts.js';
import { type Eof, EOF } from '../iterator/eof.js';

/**
 * The number of steps from `first` to `last`. It uses up a single-pass range.
 *
 * @returns With random access, a negative number if `last` comes first.
 * @complexity O(1) with random access, otherwise n steps.
 * @example
 * const list = new List([1, 2, 3]);
 * distance(begin(list), end(list)); // => 3
 */
export function distance<I extends InputIterator<unknown> | ForwardIterator>(
  first: I,
  last: I | Eof,
): number {
  if (requireAbilities('distance', 'first', first, STEP) & JUMP && last !== EOF) {
    requireAbilities('distance', 'last', last, STEP);
    return (first as RandomAccessIterator).distance(last as RandomAccessIterator);
  }
  return unwrap('distance', first as InputIterator<unknown>, last, STEP).size();
}
