// The calls of one thread that wait on a shared ring. Each end serves them in the order they came.
import { clearImmediate, setImmediate } from 'node:timers';
import { Line } from '../async/channel-state.js';
import { alarm } from '../async/sleep.js';
import { ignore } from '../pipeline/eventually.js';
import { onAbort, requireDuration } from '../pipeline/signal.js';
import { PATIENCE_MS, type SharedRing } from './shared-ring.js';

/**
 * A wait for the other side took longer than `timeoutMs`. Nothing was sent or received.
 *
 * @example
 * new SharedChannel(1).receiveSync({ timeoutMs: 1 }); // throws ChannelTimeoutError
 */
export class ChannelTimeoutError extends Error {
  override readonly name = 'ChannelTimeoutError';

  /** @param timeoutMs How long the wait took, in milliseconds. */
  constructor(timeoutMs: number) {
    super(
      `SharedChannel: nothing happened for ${timeoutMs} ms; the other thread may have died, or needs a longer timeoutMs`,
    );
  }
}

/** Carries out a call and gives its result, or gives something falsy where it has to wait. */
export type Attempt<R> = () => R | undefined;

export type End = 'senders' | 'receivers';

const deadlineOf = (timeoutMs: number): number =>
  performance.now() + requireDuration('SharedChannel', 'timeoutMs', timeoutMs);

export class Turns {
  /** A waiting call, when asked, says whether it is over. It has then left its line. */
  private readonly lines = {
    senders: new Line<() => boolean>(),
    receivers: new Line<() => boolean>(),
  };
  /** Set while a place is reserved. */
  private hold: NodeJS.Immediate | undefined;
  /** Keeps the thread alive, and finds a change whose maker was terminated before announcing it. */
  private heartbeat: ReturnType<typeof setInterval> | undefined;
  private watching = false;

  constructor(private readonly ring: SharedRing) {}

  /** Makes one attempt, unless an earlier call still waits. */
  try<R>(end: End, attempt: Attempt<R>): R | undefined {
    this.serve();
    const isBehind = this.lines[end].first || (this.hold && end === 'receivers');
    return isBehind ? undefined : this.attempt(attempt);
  }

  block<R>(end: End, attempt: Attempt<R>, timeoutMs: number): R {
    for (const deadline = deadlineOf(timeoutMs); ;) {
      const { version } = this.ring;
      const result = this.try(end, attempt);
      if (result) return result;
      if (this.hold) {
        this.redeem(ignore); // its holder cannot come while the thread is blocked
        continue;
      }
      const left = deadline - performance.now();
      if (left <= 0) throw new ChannelTimeoutError(timeoutMs);
      this.ring.block(version, Math.min(left, PATIENCE_MS));
    }
  }

  /** Gives a promise only if the call has to wait. */
  wait<R>(end: End, attempt: Attempt<R>, timeoutMs: number, signal?: AbortSignal): R | Promise<R> {
    const deadline = deadlineOf(timeoutMs);
    signal?.throwIfAborted();
    return (
      this.try(end, attempt) ||
      new Promise<R>((resolve, reject) => {
        const leave = (): void => exits.forEach((exit) => exit());
        const giveUp = (error: unknown): void => (leave(), reject(error), this.serve());
        const ask = (): boolean => {
          try {
            // One signal may end several calls, and the first to hear of it serves the others.
            signal?.throwIfAborted();
            const result = attempt();
            if (!result) return false;
            resolve(result);
          } catch (error) {
            reject(error);
          }
          leave();
          return true;
        };
        const exits = [
          this.lines[end].join(ask),
          onAbort(signal, () => giveUp(signal!.reason)),
          deadline === Infinity
            ? ignore
            : alarm(deadline, () => (this.serve(), giveUp(new ChannelTimeoutError(timeoutMs)))),
        ];
        this.serve();
      })
    );
  }

  /**
   * Keeps later receivers waiting for one that will take its value in a moment. If it has not come
   * when the event loop turns, it has lost its place.
   */
  reserve(): true {
    this.hold = setImmediate(() => this.redeem(ignore));
    return true;
  }

  /** Makes the attempt for which a place was reserved. */
  redeem<R>(attempt: Attempt<R>): R | undefined {
    clearImmediate(this.hold);
    this.hold = undefined;
    return this.attempt(attempt);
  }

  /** Carries out every waiting call that can go ahead, and watches the ring for the rest. */
  serve(): void {
    const { senders, receivers } = this.lines;
    const { version } = this.ring;
    while (senders.first?.() || (!this.hold && receivers.first?.()));
    if (senders.first || receivers.first) return this.watch(version);
    if (!this.heartbeat) return;
    clearInterval(this.heartbeat);
    this.heartbeat = undefined;
    if (this.watching) this.ring.wake(); // the only way to end a `waitAsync`
  }

  private attempt<R>(attempt: Attempt<R>): R | undefined {
    try {
      return attempt();
    } finally {
      this.serve(); // the other end may now go ahead
    }
  }

  private watch(version: number): void {
    this.heartbeat ??= setInterval(() => this.serve(), PATIENCE_MS);
    if (this.watching) return;
    this.watching = true;
    void this.ring.change(version).then(() => ((this.watching = false), this.serve()));
  }
}
