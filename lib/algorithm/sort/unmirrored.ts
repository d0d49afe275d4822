import { IndexedIterator } from '../../engine/indexed-iterator.js';
import { DIRECT } from '../../engine/lanes.js';
import type { Span } from '../../engine/span.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import { reverseLoop } from '../reverse.js';

/**
 * Runs `rearrange` on a range. Behind reverse iterators over an array, it runs on the array itself
 * between two reversals, which costs less than reading every element through a mirror.
 */
export function rearrangeDirectly<T>(
  range: Span<T, unknown, number>,
  rearrange: (range: Span<T, unknown, number>) => void,
): void {
  const base = (range.origin as { base?(): unknown }).base;
  const stop: unknown = range.container === undefined ? undefined : base?.call(range.origin);
  if (!(stop instanceof IndexedIterator) || stop.lane < DIRECT) return rearrange(range);
  const direct = unwrapIndexed<T, unknown>('sort', stop.advance(0 - range.size()), stop);
  const reverse = (): void =>
    reverseLoop[direct.directLane](direct.access, direct.first, direct.last);
  reverse();
  try {
    rearrange(direct);
  } finally {
    reverse();
  }
}
