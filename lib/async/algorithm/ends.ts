// The two ends of an async algorithm. They take the engine's checked spans, so any mix of sync and
// async iterators works, and they give a promise only where there is something to wait for.
import type { Span } from '../../engine/span.js';
import { unwrapCounted, unwrapOutput, unwrapOutputUpTo } from '../../engine/unwrap-open.js';
import { unwrap } from '../../engine/unwrap.js';
import { INPUT } from '../../iterator/abilities.js';
import type { OutputIterator, Reader } from '../../iterator/concepts.js';
import { EOF } from '../../iterator/eof.js';
import { END } from '../../iterator/pull.js';
import { type Eventually, when } from '../../pipeline/eventually.js';
import { type Tape, TapeReader } from '../../sources/reader.js';
import { WaitingWriter } from '../writers.js';

/** An input that never has to wait. */
export class Inlet<T, I = unknown> {
  private cursor: unknown;
  private started = false;

  constructor(readonly span: Span<T, I>) {
    this.cursor = span.first;
  }

  /** Must be awaited, if it gives a promise, before `ended` or `read`. */
  ready(): Promise<void> | undefined {
    return undefined;
  }

  /** As `ready`, for a range with no `last`. */
  arrival(): Promise<void> | undefined {
    return undefined;
  }

  ended(): boolean {
    return this.span.access.same(this.cursor, this.span.last);
  }

  hasMore(): Eventually<boolean> {
    return when(this.ready(), () => !this.ended());
  }

  read(): T {
    return this.span.access.read(this.cursor);
  }

  step(): void {
    this.cursor = this.span.access.next(this.cursor);
  }

  position(): I {
    return this.span.wrap(this.cursor);
  }

  /** Gives `use` one element after another of a range with no `last`, and never steps past one. */
  take<R>(use: (value: T) => Eventually<R>): Eventually<R> {
    if (this.started) this.step();
    this.started = true;
    const arriving = this.arrival();
    return arriving ? arriving.then(() => use(this.read())) : use(this.read());
  }
}

/** The input of a reader, which may have to wait. It works on the tape, with no object per step. */
class TapeInlet<T, I> extends Inlet<T, I> {
  private readonly tape: Tape<T>;
  private readonly endsAtEof: boolean;
  private offset: number;

  constructor(
    span: Span<T, I>,
    private readonly reader: TapeReader<T>,
  ) {
    super(span);
    this.tape = reader.live('read');
    this.offset = this.tape.offset;
    this.endsAtEof = span.last === EOF;
  }

  override ready(): Promise<void> | undefined {
    return this.endsAtEof ? this.arrival() : undefined;
  }

  override arrival(): Promise<void> | undefined {
    return this.live().ready();
  }

  override ended(): boolean {
    return this.endsAtEof
      ? this.live().load() === END
      : this.reader.at(this.offset).equals(this.span.last);
  }

  override read(): T {
    return this.live().element('read');
  }

  override step(): void {
    this.live().step();
    this.offset++;
  }

  override position(): I {
    return this.reader.at(this.offset) as I;
  }

  /** Throws if another algorithm has moved the tape on meanwhile. */
  private live(): Tape<T> {
    return this.offset === this.tape.offset ? this.tape : this.reader.at(this.offset).live('read');
  }
}

export function inletOf<T, I>(span: Span<T, I>): Inlet<T, I> {
  return span.first instanceof TapeReader ? new TapeInlet(span, span.first) : new Inlet(span);
}

export class Outlet<T, O = unknown> {
  private cursor: unknown;

  constructor(readonly span: Span<T, O>) {
    this.cursor = span.first;
  }

  /** An output of the user's may give a promise from `write`, which is waited for too. */
  readonly put = (value: T): Eventually<unknown> => {
    const { access, container, origin } = this.span;
    if (origin instanceof WaitingWriter) return origin.send(value);
    if (container !== undefined) return void (this.cursor = access.put(this.cursor, value));
    const written: unknown = (this.cursor as OutputIterator<T>).write(value);
    return when(written, () => void (this.cursor = access.next(this.cursor)));
  };

  /** The position after the last value, once the destination has accepted them all. */
  async finish(): Promise<O> {
    if (this.span.origin instanceof WaitingWriter) await this.span.origin.flush();
    return this.span.wrap(this.cursor);
  }
}

export function inlet<T, I>(
  name: string,
  first: I & Reader<T>,
  last: unknown,
  suffix = '',
): Inlet<T, I> {
  return inletOf(unwrap<T, I>(name, first, last, INPUT, suffix));
}

type Extent = number | Inlet<unknown>;
const sizeOf = (extent: Extent): number | Span<unknown> =>
  typeof extent === 'number' ? extent : extent.span;

/** An input that is given by its start, and must be as long as `extent`. */
export function openInlet<T, I>(
  name: string,
  label: string,
  first: I & Reader<T>,
  extent: Extent,
): Inlet<T, I> {
  return inletOf(unwrapCounted<T, I>(name, label, first, INPUT, sizeOf(extent)));
}

/** A destination for exactly as many elements as `extents` add up to. */
export function outlet<T, O>(name: string, out: O, ...extents: Extent[]): Outlet<T, O> {
  return new Outlet(unwrapOutput<T, O>(name, out as O & OutputIterator<T>, ...extents.map(sizeOf)));
}

/** A destination for an unknown number of elements. */
export function openOutlet<T, O>(name: string, out: O): Outlet<T, O> {
  return new Outlet(unwrapOutputUpTo<T, O>(name, out as O & OutputIterator<T>, Infinity));
}
