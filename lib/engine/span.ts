import type { RandomAccessIterator } from '../iterator/concepts.js';
import type { Access, WalkAccess } from './access.js';
import type { Cells } from './array-access.js';
import { IndexedIterator, movedTo } from './indexed-iterator.js';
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
    const { access, first, last } = this;
    return typeof first === 'number' ? (last as number) - first : access.count(first, last);
  }

  /** A part of this range, for a loop. Its results are wrapped by the whole. */
  part(first: C, last: C): Span<T, unknown, C> {
    return new Span(this.origin, this.container, this.access, this.directLane, first, last);
  }

  /** The iterator at a cursor, of the type that the caller gave. */
  wrap(cursor: C): I {
    const { origin, access, first } = this;
    if (typeof cursor !== 'number') return (access as WalkAccess<T, C>).iteratorAt(cursor) as I;
    if (origin instanceof IndexedIterator) return movedTo(origin, cursor) as I;
    return (origin as RandomAccessIterator).advance(cursor - (first as number)) as I;
  }
}
