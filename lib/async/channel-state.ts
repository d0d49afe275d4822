import { Links } from '../containers/list/links.js';
import { END, isSignal, type Signal, WAIT } from '../iterator/pull.js';
import { paced } from '../pipeline/pace.js';
import { Queue } from '../pipeline/queue.js';
import { onAbort } from '../pipeline/signal.js';

/**
 * What a send on a closed channel fails with. Its `cause` is the error given to `close`, if any.
 *
 * @example
 * const channel = new Channel<number>();
 * channel.close();
 * await channel.send(1).catch((error) => error instanceof ChannelClosedError); // => true
 */
export class ChannelClosedError extends Error {
  override readonly name = 'ChannelClosedError';

  /**
   * @param options `cause` is the error that the channel was closed with. By default there is none.
   */
  constructor(options?: { cause?: unknown }) {
    super('send: the channel is closed', options);
  }
}

/**
 * A send or a receive that could not go ahead. It leaves its line before it is told how it went.
 */
export interface Waiter<T> {
  /** What a sender offers. */
  readonly value?: T;
  /** A receiver gets its value, or `END`. */
  settle(value: T | typeof END): void;
  fail(error: unknown): void;
}

/** First come, first served, and anyone can leave in O(1). */
export class Line<W> {
  private readonly links = new Links<W>(true);

  get first(): W | undefined {
    return this.links.head.next!.value;
  }

  /** Gives the function with which to leave, which does nothing once the waiter has been served. */
  join(waiter: W): () => void {
    const node = this.links.add(this.links.tail.prev!, waiter);
    return () => void (node.prev && this.links.drop(node.prev));
  }

  serve(): W | undefined {
    return this.links.size > 0 ? this.links.drop(this.links.head) : undefined;
  }
}

/** The rules of a channel, with no promise in them. */
export class ChannelState<T> {
  readonly buffer = new Queue<T>();
  readonly senders = new Line<Waiter<T>>();
  readonly receivers = new Line<Waiter<T>>();
  closed = false;
  private error: unknown;
  private watchers: Set<(error: ChannelClosedError) => void> | undefined;

  constructor(readonly capacity: number) {}

  /** Sends if that needs no waiting, and says whether it did. */
  offer(value: T): boolean {
    if (this.closed) throw this.closedError();
    const receiver = this.receivers.serve();
    if (receiver) receiver.settle(value);
    else if (this.buffer.size < this.capacity) this.buffer.push(value);
    else return false;
    return true;
  }

  poll(): T | Signal {
    const sender = this.buffer.size <= this.capacity ? this.senders.serve() : undefined;
    if (sender) {
      this.buffer.push(sender.value as T);
      sender.settle(sender.value as T);
    }
    if (this.buffer.size > 0) return this.buffer.shift();
    if (this.error !== undefined) throw this.error;
    return this.closed ? END : WAIT;
  }

  /** Takes back a value that its receiver never used. The buffer may then be over capacity. */
  giveBack(value: T | Signal): void {
    if (isSignal(value)) return;
    const receiver = this.receivers.serve();
    if (receiver) receiver.settle(value);
    else this.buffer.unshift(value);
  }

  close(error: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.error = error;
    for (let sender; (sender = this.senders.serve());) sender.fail(this.closedError());
    for (let receiver; (receiver = this.receivers.serve());) {
      if (error === undefined) receiver.settle(END);
      else receiver.fail(error);
    }
    for (const watcher of this.watchers ?? []) watcher(this.closedError());
  }

  /** Gives `watcher` what a send fails with, once that is so. Gives the function that stops this. */
  onClose(watcher: (error: ChannelClosedError) => void): () => void {
    if (this.closed) watcher(this.closedError());
    const watchers = (this.watchers ??= new Set()).add(watcher);
    return () => void watchers.delete(watcher);
  }

  private closedError(): ChannelClosedError {
    return new ChannelClosedError(this.error === undefined ? {} : { cause: this.error });
  }
}

/** A line to wait in, with the value to send if it is one of senders. */
export type Wish<T> = readonly [line: Line<Waiter<T>>, value?: T];

/** Waits in several lines at once. Whatever ends the wait, it leaves them all in the same step. */
export function waitInLines<T, R>(
  wishes: Wish<T>[],
  signal: AbortSignal | undefined,
  resultOf: (value: T | typeof END, index: number) => R,
): Promise<R> {
  const outcome = new Promise<R>((resolve, reject) => {
    const leaveAll = (): void => {
      for (const leave of exits) leave();
      stopListening();
    };
    const fail = (error: unknown): void => (leaveAll(), reject(error));
    const exits = wishes.map(([line, value], index) =>
      line.join({ value, fail, settle: (given) => (leaveAll(), resolve(resultOf(given, index))) }),
    );
    const stopListening = onAbort(signal, () => fail(signal!.reason));
  });
  return paced(outcome, signal);
}
