import type { RandomAccessIterator } from '../iterator/concepts.js';
import type { Access, WalkAccess } from './access.js';
import type { Cells } from './array-access.js';
import { DIRECT } from './lanes.js';

/** A checked range in the form that loops take: an access and two cursors. */
export class Span<T, I = unknown, C = unknown> {
  constructor(
    /** The caller's iterator at `first`. */
    readonly origin: I,
    /** Undefined behind an iterator that the engine does not know. */
    readonly container: unknown,
    readonly access: Access<T, C>,
    /** The lane for a loop that meets nothing unknown: see `DIRECT`. */
    readonly directLane: number,
    readonly first: C,
    readonly last: C,
  ) {}

  /** The lane for any loop. */
  get lane(): number {
    return this.directLane < DIRECT ? this.directLane : this.directLane - DIRECT;
  }

  /** The array or typed array that the cursors index, if there is one. */
  get array(): Cells<T> | undefined {
    return this.directLane < DIRECT ? undefined : (this.container as Cells<T>);
  }

  get multiPass(): boolean {
    return (this.origin as { multiPass?: unknown }).multiPass === true;
  }

  isIndexed(): this is Span<T, I, number> {
    return typeof this.first === 'number';
  }

  /** Takes a walk without random access, so the range must be multi-pass. */
  size(): number {
    return this.access.count(this.first, this.last);
  }

  /** A part of this range, for a loop. Its results are wrapped by the whole. */
  part(first: C, last: C): Span<T, unknown, C> {
    return new Span(this.origin, this.container, this.access, this.directLane, first, last);
  }

  /** The iterator at a cursor, of the type that the caller gave. */
  wrap(cursor: C): I {
    return (
      typeof cursor === 'number'
        ? (this.origin as RandomAccessIterator).advance(cursor - (this.first as number))
        : (this.access as WalkAccess<T, C>).iteratorAt(cursor)
    ) as I;
  }
}
