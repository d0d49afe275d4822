import { less } from 'halfopen';
import type {
  Eof,
  InputIterator,
  RandomAccessReadWriter,
} from 'halfopen';
import { pushHeap } from './push-heap.js';
import { siftDown } from './sift-down.js';
import { sortHeap } from './sort-heap.js';

/** Writes the least values in order, as many as there is room for. */
export function partialSortCopy<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  outFirst: RandomAccessReadWriter<T>,
  outLast: RandomAccessReadWriter<T>,
): RandomAccessReadWriter<T> {
  if (outFirst.equals(outLast)) return outLast;
  let filled = outFirst;
  for (; !first.equals(last); first = first.next()) {
    const value = first.read();
    if (!filled.equals(outLast)) {
      filled.write(value);
      filled = filled.next();
      pushHeap(outFirst, filled);
    } else if (less(value, outFirst.read())) {
      siftDown(outFirst, outLast, outFirst, value);
    }
  }
  sortHeap(outFirst, filled);
  return filled;
}
