import { requireAbilities, STEP } from '../iterator/abilities.js';
import { twoContainers } from '../iterator/checks.js';
import type { RandomAccessIterator } from '../iterator/concepts.js';
import { locate, reaches } from './place.js';
import type { Span } from './span.js';

/** The cursor of an iterator that must lie in `[first, last]` of a multi-pass range. */
export function unwrapMiddle<T, C>(
  name: string,
  label: string,
  range: Span<T, unknown, C>,
  middle: unknown,
): C {
  requireAbilities(name, label, middle, STEP);
  const place = locate(name, middle);
  if (
    place?.container !== range.container ||
    place?.mirrored !== locate(name, range.origin)?.mirrored
  ) {
    throw twoContainers(name, `first and ${label}`);
  }
  const cursor = (place ? place.cursor : foreignCursor(range, middle)) as C;
  if (reaches(range.access, range.first, cursor, range.last)) return cursor;
  throw new RangeError(`${name}: ${label} must lie between first and last`);
}

function foreignCursor(range: Span<unknown>, it: unknown): unknown {
  if (!range.isIndexed()) return it;
  const offset = (range.origin as RandomAccessIterator).distance(it as RandomAccessIterator);
  return Number.isInteger(offset) ? offset : -1;
}
