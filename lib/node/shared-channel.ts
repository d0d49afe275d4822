import { types } from 'node:util';
import { ChannelClosedError } from '../async/channel-state.js';
import { AsyncWalk } from '../async/walk.js';
import { requirePositive } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { Printable } from '../iterator/printable.js';
import { fromResult, WAIT } from '../iterator/pull.js';
import { paced } from '../pipeline/pace.js';
import { awaiting, PLAN, type Plan } from '../pipeline/plan.js';
import { type Abortable, requireDuration, requireSignal } from '../pipeline/signal.js';
import { pack, packBriefly, unpack } from './message.js';
import { SharedRing } from './shared-ring.js';
import { type Attempt, type End, Turns } from './shared-turns.js';

/** How long a wait may take. */
export interface TimeoutOptions {
  /**
   * Then it fails with a `ChannelTimeoutError`. A channel's default is 30,000; may be
   * `Infinity`.
   */
  readonly timeoutMs?: number;
}

/** The options of a {@link SharedChannel}. */
export interface SharedChannelOptions extends TimeoutOptions {
  /** The room for each value once it is serialised: 64 KiB by default, and at least 256. */
  readonly maxMessageBytes?: number;
}

/** A {@link SharedChannel} in a form that can go into `workerData` or `postMessage`. */
export interface SharedChannelHandle {
  /** The queue itself. */
  readonly memory: SharedArrayBuffer;
  /** The channel's default. */
  readonly timeoutMs: number;
}

/**
 * A bounded channel between threads, for any number of senders and receivers. Values are copied as
 * by `v8.serialize`. It can really block, so the sync algorithms run on its `chanReader` and
 * `chanWriter`.
 *
 * @example
 * const channel = new SharedChannel<number>(4);
 * const inWorker = SharedChannel.from<number>(channel.handle);
 * copy(counting(1), counting(4), chanWriter(inWorker));
 * inWorker.close();
 * accumulate(chanReader(channel), EOF, 0); // => 6
 */
export class SharedChannel<T> extends Printable implements AsyncIterable<T> {
  private ring: SharedRing;
  private timeoutMs: number;
  private turns: Turns;

  /**
   * @param capacity How many values can be sent before a send has to wait: at least 1.
   * @param options The room for a value, 64 KiB by default, and how long a wait may take, 30 s by
   * default.
   */
  constructor(
    capacity: number,
    { maxMessageBytes = 64 * 1024, timeoutMs = 30_000 }: SharedChannelOptions = {},
  ) {
    super();
    const name = 'SharedChannel';
    requirePositive(name, 'capacity', capacity);
    if (
      requirePositive(name, 'maxMessageBytes', maxMessageBytes) < 256 ||
      capacity * maxMessageBytes >= 2 ** 31
    ) {
      throw new RangeError(
        `${name}: maxMessageBytes must be at least 256, and times capacity under 2 GiB`,
      );
    }
    this.timeoutMs = requireDuration(name, 'timeoutMs', timeoutMs);
    this.ring = new SharedRing(SharedRing.allocate(capacity, maxMessageBytes));
    this.turns = new Turns(this.ring);
  }

  /**
   * The channel of a `handle`, in any thread.
   *
   * @param handle The `handle` of a channel, as it arrived from another thread.
   * @param options `timeoutMs` is how long a wait may take in this thread. By default, as the
   * channel was made.
   */
  static from<T>(
    handle: SharedChannelHandle,
    { timeoutMs = handle?.timeoutMs }: TimeoutOptions = {},
  ): SharedChannel<T> {
    if (!types.isSharedArrayBuffer(handle?.memory)) {
      throw new TypeError(
        `SharedChannel.from: handle must be a channel's handle, not ${describe(handle)}`,
      );
    }
    const channel = new SharedChannel<T>(1, { maxMessageBytes: 256, timeoutMs });
    channel.ring = new SharedRing(handle.memory);
    channel.turns = new Turns(channel.ring);
    return channel;
  }

  /** What to pass to another thread, for {@link SharedChannel.from}. */
  get handle(): SharedChannelHandle {
    return { memory: this.ring.memory, timeoutMs: this.timeoutMs };
  }

  /** How many values the buffer takes. */
  get capacity(): number {
    return this.ring.capacity;
  }

  /** How many values are in the buffer. */
  get size(): number {
    return this.ring.size;
  }

  /** Whether `close` has been called in any thread. There may still be values to receive. */
  get closed(): boolean {
    return this.ring.closed;
  }

  /**
   * Waits for room. A value that cannot be cloned or is too large is refused, and nothing is sent.
   *
   * @param options A `signal` to stop the wait, and a `timeoutMs`, which by default is the
   * channel's.
   */
  async send(value: T, options: Abortable & TimeoutOptions = {}): Promise<void> {
    await this.wait('senders', this.offer(value), options);
  }

