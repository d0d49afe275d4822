import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes the values that pass to `out`. */
export function copyIf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<T>,
  pred: (x: T) => boolean,
): OutputIterator<T> {
  for (; !first.equals(last); first = first.next()) {
    const x = first.read();
    if (!pred(x)) continue;
    out.write(x);
    out = out.next?.() ?? out;
  }
  return out;
}
