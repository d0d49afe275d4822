import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes each value to `out`, and gives the end of that. */
export function copy<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<T>,
): OutputIterator<T> {
  for (; !first.equals(last); first = first.next()) {
    out.write(first.read());
    out = out.next?.() ?? out; // an output may have no next()
  }
  return out;
}
