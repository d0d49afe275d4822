import { iterSwap } from 'halfopen';
import type { BidiReadWriter } from 'halfopen';
import { reverse } from './reverse.js';

/**
 * Steps to the next order by `before`, or wraps round to the first
 * and gives false (Narayana Pandita).
 */
export function permute<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
  before: (a: T, b: T) => boolean,
): boolean {
  if (first.equals(last)) return false;
  // A tail that only falls is in its last order already.
  for (let tail = last.prev(); !tail.equals(first);) {
    const pivot = tail.prev();
    if (before(pivot.read(), tail.read())) {
      let heir = last.prev();
      while (!before(pivot.read(), heir.read())) heir = heir.prev();
      iterSwap(pivot, heir);
      reverse(tail, last);
      return true;
    }
    tail = pivot;
  }
  reverse(first, last);
  return false;
}
