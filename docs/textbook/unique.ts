import { equalTo } from 'halfopen';
import type { ForwardReadWriter } from 'halfopen';

/** Keeps the first of each run of equals, and gives the new end. */
export function unique<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
): ForwardReadWriter<T> {
  if (first.equals(last)) return last;
  let kept = first;
  for (let it = first.next(); !it.equals(last); it = it.next()) {
    const value = it.read();
    if (equalTo(kept.read(), value)) continue;
    kept = kept.next();
    kept.write(value);
  }
  return kept.next();
}
