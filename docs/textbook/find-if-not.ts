import type { Eof, InputIterator } from 'halfopen';

/** The first position whose value fails, or the end. */
export function findIfNot<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: (x: T) => boolean,
): InputIterator<T> {
  while (!first.equals(last) && pred(first.read())) {
    first = first.next();
  }
  return first;
}
