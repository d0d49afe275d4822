/// <reference lib="esnext.disposable" preserve="true" />
import { requireIterable, twoContainers } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { type Eof, EOF } from '../iterator/eof.js';
import { Position } from '../iterator/position.js';
import { END, fromResult, isSignal, type Signal, WAIT } from '../iterator/pull.js';

/** A position in a source that is read once. Using one that `next()` has left behind throws. */
export interface SinglePassReader<T> {
  /** The element here, which is taken from the source the first time that it is needed. */
  read(): T;
  /** The following position. Its element is not taken yet. */
  next(): this;
  /** Whether `other` is the same position or, if it is `EOF`, whether the source has ended. */
  equals(other: SinglePassReader<T> | Eof): boolean;
}

/** A {@link SinglePassReader} whose source may hold something that has to be released. */
export interface ClosableReader<T> extends SinglePassReader<T>, Disposable {
  /** Releases the source, as leaving a `for…of` does. The reader is then at `EOF`. */
  close(): void;
}

/** What all the positions in one source share. */
export class Tape<T> {
  offset = 0;
  /** The element at `offset`; `WAIT` until it is taken. */
  current: T | Signal = WAIT;

  constructor(
    readonly take: () => T | typeof END,
    readonly release: () => unknown = () => {},
  ) {}

  load(): T | Signal {
    return this.current === WAIT ? (this.current = this.take()) : this.current;
  }

  element(name: string): T {
    const value = this.load();
    if (!isSignal(value)) return value;
    throw new RangeError(
      `${name}: the input ended after ${this.offset} elements; compare with EOF first`,
    );
  }

  step(): void {
    this.element('next');
    this.current = WAIT;
    this.offset++;
  }

  /** A promise, if the element at `offset` has yet to arrive. */
  ready(): Promise<void> | undefined {
    return undefined;
  }
}

export class TapeReader<T, S extends Tape<T> = Tape<T>>
  extends Position
  implements SinglePassReader<T>
{
  constructor(
    protected readonly tape: S,
    private readonly offset = 0,
  ) {
    super();
  }

  read(): T {
    return this.live('read').element('read');
  }
  next(): this {
    this.live('next').step();
    return this.at(this.tape.offset) as this;
  }
  equals(other: unknown): boolean {
    if (other === EOF) return this.live('equals').load() === END;
    if (!(other instanceof TapeReader) || other.tape !== this.tape) throw twoContainers('equals');
    return this.live('equals') === other.live('equals');
  }
  toString(): string {
    const { offset, current } = this.tape;
    if (offset !== this.offset) return `Reader(${this.offset}, left behind)`;
    if (current === END) return 'Reader(EOF)';
    return `Reader(${offset}${isSignal(current) ? '' : `: ${describe(current)}`})`;
  }

  at(offset: number): TapeReader<T> {
    return new TapeReader(this.tape, offset);
  }

  live(name: string): S {
    if (this.offset === this.tape.offset) return this.tape;
    throw new RangeError(
      `${name}: this single-pass position has been left behind; go on from the one that was returned`,
    );
  }

  /** Ends the tape, and releases the source unless that has ended by itself. */
  protected release(): unknown {
    if (this.tape.current === END) return undefined;
    this.tape.current = END;
    return this.tape.release();
  }
}

class IterableReader<T> extends TapeReader<T> implements ClosableReader<T> {
  close(): void {
    this.release();
  }
  [Symbol.dispose](): void {
    this.release();
  }
  override at(offset: number): TapeReader<T> {
    return new IterableReader(this.tape, offset);
  }
}

/**
 * A single-pass iterator over any iterable, up to {@link EOF}. It takes an element only
 * when that must be read, compared with `EOF` or stepped over, so a later call can carry on.
 *
 * @param iterable What to read, such as a generator or a `Set`.
 * @example
 * const digits = [1, 2, 3, 4].values();
 * copyN(reader(digits), 2, stringBuilder()).toString(); // => '12'
 * toArray(reader(digits), EOF); // => [3, 4]
 */
export function reader<T>(iterable: Iterable<T>): ClosableReader<T> {
  const source = requireIterable('reader', 'the source', iterable)[Symbol.iterator]();
  return new IterableReader(
    new Tape(
      () => fromResult(source.next()),
      () => source.return?.(),
    ),
  );
}
