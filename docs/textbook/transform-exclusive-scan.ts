import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** An exclusive scan of what `op` makes of each value. */
export function transformExclusiveScan<T, R>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<R>,
  total: R,
  add: (total: R, value: R) => R,
  op: (value: T) => R,
): OutputIterator<R> {
  for (; !first.equals(last); first = first.next()) {
    const made = op(first.read());
    out.write(total);
    out = out.next?.() ?? out;
    total = add(total, made);
  }
  return out;
}
