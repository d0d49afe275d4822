import type { ForwardReadWriter } from 'halfopen';

/** Closes up the values that fail, and gives their end. */
export function removeIf<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: (x: T) => boolean,
): ForwardReadWriter<T> {
  let kept = first;
  for (; !first.equals(last); first = first.next()) {
    const x = first.read();
    if (pred(x)) continue;
    kept.write(x);
    kept = kept.next();
  }
  return kept;
}
