import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes what `op` makes of each value to `out`. */
export function transform<T, R>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<R>,
  op: (value: T) => R,
): OutputIterator<R> {
  for (; !first.equals(last); first = first.next()) {
    out.write(op(first.read()));
    out = out.next?.() ?? out;
  }
  return out;
}
