import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes the running totals of what `op` makes of each value. */
export function transformInclusiveScan<T, R>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<R>,
  add: (total: R, value: R) => R,
  op: (value: T) => R,
): OutputIterator<R> {
  if (first.equals(last)) return out;
  for (let total = op(first.read()); ;) {
    out.write(total);
    out = out.next?.() ?? out;
    first = first.next();
    if (first.equals(last)) return out;
    total = add(total, op(first.read()));
  }
}
