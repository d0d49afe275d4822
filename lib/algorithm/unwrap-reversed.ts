import type { Span } from '../engine/span.js';
import { unwrap } from '../engine/unwrap.js';
import { BIDI } from '../iterator/abilities.js';
import type { BidiReader } from '../iterator/concepts.js';
import { reverseFor } from '../sources/reverse-iterator.js';

/** A bidirectional range, to be read from its last element to its first. */
export function unwrapReversed<T>(
  name: string,
  first: BidiReader<T>,
  last: BidiReader<T>,
): Span<T> {
  unwrap(name, first, last, BIDI); // so that an error names the arguments as they were given
  return unwrap(name, reverseFor(name, 'last', last), reverseFor(name, 'first', first), BIDI);
}
