import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes the first value, then each less the one before it. */
export function adjacentDifference(
  first: InputIterator<number>,
  last: InputIterator<number> | Eof,
  out: OutputIterator<number>,
): OutputIterator<number> {
  let previous = 0;
  for (; !first.equals(last); first = first.next()) {
    const value = first.read();
    out.write(value - previous);
    out = out.next?.() ?? out;
    previous = value;
  }
  return out;
}
