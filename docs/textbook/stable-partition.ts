import type { ForwardReadWriter } from 'halfopen';

/** A partition that keeps the order on each side. */
export function stablePartition<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: (value: T) => boolean,
): ForwardReadWriter<T> {
  const failed: T[] = [];
  let boundary = first;
  for (let it = first; !it.equals(last); it = it.next()) {
    const value = it.read();
    if (pred(value)) {
      boundary.write(value);
      boundary = boundary.next();
    } else failed.push(value);
  }
  for (let it = boundary; !it.equals(last); it = it.next()) {
    it.write(failed.shift()!);
  }
  return boundary;
}
