import { iterSwap } from 'halfopen';
import type { BidiReadWriter } from 'halfopen';

/** Puts the values in the opposite order. */
export function reverse<T>(
  first: BidiReadWriter<T>,
  last: BidiReadWriter<T>,
): void {
  while (!first.equals(last)) {
    last = last.prev();
    if (first.equals(last)) return;
    iterSwap(first, last);
    first = first.next();
  }
}
