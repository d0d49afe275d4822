import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes the running totals to `out`, which may be `first`. */
export function partialSum(
  first: InputIterator<number>,
  last: InputIterator<number> | Eof,
  out: OutputIterator<number>,
): OutputIterator<number> {
  let total: number | undefined;
  for (; !first.equals(last); first = first.next()) {
    const value = first.read();
    total = total === undefined ? value : total + value;
    out.write(total);
    out = out.next?.() ?? out;
  }
  return out;
}
