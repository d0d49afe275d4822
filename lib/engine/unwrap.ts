// From a caller's `[first, last)` to a span. Every check on a range is made here, once per call.
import { JUMP, RANDOM_ACCESS, requireAbilities, STEP, WRITE } from '../iterator/abilities.js';
import { twoContainers } from '../iterator/checks.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { EOF } from '../iterator/eof.js';
import { lengthOf } from './array-access.js';
import { IndexedIterator } from './indexed-iterator.js';
import { IteratorAccess, OffsetAccess } from './iterator-access.js';
import { GENERAL } from './lanes.js';
import { locate, reaches } from './place.js';
import { Span } from './span.js';

/**
 * @param name The public function, for messages.
 * @param needs The abilities that the algorithm asks of the iterators.
 * @param suffix What follows `first` and `last` in the names of these two parameters.
 */
export function unwrap<T, I>(
  name: string,
  first: I & ({ read(): T } | { write(value: T): void }),
  last: unknown,
  needs: number,
  suffix = '',
): Span<T, I> {
  // The usual case, kept small enough to be inlined. Whatever fails it gets the full checks.
  if (
    first instanceof IndexedIterator &&
    last instanceof IndexedIterator &&
    first.container === last.container &&
    (first.writable || !(needs & WRITE)) &&
    first.index >= 0 &&
    first.index <= last.index &&
    last.index <= lengthOf[first.lane](first.container)
  ) {
    return new Span<T, I>(
      first,
      first.container,
      first.access,
      first.lane,
      first.index,
      last.index,
    );
  }
  return unwrapAny(name, first, last, needs, suffix);
}

/** Unwraps a random-access range, whose cursors are always integers. */
export function unwrapIndexed<T, I>(
  name: string,
  first: I & { read(): T },
  last: unknown,
  alsoNeeds = 0,
  suffix = '',
): Span<T, I, number> {
  return unwrap<T, I>(name, first, last, RANDOM_ACCESS | alsoNeeds, suffix) as Span<T, I, number>;
}

function unwrapAny<T, I>(
  name: string,
  first: I,
  last: unknown,
  needs: number,
  suffix: string,
): Span<T, I> {
  const labels = `first${suffix} and last${suffix}`;
  const abilities = requireAbilities(name, `first${suffix}`, first, needs);
  if (last !== EOF) requireAbilities(name, `last${suffix}`, last, STEP);
  const from = locate<T>(name, first);
  const to = locate<T>(name, last);
  if (from?.container !== to?.container || from?.mirrored !== to?.mirrored) {
    throw twoContainers(name, labels);
  }

  if (from && to) {
    const { access, start, end } = from;
    const inOrder =
      typeof start === 'number'
        ? reaches(access, start, from.cursor, to.cursor) && reaches(access, start, to.cursor, end)
        : from.cursor === start ||
          to.cursor === end ||
          reaches(access, from.cursor, to.cursor, end);
    if (inOrder) return new Span(first, from.container, access, from.lane, from.cursor, to.cursor);
  } else if (abilities & JUMP && last !== EOF) {
    const origin = first as RandomAccessReadWriter<T>;
    const size = origin.distance(last as RandomAccessReadWriter<T>);
    if (Number.isSafeInteger(size) && size >= 0) {
      return new Span(first, undefined, new OffsetAccess(origin), GENERAL, 0, size);
    }
  } else if (!(needs & JUMP)) {
    return new Span<T, I>(first, undefined, new IteratorAccess<T>(), GENERAL, first, last);
  }
  throw new RangeError(`${name}: ${labels} must lie in their container, in that order`);
}
