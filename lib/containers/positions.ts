// The positions that are given to a container.
import { locate, type Place } from '../engine/place.js';
import { requireAbilities, STEP } from '../iterator/abilities.js';
import type { Range } from '../iterator/concepts.js';
import { noElement } from './keys.js';

export function foreignIterator(name: string, label: string): RangeError {
  return new RangeError(`${name}: ${label} belongs to another container`);
}

export function wrongWayRound(): RangeError {
  return new RangeError('erase: last comes before first; swap them');
}

/** The cursor of an iterator that must lie in `container`, whose cursors are integers. */
export function cursorIn(
  name: string,
  label: string,
  container: Range<unknown>,
  it: unknown,
): number {
  requireAbilities(name, label, it, STEP);
  const place = locate(name, it) as Place<unknown, number> | undefined;
  if (place?.mirrored)
    throw new TypeError(`${name}: ${label} is a reverse iterator; see its base()`);
  if (place === undefined || place.container !== locate(name, container.end())!.container)
    throw foreignIterator(name, label);
  if (place.cursor >= place.start && place.cursor <= place.end) return place.cursor;
  throw new RangeError(`${name}: ${label} must lie in the container`);
}

/** The cursors of `[first, last)`, or of the one element at `first`. */
export function cursorsToErase(
  container: Range<unknown>,
  first: unknown,
  last: unknown,
): [number, number] {
  const from = cursorIn('erase', 'first', container, first);
  const to = cursorIn('erase', 'last', container, last === undefined ? container.end() : last);
  if (to < from) throw wrongWayRound();
  if (last !== undefined) return [from, to];
  if (from < to) return [from, from + 1];
  throw noElement('erase');
}
