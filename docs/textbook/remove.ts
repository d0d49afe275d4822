import { equalTo } from 'halfopen';
import type { ForwardReadWriter } from 'halfopen';
import { removeIf } from './remove-if.js';

/** Closes up the values other than `value`, and gives their end. */
export function remove<T>(
  first: ForwardReadWriter<T>,
  last: ForwardReadWriter<T>,
  value: T,
): ForwardReadWriter<T> {
  return removeIf(first, last, (other) => equalTo(other, value));
}
