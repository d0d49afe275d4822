import { equalTo } from 'halfopen';
import type { ForwardReader } from 'halfopen';

/** Where the second range first occurs in the first, or `last1`. */
export function search<T>(
  first1: ForwardReader<T>,
  last1: ForwardReader<T>,
  first2: ForwardReader<T>,
  last2: ForwardReader<T>,
): ForwardReader<T> {
  for (; ; first1 = first1.next()) {
    let here = first1;
    for (let there = first2; ; there = there.next()) {
      if (there.equals(last2)) return first1;
      if (here.equals(last1)) return last1;
      if (!equalTo(here.read(), there.read())) break;
      here = here.next();
    }
  }
}
