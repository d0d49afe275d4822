import type { Access } from './access.js';
import { copies } from './copies.js';
import { GENERAL, INDEXED_LANES, LISTS, MIRRORS } from './lanes.js';
import { indexMirror, type Reverse, WalkMirror } from './mirror-access.js';
import type { Place } from './place.js';
import { type Span, spanThrough } from './span.js';

const indexMirrorCopies = copies(indexMirror, 4);
const indexMirrors: ReturnType<typeof indexMirror>[] = [];

/** The place of a reverse iterator, from that of its base. */
export function mirror<T>(base: Place<T>, reverse?: Reverse): Place<T> {
  const { container, access, lane } = base;
  const indexed = typeof base.cursor === 'number';
  const flip = (cursor: unknown): unknown => (indexed ? 0 - (cursor as number) : cursor);
  return {
    container,
    access: indexed
      ? new (indexMirrors[lane] ??= indexMirrorCopies.take()())(
          access as Access<T, number>,
          reverse,
        )
      : new WalkMirror(access, reverse),
    lane: lane < INDEXED_LANES ? MIRRORS : lane === LISTS && !base.mirrored ? LISTS : GENERAL,
    mirrored: !base.mirrored,
    start: flip(base.end),
    cursor: flip(base.cursor),
    end: flip(base.start),
  };
}

/** A bidirectional range from its last element to its first, for a loop that gives no position. */
export function backwards<T>({
  name,
  origin,
  container,
  access,
  lane,
  first,
  last,
}: Span<T>): Span<T> {
  const place = mirror({ container, access, lane, start: first, cursor: first, end: last });
  return spanThrough(name, origin, place.access, place.start, place.end, place);
}
