import type { Eof, InputIterator, OutputIterator } from 'halfopen';
import { partialSum } from './partial-sum.js';

/** As `partialSum`, but C++ lets it add in any grouping. */
export function inclusiveScan(
  first: InputIterator<number>,
  last: InputIterator<number> | Eof,
  out: OutputIterator<number>,
): OutputIterator<number> {
  return partialSum(first, last, out);
}
