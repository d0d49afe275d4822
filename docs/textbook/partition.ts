import { iterSwap } from 'halfopen';
import type { ForwardReadWriter } from 'halfopen';

/** Puts the values that pass first, and gives their end. */
export function partition<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: (x: T) => boolean,
): ForwardReadWriter<T> {
  let boundary = first;
  for (let it = first; !it.equals(last); it = it.next()) {
    if (!pred(it.read())) continue;
    iterSwap(boundary, it);
    boundary = boundary.next();
  }
  return boundary;
}
