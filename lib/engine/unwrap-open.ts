// Ranges that the caller gives by their start alone: destinations, `first2`, and `first, n`.
import { requireAbilities, requireOutput, WRITE } from '../iterator/abilities.js';
import type { OutputIterator, RandomAccessReadWriter } from '../iterator/concepts.js';
import { type Access, WalkAccess } from './access.js';
import { IndexedIterator } from './indexed-iterator.js';
import { OffsetAccess } from './iterator-access.js';
import { GENERAL } from './lanes.js';
import { outputAccess } from './output-access.js';
import { type Locatable, LOCATE, locate, type Place, reaches } from './place.js';
import { Span, spanThrough } from './span.js';
import { allows } from './unwrap.js';

/** The `last` of a range whose length is not known. No cursor ever meets it. */
const NO_END = -1;

/** The size of a range, or `Infinity` where it cannot be known beforehand. */
export function sizeAhead(range: Span<unknown>): number {
  return range.isIndexed() || range.isMultiPass() ? range.size() : Infinity;
}

/** A destination for exactly `size` elements or, if not `exact`, for at most that many. */
export function unwrapOutput<O>(
  name: string,
  out: O,
  size: number,
  exact = true,
): Span<unknown, O> {
  return unwrapOpen(name, 'the destination', out, WRITE, size, exact);
}

/** A destination with a place for each element of `range`. */
export function outputFor<O>(range: Span<unknown>, out: O): Span<unknown, O> {
  return unwrapOutput(range.name, out, neededBy(out, range));
}

/** A destination for some of the elements of one or two ranges. */
export function outputForSome<O>(
  range: Span<unknown>,
  out: O,
  other?: Span<unknown>,
): Span<unknown, O> {
  return unwrapOutput(
    range.name,
    out,
    neededBy(out, range) + (other ? neededBy(out, other) : 0),
    false,
  );
}

/** Only a container has a length to check, so any other iterator is spared a walk to measure. */
export function neededBy(it: unknown, range: Span<unknown>): number {
  return (it as Locatable<unknown> | undefined)?.[LOCATE] ? sizeAhead(range) : Infinity;
}

/** The `size` elements from `it` on. */
export function unwrapOpen<T, I>(
  name: string,
  label: string,
  it: I,
  needs: number,
  size: number,
  exact = true,
): Span<T, I> {
  if (it instanceof IndexedIterator && allows(it, needs, it.index + size))
    return new Span<T, I>(name, it, it.container, it.kind.lane, it.index, it.index + size, it.kind);
  if (needs === WRITE) requireOutput(name, label, it);
  else requireAbilities(name, label, it, needs);
  const place = locate<T>(name, it);
  if (!place) {
    const access =
      needs === WRITE
        ? outputAccess(it as OutputIterator<T>)
        : new OffsetAccess(it as RandomAccessReadWriter<T>);
    return spanThrough(name, it, access, 0, size === Infinity ? NO_END : size);
  }

  const { container, access, start, cursor, end } = place;
  if (typeof cursor === 'number' && !reaches(access, start, cursor, end)) {
    throw new RangeError(`${name}: ${label} must lie in its container`);
  }
  const last = size === Infinity ? undefined : skipWithin(place, size);
  if (last !== undefined) return spanThrough(name, it, access, cursor, last, place);

  const tooShort = (count: (room: number) => string): RangeError => {
    const elements = `${count(access.count(cursor, end))} elements`;
    return new RangeError(
      needs === WRITE
        ? `${name}: ${label} has room for ${elements}; use backInserter(array) to grow it`
        : `${name}: ${label} is followed by ${elements}; pass a longer range`,
    );
  };
  if (exact && size !== Infinity) throw tooShort((room) => `${room} of ${size}`);
  const guarded = new GuardedAccess(access, end, () => tooShort((room) => `only ${room}`));
  return spanThrough(name, it, guarded, cursor, NO_END, { container, lane: GENERAL });
}

/** The cursor `n` steps on, unless the container ends before that. */
function skipWithin({ access, cursor, end }: Place<unknown>, n: number): unknown {
  if (typeof cursor === 'number') return n <= access.count(cursor, end) ? cursor + n : undefined;
  for (; n > 0; n--, cursor = access.next(cursor)) if (access.same(cursor, end)) return undefined;
  return cursor;
}

/** Checks each element, for a container that may turn out too short. */
class GuardedAccess<T, C> extends WalkAccess<T, C> {
  constructor(
    private readonly base: Access<T, C>,
    private readonly end: C,
    private readonly tooShort: () => RangeError,
  ) {
    super();
  }

  read(cursor: C): T {
    return this.base.read(this.inside(cursor));
  }
  write(cursor: C, value: T): void {
    this.base.write(this.inside(cursor), value);
  }
  next(cursor: C): C {
    return this.base.next(cursor);
  }
  prev(cursor: C): C {
    return this.base.prev(cursor);
  }
  iteratorAt(cursor: C): unknown {
    return this.base.iteratorAt(cursor);
  }

  private inside(cursor: C): C {
    if (this.base.same(cursor, this.end)) throw this.tooShort();
    return cursor;
  }
}
