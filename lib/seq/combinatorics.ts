// Both step an array of positions, so equal elements count as different and need no order.
import { nextCombination, nextPermutation } from '../algorithm/permutation.js';
import { reverse } from '../algorithm/reverse.js';
import type { IndexedReadWriter } from '../engine/indexed-iterator.js';
import { requireCount } from '../iterator/checks.js';
import { planOfIterable } from '../pipeline/iterables.js';
import { begin, end } from '../sources/begin-end.js';
import { generated, Seq } from './seq.js';

type Position = IndexedReadWriter<number>;

function choices<T>(
  name: string,
  source: Iterable<T>,
  size: number | undefined,
  step: (first: Position, middle: Position, last: Position) => boolean,
): Seq<T[]> {
  if (size !== undefined) requireCount(name, 'size', size);
  const elements = new Seq(planOfIterable(name, source));
  return generated(function* () {
    const values = elements.toArray();
    const chosen = size ?? values.length;
    if (chosen > values.length) return;
    const positions = [...values.keys()];
    do yield positions.slice(0, chosen).map((position) => values[position]);
    while (step(begin(positions), begin(positions).advance(chosen), end(positions)));
  });
}

/**
 * Every order of the elements, or of `size` of them, starting with the order that they have.
 *
 * @param source The elements to choose from, which must come to an end.
 * @param size How many elements each order has. By default, all.
 * @example
 * permutations('abc', 2).map((p) => p.join('')).toArray(); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
 */
export function permutations<T>(source: Iterable<T>, size?: number): Seq<T[]> {
  return choices('permutations', source, size, (first, middle, last) => {
    reverse(middle, last); // the last order of the rest, so that the next one changes the choice
    return nextPermutation(first, last);
  });
}

/**
 * Every choice of `size` elements, each in the order that they have.
 *
 * @param source The elements to choose from, which must come to an end.
 * @example
 * combinations('abc', 2).map((c) => c.join('')).toArray(); // => ['ab', 'ac', 'bc']
 */
export function combinations<T>(source: Iterable<T>, size: number): Seq<T[]> {
  return choices(
    'combinations',
    source,
    requireCount('combinations', 'size', size),
    nextCombination,
  );
}
