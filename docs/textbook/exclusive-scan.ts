import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes, for each value, the total of all before it. */
export function exclusiveScan(
  first: InputIterator<number>,
  last: InputIterator<number> | Eof,
  out: OutputIterator<number>,
  total: number,
): OutputIterator<number> {
  for (; !first.equals(last); first = first.next()) {
    const value = first.read(); // first, as out may be this position
    out.write(total);
    out = out.next?.() ?? out;
    total += value;
  }
  return out;
}
