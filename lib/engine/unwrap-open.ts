// Ranges that the caller gives by their start alone: destinations, `first2`, and `first, n`.
import { requireAbilities, WRITE } from '../iterator/abilities.js';
import type { Writer } from '../iterator/concepts.js';
import { type Access, WalkAccess } from './access.js';
import { IteratorAccess } from './iterator-access.js';
import { GENERAL } from './lanes.js';
import { locate, type Place, reaches } from './place.js';
import { Span } from './span.js';

/** A number of elements, or a range that has that many. */
type Extent = number | Span<unknown>;

/** A destination for exactly as many elements as `extents` add up to. */
export function unwrapOutput<T, O>(
  name: string,
  out: O & Writer<T>,
  ...extents: Extent[]
): Span<T, O> {
  return unwrapOpen(name, 'the destination', out, WRITE, extents, true);
}

/** A destination for at most as many elements as `extents` add up to. */
export function unwrapOutputUpTo<T, O>(
  name: string,
  out: O & Writer<T>,
  ...extents: Extent[]
): Span<T, O> {
  return unwrapOpen(name, 'the destination', out, WRITE, extents, false);
}

/** An input that must have at least as many elements as `extent`. */
export function unwrapCounted<T, I>(
  name: string,
  label: string,
  first: I & { read(): T },
  needs: number,
  extent: Extent,
): Span<T, I> {
  return unwrapOpen(name, label, first, needs, [extent], true);
}

/** The span's `last` means nothing: the loop ends by its other range, or by its count. */
function unwrapOpen<T, I>(
  name: string,
  label: string,
  it: I,
  needs: number,
  extents: Extent[],
  exact: boolean,
): Span<T, I> {
  requireAbilities(name, label, it, needs);
  const place = locate<T>(name, it);
  if (!place) return new Span<T, I>(it, undefined, new IteratorAccess<T>(), GENERAL, it, it);

  const { container, access, lane, start, cursor, end } = place;
  if (typeof cursor === 'number' && !reaches(access, start, cursor, end)) {
    throw new RangeError(`${name}: ${label} must lie in its container`);
  }
  const needed = extents.reduce<number>((sum, extent) => sum + sizeOf(extent), 0);
  const room = needed === Infinity ? 0 : roomUpTo(place, needed);
  if (room >= needed) return new Span(it, container, access, lane, cursor, end);

  const tooShort = (count: string): RangeError =>
    new RangeError(
      needs === WRITE
        ? `${name}: ${label} has room for ${count} elements; use backInserter(array) to grow it`
        : `${name}: ${label} is followed by ${count} elements; pass a longer range`,
    );
  if (exact && needed !== Infinity) throw tooShort(`${room} of ${needed}`);
  const guarded = new GuardedAccess(access, end, () =>
    tooShort(`only ${access.count(cursor, end)}`),
  );
  return new Span(it, container, guarded, GENERAL, cursor, end);
}

/** Infinite where it cannot be known beforehand. */
function sizeOf(extent: Extent): number {
  if (typeof extent === 'number') return extent;
  return extent.multiPass ? extent.size() : Infinity;
}

function roomUpTo({ access, cursor, end }: Place<unknown>, needed: number): number {
  if (typeof cursor === 'number') return access.count(cursor, end);
  let room = 0;
  for (; room < needed && !access.same(cursor, end); cursor = access.next(cursor)) room++;
  return room;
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
  same(a: C, b: C): boolean {
    return this.base.same(a, b);
  }
  iteratorAt(cursor: C): unknown {
    return (this.base as WalkAccess<T, C>).iteratorAt(cursor);
  }

  private inside(cursor: C): C {
    if (this.base.same(cursor, this.end)) throw this.tooShort();
    return cursor;
  }
}
