import type { ForwardReadWriter } from 'halfopen';

/** Closes up the values that fail, and gives their end. */
export function removeIf<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: (value: T) => boolean,
): ForwardReadWriter<T> {
  let kept = first;
  for (; !first.equals(last); first = first.next()) {
    const value = first.read();
    if (pred(value)) continue;
    kept.write(value);
    kept = kept.next();
  }
  return kept;
}
