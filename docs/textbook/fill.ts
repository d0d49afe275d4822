import type { ForwardWriter } from 'halfopen';

/** Writes `value` at every position. */
export function fill<T>(
  first: ForwardWriter<T>,
  last: ForwardWriter<T>,
  value: T,
): void {
  for (; !first.equals(last); first = first.next()) {
    first.write(value);
  }
}
