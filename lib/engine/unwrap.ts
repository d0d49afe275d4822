// From a caller's `[first, last)` to a span. Every check on a range is made here, once per call.
import { JUMP, RANDOM_ACCESS, requireAbilities, STEP, WRITE } from '../iterator/abilities.js';
import { twoContainers } from '../iterator/checks.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { EOF } from '../iterator/eof.js';
import { IndexedIterator } from './indexed-iterator.js';
import { IteratorAccess, OffsetAccess } from './iterator-access.js';
import { locate, reaches } from './place.js';
import { Span, spanThrough } from './span.js';

/**
 * @param name The public function, for messages.
 * @param needs The abilities that the algorithm asks of the iterators.
 * @param label What the caller knows `first` as.
 */
export function unwrap<T, I>(
  name: string,
  first: I & ({ read(): T } | { write(value: T): void }),
  last: unknown,
  needs: number,
  label = 'first',
): Span<T, I> {
  // The usual case, kept small enough to be inlined. Whatever fails it gets the full checks.
  if (first instanceof IndexedIterator && last instanceof IndexedIterator) {
    const { container, kind, index } = first;
    if (container === last.container && index <= last.index && allows(first, needs, last.index))
      return new Span<T, I>(name, first, container, kind.lane, index, last.index, kind);
  }
  return unwrapAny(name, first, last, needs, label);
}

/** Whether the container of `it` meets these needs from there to the index `stop`. */
export function allows(
  { container, kind, index }: IndexedIterator<unknown>,
  needs: number,
  stop: number,
): boolean {
  return (
    (!(needs & WRITE) || kind.writable === true) && index >= 0 && stop <= kind.length(container)
  );
}

/** Unwraps a random-access range, whose cursors are always integers. */
export function unwrapIndexed<T, I>(
  name: string,
  first: I & { read(): T },
  last: unknown,
  alsoNeeds = 0,
  label?: string,
): Span<T, I, number> {
  return unwrap<T, I>(name, first, last, RANDOM_ACCESS | alsoNeeds, label) as Span<T, I, number>;
}

function unwrapAny<T, I>(
  name: string,
  first: I,
  last: unknown,
  needs: number,
  label: string,
): Span<T, I> {
  const lastLabel = label.replace('first', 'last').replace('First', 'Last').replace('begin', 'end');
  const abilities = requireAbilities(name, label, first, needs);
  if (last !== EOF) requireAbilities(name, lastLabel, last, STEP);
  const from = locate<T>(name, first);
  const to = locate<T>(name, last);
  if (from?.container !== to?.container || from?.mirrored !== to?.mirrored) {
    throw twoContainers(name, `${label} and ${lastLabel}`);
  }

  if (from && to) {
    const { access, start, end } = from;
    const inOrder =
      typeof start === 'number'
        ? reaches(access, start, from.cursor, to.cursor) && reaches(access, start, to.cursor, end)
        : from.cursor === start ||
          to.cursor === end ||
          reaches(access, from.cursor, to.cursor, end);
    if (inOrder) return spanThrough(name, first, access, from.cursor, to.cursor, from);
  } else if (abilities & JUMP && last !== EOF) {
    const origin = first as RandomAccessReadWriter<T>;
    const size = origin.distance(last as RandomAccessReadWriter<T>);
    if (Number.isSafeInteger(size) && size >= 0)
      return spanThrough(name, first, new OffsetAccess(origin), 0, size);
  } else if (!(needs & JUMP)) {
    return spanThrough<T, I, unknown>(name, first, new IteratorAccess<T>(), first, last);
  }
  throw new RangeError(
    `${name}: ${label} and ${lastLabel} must lie in their container, in that order`,
  );
}
