import { less } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first least value, or `last` if there are none. */
export function minElement<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
): ForwardReader<T> {
  if (first.equals(last)) return last;
  let least = first;
  for (let it = first.next(); !it.equals(last); it = it.next()) {
    if (less(it.read(), least.read())) least = it;
  }
  return least;
}
