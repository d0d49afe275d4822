// A container seen from its end. The cursor stands after the element that it reads.
import { type Access, IndexAccess, WalkAccess } from './access.js';
import { DIRECT, GENERAL, perLane } from './lanes.js';
import type { Place } from './place.js';

/** Cursors are negated, so that they still rise from `first` to `last`. */
const MirroredIndexAccess = perLane(
  () =>
    class<T> extends IndexAccess<T> {
      constructor(private readonly base: Access<T, number>) {
        super();
      }
      read(cursor: number): T {
        return this.base.read(-1 - cursor);
      }
      write(cursor: number, value: T): void {
        this.base.write(-1 - cursor, value);
      }
    },
);

class MirroredWalkAccess<T, C> extends WalkAccess<T, C> {
  constructor(
    private readonly base: WalkAccess<T, C>,
    private readonly reverse: (it: never) => unknown,
  ) {
    super();
  }
  read(cursor: C): T {
    return this.base.read(this.base.prev(cursor));
  }
  write(cursor: C, value: T): void {
    this.base.write(this.base.prev(cursor), value);
  }
  next(cursor: C): C {
    return this.base.prev(cursor);
  }
  prev(cursor: C): C {
    return this.base.next(cursor);
  }
  same(a: C, b: C): boolean {
    return this.base.same(a, b);
  }
  iteratorAt(cursor: C): unknown {
    return this.reverse(this.base.iteratorAt(cursor) as never);
  }
}

/** The place of a reverse iterator, from that of its base. `reverse` makes such an iterator. */
export function mirror<T>(base: Place<T>, reverse: (it: never) => unknown): Place<T> {
  const lane = base.mirrored ? GENERAL : base.lane % DIRECT;
  const indexed = typeof base.cursor === 'number';
  const flip = (cursor: unknown): unknown => (indexed ? 0 - (cursor as number) : cursor);
  return {
    container: base.container,
    access: indexed
      ? new MirroredIndexAccess[lane](base.access as Access<T, number>)
      : new MirroredWalkAccess(base.access as WalkAccess<T, unknown>, reverse),
    lane,
    mirrored: !base.mirrored,
    start: flip(base.end),
    cursor: flip(base.cursor),
    end: flip(base.start),
  };
}
