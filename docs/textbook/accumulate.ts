import type { Eof, InputIterator } from 'halfopen';

/** Adds each value to `total`. */
export function accumulate(
  first: InputIterator<number>,
  last: InputIterator<number> | Eof,
  total: number,
): number {
  for (; !first.equals(last); first = first.next()) {
    total += first.read();
  }
  return total;
}
