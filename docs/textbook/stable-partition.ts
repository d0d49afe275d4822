import type { ForwardReadWriter } from 'halfopen';

/** A partition that keeps the order on each side. */
export function stablePartition<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  pred: (x: T) => boolean,
): ForwardReadWriter<T> {
  const failed: T[] = [];
  let boundary = first;
  for (let it = first; !it.equals(last); it = it.next()) {
    const x = it.read();
    if (pred(x)) {
      boundary.write(x);
      boundary = boundary.next();
    } else failed.push(x);
  }
  for (let it = boundary; !it.equals(last); it = it.next()) {
    it.write(failed.shift()!);
  }
  return boundary;
}
