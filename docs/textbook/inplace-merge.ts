import { less } from 'halfopen';
import type { ForwardReadWriter } from 'halfopen';

/** Joins the sorted runs on each side of `middle` into one. */
export function inplaceMerge<T>(
  first: ForwardReadWriter<T>,
  middle: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
): void {
  const left: T[] = [];
  for (let it = first; !it.equals(middle); it = it.next()) {
    left.push(it.read());
  }
  for (let hole = first; left.length > 0; hole = hole.next()) {
    if (!middle.equals(last) && less(middle.read(), left[0])) {
      hole.write(middle.read());
      middle = middle.next();
    } else {
      hole.write(left.shift()!);
    }
  }
}
