// Sequences that are driven from outside.
import { spentSource } from '../pipeline/iterables.js';
import { awaiting, PLAN } from '../pipeline/plan.js';
import { type Abortable, requireDuration, requireSignal } from '../pipeline/signal.js';
import { AsyncSeq } from './async-seq.js';
import { Channel } from './channel.js';
import { sleepUntil } from './sleep.js';

/**
 * Ticks every `ms` from the start of the walk, without drift, and gives the number of each tick.
 * Ticks that a slow reader misses are dropped, as in Go. A timer runs only while a reader waits.
 *
 * @param ms The time from one tick to the next, in milliseconds.
 * @param options Its `signal` stops the ticks, and the sequence then fails with the reason.
 * @example
 * await ticker(1).take(3).count(); // => 3
 */
export function ticker(ms: number, { signal }: Abortable = {}): AsyncSeq<number> {
  if (requireDuration('ticker', 'ms', ms) === 0)
    throw new RangeError('ticker: ms must be more than 0');
  return new AsyncSeq<number>({
    repeatable: false,
    open(scope) {
      const start = performance.now();
      const stopper = new AbortController();
      let tick = 0;
      scope.defer(() => stopper.abort());
      return awaiting(scope, async () => {
        await sleepUntil(start + (tick + 1) * ms, stopper.signal);
        return (tick = Math.max(tick + 1, Math.floor((performance.now() - start) / ms)));
      });
    },
  }).withSignal(requireSignal('ticker', signal));
}

/** A sequence, and the functions that feed it. */
export interface Pushable<T> {
  /** The values pushed. It can be walked once. */
  readonly seq: AsyncSeq<T>;
  /** Adds a value. Says false, and drops it, after `stop` or once the reader has left. */
  readonly push: (value: T) => boolean;
  /** Ends the sequence after the values so far, with `error` unless that is `undefined` or `null`. */
  readonly stop: (error?: unknown) => void;
}

/**
 * Bridges callback code to a sequence. Values wait without limit: where the producer can be slowed,
 * use a {@link Channel}.
 *
 * @example
 * const clicks = push<string>();
 * clicks.push('a');
 * clicks.stop();
 * await clicks.seq.toArray(); // => ['a']
 */
export function push<T>(): Pushable<T> {
  const channel = new Channel<T>(Infinity);
  let used = false;
  return {
    seq: new AsyncSeq({
      repeatable: false,
      open(scope) {
        if (used) throw spentSource();
        used = true;
        scope.defer(() => channel.close());
        return channel[PLAN].open(scope);
      },
    }),
    push: (value) => !channel.closed && channel.trySend(value),
    stop: (error) => channel.close(error),
  };
}
