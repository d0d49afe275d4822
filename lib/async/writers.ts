import type { Writer } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { Printable } from '../iterator/printable.js';
import { type Eventually, ignore } from '../pipeline/eventually.js';
import { breakFor } from '../pipeline/pace.js';
import { type Abortable, onAbort, requireSignal } from '../pipeline/signal.js';
import { type Channel, STATE } from './channel.js';
import { wouldWait } from './readers.js';

/** The sending side of a `Channel` or a `SharedChannel`. */
export interface Sender<T> {
  /** Waits for room. */
  send(value: T, options?: Abortable): Promise<void>;
  /** Says false where `send` would wait. */
  trySend(value: T): boolean;
  /** Blocks the thread where `send` would wait. */
  sendSync?(value: T): void;
}

/** Calls `report` if a sink has failed, or when it does. Gives the function that stops this. */
export type Watch = (report: (error: unknown) => void) => () => void;

/** An output that may be full. A sync algorithm calls `write`, and an async one the others. */
export class WaitingWriter<T> extends Printable implements Writer<T> {
  constructor(
    private readonly name: string,
    readonly write: (value: T) => void,
    readonly send: (value: T) => Eventually<unknown>,
    readonly watch: Watch,
    /** Waits until all that was sent has been accepted. */
    readonly flush: () => Eventually<unknown> = ignore,
  ) {
    super();
  }

  toString(): string {
    return `${this.name}()`;
  }
}

/**
 * An output that sends to a channel, and never closes it. A sync algorithm blocks on a
 * `SharedChannel`, and on a `Channel` works for as long as nothing has to wait.
 *
 * @param channel A `Channel`, a `SharedChannel` or another {@link Sender}.
 * @param options Its `signal` stops a write that waits, which then fails with the reason.
 * @example
 * const channel = new Channel<number>(2);
 * await fillN(chanWriter(channel), 2, 7);
 * channel.size; // => 2
 */
export function chanWriter<T>(channel: Sender<T>, { signal }: Abortable = {}): Writer<T> {
  if (typeof channel?.trySend !== 'function') {
    throw new TypeError(`chanWriter: channel must be a channel, not ${describe(channel)}`);
  }
  requireSignal('chanWriter', signal);
  const offer = (value: T): boolean => (signal?.throwIfAborted(), channel.trySend(value));
  const write = (value: T): void => {
    if (offer(value)) return;
    if (!channel.sendSync) throw wouldWait('chanWriter: sending');
    channel.sendSync(value);
  };
  const watch: Watch = (report) => {
    if (signal?.aborted) report(signal.reason);
    const stopListening = onAbort(signal, () => report(signal!.reason));
    const stopWatching = (channel as Partial<Channel<T>>)[STATE]?.onClose(report);
    return () => (stopListening(), stopWatching?.());
  };
  return new WaitingWriter(
    'chanWriter',
    write,
    (value) => (!(signal && breakFor(signal)) && offer(value)) || channel.send(value, { signal }),
    watch,
  );
}
