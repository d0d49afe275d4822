// Every view without random access.
import { REVISIT, STEP_BACK, WRITE } from '../../iterator/abilities.js';
import { twoContainers } from '../../iterator/checks.js';
import type { InputIterator } from '../../iterator/concepts.js';
import { EOF } from '../../iterator/eof.js';
import { Position } from '../../iterator/position.js';
import { PIN } from '../pinning.js';
import { LiveView, type View } from './view.js';

/** How a view moves, in terms of cursors of its own. Only what `abilities` allows is called. */
export interface Stepper<T, C> {
  readonly name: string;
  readonly abilities: number;
  first(): C;
  last(): C;
  same(a: C, b: C): boolean;
  read(cursor: C): T;
  write?(cursor: C, value: T): void;
  next(cursor: C): C;
  prev(cursor: C): C;
  /** Pins the iterators in a cursor, and gives the cursor itself where none needs it. */
  pin?(cursor: C): C;
}

/**
 * Lacks the members that its walk cannot serve, as the concepts are told apart by their members.
 */
class WalkIterator<T, C> extends Position {
  constructor(
    private readonly walk: Stepper<T, C>,
    private readonly cursor: C,
  ) {
    super();
  }

  get multiPass(): true | undefined {
    return this.walk.abilities & REVISIT ? true : undefined;
  }
  get index(): number | undefined {
    return typeof this.cursor === 'number' ? this.cursor : undefined;
  }
  get write(): ((value: T) => void) | undefined {
    const { walk, cursor } = this;
    return walk.abilities & WRITE ? (value) => walk.write!(cursor, value) : undefined;
  }
  get prev(): (() => WalkIterator<T, C>) | undefined {
    const { walk, cursor } = this;
    return walk.abilities & STEP_BACK ? () => new WalkIterator(walk, walk.prev(cursor)) : undefined;
  }
  read(): T {
    return this.walk.read(this.cursor);
  }
  next(): WalkIterator<T, C> {
    return new WalkIterator(this.walk, this.walk.next(this.cursor));
  }
  equals(other: unknown): boolean {
    const { walk, cursor } = this;
    if (other === EOF) return walk.same(cursor, walk.last());
    if (other instanceof WalkIterator && other.walk === walk)
      return walk.same(cursor, other.cursor);
    throw twoContainers('equals');
  }
  [PIN](): WalkIterator<T, C> {
    const cursor = this.walk.pin?.(this.cursor) ?? this.cursor;
    return cursor === this.cursor ? this : new WalkIterator(this.walk, cursor);
  }
  toString(): string {
    return `${this.walk.name}(${String(this.cursor)})`;
  }
}

export function walkView<T, C>(walk: Stepper<T, C>): View<InputIterator<T>, unknown> {
  return new LiveView(
    () => new WalkIterator(walk, walk.first()),
    () => (walk.abilities & REVISIT ? new WalkIterator(walk, walk.last()) : EOF),
  );
}
