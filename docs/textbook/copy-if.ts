import type { Eof, InputIterator, OutputIterator } from 'halfopen';

/** Writes the values that pass to `out`. */
export function copyIf<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: OutputIterator<T>,
  pred: (value: T) => boolean,
): OutputIterator<T> {
  for (; !first.equals(last); first = first.next()) {
    const value = first.read();
    if (!pred(value)) continue;
    out.write(value);
    out = out.next?.() ?? out;
  }
  return out;
}
