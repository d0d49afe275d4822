import type { IndexSpan } from '../engine/span.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import { WRITE } from '../iterator/abilities.js';
import { requireIterable } from '../iterator/checks.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { isAnyArray } from '../iterator/typed-array.js';
import { gatherIn } from '../sorting/gather.js';

/**
 * Rearranges a range in place, so that the element at the offset `indices[i]` goes to `i`. With what
 * `sortedIndices` gives, that sorts it.
 *
 * @param indices Each offset in the range, once. It is left as it is.
 * @throws RangeError if `indices` is anything else, before any element moves.
 * @complexity Exactly n reads and n writes. The scratch is O(n).
 * @example
 * const xs = ['a', 'b', 'c'];
 * applyPermutation(begin(xs), end(xs), [2, 0, 1]);
 * xs; // => ['c', 'a', 'b']
 */
export function applyPermutation<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  indices: Iterable<number>,
): void {
  applyPermutationIn(unwrapIndexed('applyPermutation', first, last, WRITE), indices);
}

export function applyPermutationIn(range: IndexSpan, indices: Iterable<number>): void {
  const { name } = range;
  const size = range.size();
  const given = isAnyArray(indices)
    ? (indices as ArrayLike<number>)
    : firstOf(requireIterable(name, 'indices', indices), size + 1);
  if (given.length !== size)
    throw new RangeError(`${name}: indices must hold ${size} offsets, one for each element`);

  // A copy, as the range may be `indices` itself.
  const positions = new Uint32Array(size);
  const isTaken = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    const index = given[i];
    if (!Number.isInteger(index) || index < 0 || index >= size)
      throw new RangeError(
        `${name}: indices[${i}] must be an integer from 0 to ${size - 1}, not ${describe(index)}`,
      );
    if (isTaken[index]) throw new RangeError(`${name}: indices holds ${index} twice`);
    isTaken[index] = 1;
    positions[i] = index;
  }
  gatherIn(range, positions);
}

/** An iterable may have no end. */
function firstOf<T>(values: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const value of values) if (taken.push(value) === count) break;
  return taken;
}
