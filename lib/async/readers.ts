/// <reference lib="esnext.disposable" preserve="true" />
import { describe } from '../iterator/describe.js';
import { END, fromResult, WAIT } from '../iterator/pull.js';
import { ignore, isPromise } from '../pipeline/eventually.js';
import { isSpent, planOfAny } from '../pipeline/iterables.js';
import { breakFor, withoutBreaks } from '../pipeline/pace.js';
import { type Abortable, requireSignal } from '../pipeline/signal.js';
import { abortable } from '../pipeline/stages/slicing.js';
import { type SinglePassReader, Tape, TapeReader } from '../sources/reader.js';
import { AsyncWalk } from './walk.js';

/** A {@link SinglePassReader} over a stream or an async iterable. */
export interface AsyncReader<T> extends SinglePassReader<T>, AsyncDisposable {
  /** Releases the source, as leaving a `for await` does. The reader is then at `EOF`. */
  close(): Promise<void>;
}

/** The receiving side of a `Channel` or a `SharedChannel`. */
export interface Receiver<T> {
  /** Waits for a value. */
  receive(options?: Abortable): Promise<IteratorResult<T, undefined>>;
  /** Gives `undefined` where `receive` would wait. */
  tryReceive(): IteratorResult<T, undefined> | undefined;
  /** Blocks the thread where `receive` would wait. */
  receiveSync?(): IteratorResult<T, undefined>;
}

export function wouldWait(what: string): Error {
  return new Error(
    `${what} would have to wait; await the algorithm of the same name in halfopen/async`,
  );
}

type Result<T> = IteratorResult<T, undefined>;

class AsyncTape<T> extends Tape<T> {
  arriving: Promise<void> | undefined;

  constructor(
    /** The next result, as a promise only if it has to be. */
    readonly fetch: () => Result<T> | Promise<Result<T>>,
    take: () => T | typeof END,
    release?: () => unknown,
  ) {
    super(() => {
      if (this.arriving) throw wouldWait('reading');
      return take();
    }, release);
  }

  override ready(): Promise<void> | undefined {
    if (this.current !== WAIT || this.arriving) return this.arriving;
    const result = this.fetch();
    if (isPromise(result)) return this.expect(result as Promise<Result<T>>);
    this.current = result.done ? END : result.value;
    return undefined;
  }

  private expect(result: Promise<Result<T>>): Promise<void> {
    return (this.arriving = result.then(
      (arrived) => {
        this.arriving = undefined;
        if (this.current === WAIT) this.current = fromResult(arrived);
      },
      (error) => {
        this.arriving = undefined;
        throw error;
      },
    ));
  }
}

class WaitingReader<T> extends TapeReader<T, AsyncTape<T>> implements AsyncReader<T> {
  async close(): Promise<void> {
    await this.release();
  }
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
  override at(offset: number): TapeReader<T> {
    return new WaitingReader(this.tape, offset);
  }
}

/**
 * A single-pass iterator that receives from a channel, up to `EOF`. It takes a value only when an
 * algorithm needs one. A sync algorithm blocks on a `SharedChannel`, and on a `Channel` works for
 * as long as nothing has to wait.
 *
 * @param channel A `Channel`, a `SharedChannel` or another {@link Receiver}.
 * @param options Its `signal` stops a read that waits, which then fails with the reason.
 * @example
 * const channel = new Channel<number>();
 * void copyN(iotaReader(1), 100, chanWriter(channel)).then(() => channel.close());
 * await accumulate(chanReader(channel), EOF, 0); // => 5050
 */
export function chanReader<T>(
  channel: Receiver<T>,
  { signal }: Abortable = {},
): SinglePassReader<T> {
  if (typeof channel?.tryReceive !== 'function') {
    throw new TypeError(`chanReader: channel must be a channel, not ${describe(channel)}`);
  }
  requireSignal('chanReader', signal);
  const poll = (): Result<T> | undefined => (signal?.throwIfAborted(), channel.tryReceive());
  const take = (): T | typeof END => {
    const result = poll() ?? channel.receiveSync?.();
    if (result) return fromResult(result);
    throw wouldWait('chanReader: receiving');
  };
  const fetch = (): Result<T> | Promise<Result<T>> =>
    (!(signal && breakFor(signal)) && poll()) || channel.receive({ signal });
  return new WaitingReader(new AsyncTape(fetch, take));
}

/**
 * A single-pass iterator over a Node stream, a web stream or any iterable, up to `EOF`. It takes a
 * value only when an algorithm needs one. Close it if you leave it before its end.
 *
 * @param source What gives the values.
 * @param options Its `signal` stops a read that waits, which then fails with the reason.
 * @example
 * async function* letters() {
 *   yield* 'abc';
 * }
 * await count(reader(letters()), EOF, 'b'); // => 1
 */
export function reader<T>(
  source: AsyncIterable<T> | Iterable<T>,
  { signal }: Abortable = {},
): AsyncReader<T> {
  const walk = new AsyncWalk(
    abortable(
      planOfAny<T>('reader', isSpent(source) ? [] : source),
      requireSignal('reader', signal),
    ),
  );
  /** An answer that a sync algorithm could not wait for. */
  let unclaimed: Promise<Result<T>> | undefined;
  const fetch = (): Result<T> | Promise<Result<T>> => {
    const answer = unclaimed ?? walk.answer();
    unclaimed = undefined;
    return answer === WAIT ? walk.next() : answer;
  };
  const take = (): T | typeof END => {
    const answer = unclaimed ?? withoutBreaks(() => walk.answer());
    if (answer instanceof Promise) (unclaimed = answer).catch(ignore);
    else if (answer !== WAIT) return fromResult(answer);
    throw wouldWait('reader: reading');
  };
  return new WaitingReader(new AsyncTape(fetch, take, () => walk.close()));
}
