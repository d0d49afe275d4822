import { less } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** The first least and the last greatest value. */
export function minmaxElement<T>(
  first: ForwardReader<T>,
  last: ForwardReader<T>,
): [ForwardReader<T>, ForwardReader<T>] {
  let [least, most] = [first, first];
  let it = first.equals(last) ? last : first.next();
  while (!it.equals(last)) {
    let [low, high] = [it, it];
    it = it.next();
    if (!it.equals(last)) {
      if (less(it.read(), low.read())) low = it;
      else high = it;
      it = it.next();
    }
    if (less(low.read(), least.read())) least = low;
    if (!less(high.read(), most.read())) most = high;
  }
  return [least, most];
}
