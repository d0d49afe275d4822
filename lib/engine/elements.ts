import { perLane } from './lanes.js';
import type { Span } from './span.js';

const collect = perLane(() => <T, C>({ access: a, first, last }: Span<T, unknown, C>): T[] => {
  const elements: T[] = [];
  for (; !a.same(first, last); first = a.next(first)) elements.push(a.read(first));
  return elements;
});

/** The elements of a range, in a new array. */
export function elementsOf<T>(range: Span<T>): T[] {
  return collect[range.lane](range);
}
