import { abilitiesOf, REVISIT } from '../iterator/abilities.js';
import type { Access } from './access.js';
import type { Cells } from './cells.js';
import { IndexedIterator, type Kind } from './indexed-iterator.js';
import { GENERAL, STRINGS } from './lanes.js';

/** A checked range in the form that loops take: an access and two cursors. */
export class Span<T, I = unknown, C = unknown> {
  constructor(
    /** The public function, for messages. */
    readonly name: string,
    /** The caller's iterator at `first`, if there was one. */
    readonly origin: I | undefined,
    /** Undefined behind an iterator that the engine does not know. */
    readonly container: unknown,
    readonly lane: number,
    readonly first: C,
    readonly last: C,
    /** A range has this or an access. Most loops over an array need no access at all. */
    readonly kind: Kind | undefined,
    private ownAccess?: Access<T, C>,
  ) {}

  get access(): Access<T, C> {
    return (this.ownAccess ??= this.kind!.access(this.container, this.name) as Access<
      T,
      number
    > as Access<T, C>);
  }

  /** The array or typed array that the cursors index, if there is one. */
  get array(): Cells<T> | undefined {
    return this.lane < STRINGS ? (this.container as Cells<T>) : undefined;
  }

  /** The iterator at a cursor, of the type that the caller gave. */
  wrap(cursor: C): I {
    const { container, kind } = this;
    return kind
      ? (new IndexedIterator(container, kind, cursor as number) as I)
      : (this.access.iteratorAt(cursor) as I);
  }

  /** Whether the iterators have one of the abilities to move. */
  canMove(ability: number): boolean {
    return this.kind !== undefined || (abilitiesOf(this.origin) & ability) !== 0;
  }

  isMultiPass(): boolean {
    return this.canMove(REVISIT);
  }

  isIndexed(): this is Span<T, I, number> {
    return typeof this.first === 'number';
  }

  /** Takes a walk without random access, so the range must be multi-pass. */
  size(): number {
    const { first, last } = this;
    return typeof first === 'number' ? (last as number) - first : this.access.count(first, last);
  }

  /** A guess at the size that takes no walk. */
  extent(): number {
    if (typeof this.first === 'number') return this.size();
    return (this.container as { size?: number } | undefined)?.size ?? 0;
  }

  endsAt(cursor: C): boolean {
    return typeof cursor === 'number' ? cursor === this.last : this.access.same(cursor, this.last);
  }

  isEmpty(): boolean {
    return this.endsAt(this.first);
  }

  read(cursor: C): T {
    const { container, kind } = this;
    return kind ? (kind.read(container, cursor as number) as T) : this.access.read(cursor);
  }

  /** The cursor `n` steps after `first`. */
  nthCursor(n: number): C {
    const { first } = this;
    return typeof first === 'number' ? ((first + n) as C) : this.access.skip(first, n);
  }

  /** A part of the range, for a loop. */
  part(first: C, last = this.last): Span<T, unknown, C> {
    const { name, origin, container, lane, kind, ownAccess } = this;
    return new Span(name, origin, container, lane, first, last, kind, ownAccess);
  }

  /** The part after the element at `cursor`. */
  partAfter(cursor: C): Span<T, unknown, C> {
    return this.part(typeof cursor === 'number' ? ((cursor + 1) as C) : this.access.next(cursor));
  }
}

/** A range with random access. */
export type IndexSpan<I = unknown> = Span<unknown, I, number>;

/** All of a container whose kind is known. */
export function wholeOf<T, I>(name: string, container: unknown, kind: Kind): Span<T, I, number> {
  return new Span<T, I, number>(
    name,
    undefined,
    container,
    kind.lane,
    0,
    kind.length(container),
    kind,
  );
}

/** A range that a loop reaches through `access`. */
export function spanThrough<T, I, C>(
  name: string,
  origin: I,
  access: Access<T, C>,
  first: C,
  last: C,
  { container, lane }: { container?: unknown; lane: number } = { lane: GENERAL },
): Span<T, I, C> {
  return new Span(name, origin, container, lane, first, last, undefined, access);
}
