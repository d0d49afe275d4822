import type { IndexedReader, IndexedReadWriter } from '../engine/indexed-iterator.js';
import { mirror } from '../engine/mirror.js';
import { LOCATE, locate, type Place } from '../engine/place.js';
import { requireAbilities, REVISIT, STEP, STEP_BACK } from '../iterator/abilities.js';
import { requireInteger, twoContainers } from '../iterator/checks.js';
import type {
  BidiIterator,
  RandomAccessIterator,
  RandomAccessReadWriter,
  Range,
} from '../iterator/concepts.js';
import { Position } from '../iterator/position.js';
import { begin, end, type IteratorOf, type Source } from './begin-end.js';
import { ERASED, PIN, pinned } from './pinning.js';

/**
 * Walks the other way than `I`, and can do all that `I` can. Over an array or a string, its `index`
 * is that of the element it reads; over a sorted map, so are its `key` and `value`.
 */
export type ReverseIterator<I> = Pick<
  I,
  Extract<keyof I, 'read' | 'write' | 'index' | 'key' | 'value'>
> & {
  readonly multiPass: true;
  /** The position after this one's element, in the original direction. */
  base(): I;
  next(): ReverseIterator<I>;
  prev(): ReverseIterator<I>;
  /** @param other Another position in the same range. */
  equals(other: ReverseIterator<I>): boolean;
} & (I extends RandomAccessIterator
    ? {
        advance(n: number): ReverseIterator<I>;
        distance(to: RandomAccessIterator): number;
        less(other: ReverseIterator<I>): boolean;
      }
    : unknown);

type Base<T> = RandomAccessReadWriter<T> & {
  readonly index?: number;
  readonly key?: unknown;
  value?: unknown;
  readonly [ERASED]?: boolean;
};

class Reversed<T> extends Position {
  constructor(protected readonly it: Base<T>) {
    super();
  }

  get multiPass(): true {
    return true;
  }
  get read(): (() => T) | undefined {
    return typeof this.it.read === 'function' ? () => this.it.prev().read() : undefined;
  }
  get write(): ((value: T) => void) | undefined {
    return typeof this.it.write === 'function' ? (value) => this.it.prev().write(value) : undefined;
  }
  get index(): number | undefined {
    return this.it.index === undefined ? undefined : this.it.index - 1;
  }
  get key(): unknown {
    return 'key' in this.it ? (this.it.prev() as Base<T>).key : undefined;
  }
  get value(): unknown {
    return 'value' in this.it ? (this.it.prev() as Base<T>).value : undefined;
  }
  set value(value: unknown) {
    (this.it.prev() as Base<T>).value = value;
  }
  base(): Base<T> {
    return this.it;
  }
  next(): Reversed<T> {
    return reverse(this.it.prev());
  }
  prev(): Reversed<T> {
    return reverse(this.it.next());
  }
  equals(other: unknown): boolean {
    return this.it.equals(baseOf('equals', other));
  }
  toString(): string {
    return `ReverseIterator(before ${String(this.it)})`;
  }
  [LOCATE](name: string): Place<T> | undefined {
    const place = locate<T>(name, this.it);
    return place && mirror(place, reverse);
  }
  [PIN](): Reversed<T> {
    const { it } = this;
    if (!(it instanceof Position) || this instanceof ReversedRandomAccess) return this;
    if (!(it instanceof Reversed)) return new PinnedReversed(it);
    // Turned twice, it moves as its base does.
    return reverse(reverse<T>(pinned(it.base())) as unknown as Base<T>);
  }
}

class PinnedReversed<T> extends Reversed<T> {
  private readonly element: Base<T> = this.it.prev();

  override get read(): () => T {
    return () => this.element.read();
  }
  override next(): Reversed<T> {
    // Without its element, the one before that is now next to the base.
    return reverse(this.element[ERASED] ? this.it : this.element);
  }
}

class ReversedRandomAccess<T> extends Reversed<T> {
  advance(n: number): Reversed<T> {
    return reverse(this.it.advance(0 - requireInteger('advance', 'n', n)));
  }
  distance(to: unknown): number {
    return baseOf('distance', to).distance(this.it);
  }
  less(other: unknown): boolean {
    return this.distance(other) > 0;
  }
  protected override rank(): number | undefined {
    const base = Number(this.it); // `NaN` for a class of the user's that has no number
    return base === base ? 0 - base : undefined;
  }
}

function reverse<T>(it: Base<T>): Reversed<T> {
  const jumps = typeof it.advance === 'function' && typeof it.distance === 'function';
  return jumps ? new ReversedRandomAccess(it) : new Reversed(it);
}

function baseOf(name: string, other: unknown): Base<unknown> {
  if (other instanceof Reversed) return other.base();
  throw twoContainers(name);
}

/** {@link reverseIterator} on behalf of another function, whose parameter `label` is `it`. */
export function reverseFor<I>(name: string, label: string, it: I): ReverseIterator<I> {
  requireAbilities(name, label, it, STEP | REVISIT | STEP_BACK);
  return reverse(it as Base<unknown>) as unknown as ReverseIterator<I>;
}

/**
 * An iterator that walks backwards from `it`, starting at the element before it.
 *
 *     a b c d
 *       ^ ^it, which is also base()
 *       reads b
 *
 * @example
 * reverseIterator(begin('abcd').advance(2)).read(); // => 'b'
 */
export function reverseIterator<I extends BidiIterator>(it: I): ReverseIterator<I> {
  return reverseFor('reverseIterator', 'it', it);
}

/**
 * The position of the last element, walking backwards.
 *
 * @param source An array, a typed array, a string, or a range whose iterators can step back.
 * @example
 * rbegin([1, 2, 3]).next().read(); // => 2
 */
export function rbegin<T>(source: T[]): ReverseIterator<IndexedReadWriter<T>>;
/** The position of the last element of a read-only array, which cannot be written to. */
export function rbegin<T>(source: readonly T[]): ReverseIterator<IndexedReader<T>>;
/** The position of the last element of a string, a typed array or a bidirectional range. */
export function rbegin<S extends Reversible>(source: S): ReverseIterator<IteratorOf<S>>;
export function rbegin(source: Source): unknown {
  return reverseFor('rbegin', 'the end of source', end(source));
}

/**
 * The position before the first element, where a backward walk ends.
 *
 * @param source An array, a typed array, a string, or a range whose iterators can step back.
 * @example
 * makeString(rbegin('abc'), rend('abc')); // => 'cba'
 */
export function rend<T>(source: T[]): ReverseIterator<IndexedReadWriter<T>>;
/** Where a backward walk over a read-only array ends. */
export function rend<T>(source: readonly T[]): ReverseIterator<IndexedReader<T>>;
/** Where a backward walk over a string, a typed array or a bidirectional range ends. */
export function rend<S extends Reversible>(source: S): ReverseIterator<IteratorOf<S>>;
export function rend(source: Source): unknown {
  return reverseFor('rend', 'the start of source', begin(source));
}

/** A {@link Source} whose iterators step backwards. */
export type Reversible = Exclude<Source, Range<unknown, unknown>> | Range<BidiIterator>;
