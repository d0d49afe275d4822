// What some algorithms ask of a span. As methods, these would be in the bundle of every algorithm.
import { abilitiesOf, REVISIT } from '../iterator/abilities.js';
import { Span } from './span.js';

/** Whether the iterators of a range have one of the abilities to move. */
export function canMove({ kind, origin }: Span<unknown>, ability: number): boolean {
  return kind !== undefined || (abilitiesOf(origin) & ability) !== 0;
}

export const isMultiPass = (range: Span<unknown>): boolean => canMove(range, REVISIT);

export function isIndexed<T, I>(range: Span<T, I>): range is Span<T, I, number> {
  return typeof range.first === 'number';
}

/** Takes a walk without random access, so the range must be multi-pass. */
export function sizeOf(range: Span<unknown>): number {
  return isIndexed(range) ? range.last - range.first : range.access.count(range.first, range.last);
}

/** A guess at the size that takes no walk. */
export function extentOf(range: Span<unknown>): number {
  return isIndexed(range)
    ? range.last - range.first
    : ((range.container as { size?: number })?.size ?? 0);
}

export function endsAt<C>(range: Span<unknown, unknown, C>, cursor: C): boolean {
  return typeof cursor === 'number' ? cursor === range.last : range.access.same(cursor, range.last);
}

export const isEmpty = (range: Span<unknown>): boolean => endsAt(range, range.first);

export function readAt<T, C>(range: Span<T, unknown, C>, cursor: C): T {
  const { kind } = range;
  return kind ? (kind.read(range.container, cursor as number) as T) : range.access.read(cursor);
}

/** The cursor `n` steps after `first`. */
export function nthCursor<C>(range: Span<unknown, unknown, C>, n: number): C {
  const { first } = range;
  return typeof first === 'number' ? ((first + n) as C) : range.access.skip(first, n);
}

/** A part of a range, for a loop. */
export function partOf<T, C>(
  range: Span<T, unknown, C>,
  first: C,
  last = range.last,
): Span<T, unknown, C> {
  const { name, origin, container, lane, kind } = range;
  return new Span(
    name,
    origin,
    container,
    lane,
    first,
    last,
    kind,
    kind ? undefined : range.access,
  );
}

/** The part after the element at `cursor`. */
export function partAfter<T, C>(range: Span<T, unknown, C>, cursor: C): Span<T, unknown, C> {
  return partOf(
    range,
    typeof cursor === 'number' ? ((cursor + 1) as C) : range.access.next(cursor),
  );
}
