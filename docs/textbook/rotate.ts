import { iterSwap } from 'halfopen';
import type { ForwardReadWriter } from 'halfopen';

/** Brings `middle` to the front, and gives where `first` went. */
export function rotate<T>(
  first: ForwardReadWriter<T>,
  middle: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
): ForwardReadWriter<T> {
  if (first.equals(middle)) return last;
  if (middle.equals(last)) return first;
  for (let it = middle; !it.equals(last); it = it.next()) {
    // Follow the first value, each time that it is swapped away.
    if (first.equals(middle)) middle = it;
    iterSwap(first, it);
    first = first.next();
  }
  rotate(first, middle, last); // the rest is a smaller rotation
  return first;
}
