import { perLane } from '../engine/per-lane.js';
import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import { INPUT } from '../iterator/abilities.js';
import type { InputIterator } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import { requireLength } from '../iterator/limits.js';
import * as loops from '../loops/index.js';

/**
 * Copies a range into a new array.
 *
 * @returns The elements, in order.
 * @complexity Exactly n reads.
 * @example
 * toArray(counting(0), counting(3)); // => [0, 1, 2]
 */
export function toArray<T>(first: InputIterator<T>, last: InputIterator<T> | Eof): T[] {
  return elementsOf(unwrap('toArray', first, last, INPUT));
}

/**
 * Joins the elements of a range, each as `String` gives it.
 *
 * @returns The text, with nothing between the elements.
 * @complexity Exactly n reads.
 * @example
 * makeString(begin('halfopen').advance(4), end('halfopen')); // => 'open'
 */
export function makeString(
  first: InputIterator<unknown>,
  last: InputIterator<unknown> | Eof,
): string {
  return elementsOf(unwrap('makeString', first, last, INPUT))
    .map(String)
    .join('');
}

const collecting = perLane(loops.toArray);

/** The elements of a range, in a new array. */
export function elementsOf<T>(range: Span<T>): T[] {
  requireLength(range.name, range.extent());
  return collecting(range, range.name);
}
