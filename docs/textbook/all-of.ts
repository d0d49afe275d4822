import type { Eof, InputIterator } from 'halfopen';

/** Whether every value passes. */
export function allOf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  pred: (x: T) => boolean,
): boolean {
  for (; !first.equals(last); first = first.next()) {
    if (!pred(first.read())) return false;
  }
  return true;
}
