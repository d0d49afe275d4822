import { equalTo } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The last position that holds `value`, or `last`. */
export function findLast<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
  value: T,
): ForwardReader<T> {
  let found = last;
  for (; !first.equals(last); first = first.next()) {
    if (equalTo(first.read(), value)) found = first;
  }
  return found;
}
