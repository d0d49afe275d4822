import { requireAbilities, STEP } from '../iterator/abilities.js';
import { twoContainers } from '../iterator/checks.js';
import type { RandomAccessIterator } from '../iterator/concepts.js';
import { locate, reaches } from './place.js';
import type { Span } from './span.js';

/** The cursor of an iterator that must lie in `[first, last]` of a multi-pass range. */
export function unwrapMiddle<T, C>(
  range: Span<T, unknown, C>,
  middle: unknown,
  label = 'middle',
): C {
  const { name } = range;
  requireAbilities(name, label, middle, STEP);
  const place = locate(name, middle);
  const mirrored = range.origin && locate(name, range.origin)?.mirrored;
  if (place?.container !== range.container || place?.mirrored !== mirrored)
    throw twoContainers(name, `the range and ${label}`);
  const cursor = (place ? place.cursor : foreignCursor(range, middle)) as C;
  if (reaches(range.access, range.first, cursor, range.last)) return cursor;
  throw new RangeError(`${name}: ${label} must lie between the ends of the range`);
}

function foreignCursor(range: Span<unknown>, it: unknown): unknown {
  if (!range.isIndexed()) return it;
  const offset = (range.origin as RandomAccessIterator).distance(it as RandomAccessIterator);
  return Number.isInteger(offset) ? offset : -1;
}