  /**
   * As {@link send}, blocking the thread.
   *
   * @param options `timeoutMs` is how long to wait. By default it is the channel's.
   */
  sendSync(value: T, { timeoutMs = this.timeoutMs }: TimeoutOptions = {}): void {
    this.turns.block('senders', this.offer(value), timeoutMs);
  }

  /** Sends if that needs no waiting, and says whether it did. Throws if the channel is closed. */
  trySend(value: T): boolean {
    return Boolean(this.turns.try('senders', this.offer(value)));
  }

  /**
   * Waits for a value. Once closed and empty, it is `done`, or rejects with the error of `close`.
   *
   * @param options A `signal` to stop the wait, and a `timeoutMs`, which by default is the
   * channel's.
   */
  async receive(options: Abortable & TimeoutOptions = {}): Promise<IteratorResult<T, undefined>> {
    return this.wait('receivers', this.poll, options);
  }

  /**
   * As {@link receive}, blocking the thread.
   *
   * @param options `timeoutMs` is how long to wait. By default it is the channel's.
   */
  receiveSync({ timeoutMs = this.timeoutMs }: TimeoutOptions = {}): IteratorResult<T, undefined> {
    return this.turns.block('receivers', this.poll, timeoutMs);
  }

  /** Receives if that needs no waiting, and otherwise gives `undefined`. */
  tryReceive(): IteratorResult<T, undefined> | undefined {
    return this.turns.try('receivers', this.poll);
  }

  /**
   * Refuses further sends, waiting ones too. Receivers get the buffered values and then the end, or
   * `error` unless that is `undefined` or `null`; one that cannot be sent whole arrives as its name
   * and the start of its text. A second call does nothing.
   */
  close(error?: unknown): void {
    let farewell: Uint8Array;
    try {
      farewell = this.encode(error ?? undefined);
    } catch {
      farewell = packBriefly(error);
    }
    this.turns.serve(); // another thread may have made room for a send that waits
    this.ring.close(farewell);
    this.turns.serve();
  }

  /** Receives until the channel is closed. Leaving early does not close it. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new AsyncWalk(this[PLAN]);
  }

  /** The size and the capacity, in a few words. */
  toString(): string {
    return `SharedChannel(${this.size} of ${this.capacity}${this.closed ? ', closed' : ''})`;
  }

  /**
   * Takes a value only inside a pull, so a walk that closes while it waits has taken nothing.
   *
   * @internal
   */
  get [PLAN](): Plan<T> {
    return {
      repeatable: false,
      open: (scope) => {
        const stopper = new AbortController();
        const { ring, turns, timeoutMs } = this;
        scope.defer(() => turns.redeem(() => stopper.abort()));
        const turn = awaiting(scope, () =>
          turns.wait(
            'receivers',
            () => ring.readable && turns.reserve(),
            timeoutMs,
            stopper.signal,
          ),
        );
        return () => {
          while (turn() !== WAIT) {
            const result = turns.redeem(this.poll);
            if (result) return fromResult(result);
          }
          return WAIT;
        };
      },
    };
  }

  private encode(value: unknown): Uint8Array {
    let message: Uint8Array;
    try {
      message = pack(value);
    } catch (cause) {
      throw new TypeError(`send: ${describe(value)} cannot be cloned; send plain data`, { cause });
    }
    if (message.length <= this.ring.slotBytes) return message;
    throw new RangeError(
      `send: the value takes ${message.length} bytes of ${this.ring.slotBytes}; raise maxMessageBytes`,
    );
  }

  /** Serialises the value now, and gives the function that tries to send it. */
  private offer(value: T): () => boolean {
    const message = this.encode(value);
    return () => {
      const outcome = this.ring.put(message);
      if (outcome !== 'closed') return outcome === 'sent';
      const cause = unpack(this.ring.farewell);
      throw new ChannelClosedError(cause === undefined ? {} : { cause });
    };
  }

  private readonly poll = (): IteratorResult<T, undefined> | undefined => {
    const message = this.ring.take();
    if (message === 'empty') return undefined;
    if (message !== 'closed') return { value: unpack(message) as T, done: false };
    const error = unpack(this.ring.farewell);
    if (error !== undefined) throw error;
    return { value: undefined, done: true };
  };

  private wait<R>(
    end: End,
    attempt: Attempt<R>,
    { signal, timeoutMs = this.timeoutMs }: Abortable & TimeoutOptions,
  ): Promise<R> {
    requireSignal('SharedChannel', signal);
    return paced(Promise.resolve(this.turns.wait(end, attempt, timeoutMs, signal)), signal);
  }
}
