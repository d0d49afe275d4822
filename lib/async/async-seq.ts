import { requireFunction, requirePositive } from '../iterator/checks.js';
import { INSPECT } from '../iterator/describe.js';
import { END, isSignal, WAIT } from '../iterator/pull.js';
import { ignore } from '../pipeline/eventually.js';
import { planOfAny } from '../pipeline/iterables.js';
import type { Yielded } from '../pipeline/mode.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { awaiting, PLAN, type Plan, type Stage, through } from '../pipeline/plan.js';
import { Queue } from '../pipeline/queue.js';
import { takeTurns } from '../pipeline/stages/joining.js';
import { Channel, STATE } from './channel.js';
import { AsyncWalk } from './walk.js';

declare module '../pipeline/mode.js' {
  interface Sequences<T> {
    async: AsyncSeq<T>;
  }
}

/**
 * A lazy, chainable async iterable with the methods of `Seq`. Its consumers give promises, and any
 * callback but a comparator may be async. `return()` settles even while a `next()` is waiting.
 *
 * @example
 * await asyncSeq([1, 2, 3]).filter(async (n) => n > 1).sum(); // => 5
 */
export class AsyncSeq<T> extends Pipeline<T, 'async'> implements AsyncIterable<T> {
  /** Starts a walk. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.walk(this[PLAN]);
  }

  /**
   * `fn` of each element, in order, with up to `concurrency` calls started and not yet handed on.
   *
   * @param fn Gives the new element, or a promise of it.
   * @param options `concurrency` is how many calls may be under way at once: 1 by default.
   */
  override map<U>(
    fn: (value: T) => U | PromiseLike<U>,
    { concurrency = 1 }: { concurrency?: number } = {},
  ): AsyncSeq<U> {
    if (concurrency === 1) return super.map(fn);
    if (concurrency !== Infinity) requirePositive('map', 'concurrency', concurrency);
    return this.from(through(this[PLAN], mapAhead(requireFunction('map', 'fn', fn), concurrency)));
  }

  /** The elements of all inputs as they arrive, until all have ended. */
  merge<S extends (Iterable<unknown> | AsyncIterable<unknown>)[]>(
    ...others: S
  ): AsyncSeq<T | Yielded<S[number]>> {
    return this.from(takeTurns(this.beside('merge', others), false));
  }

  /**
   * Starts sending the elements to a new channel, and closes that at the end or with the error.
   * Closing the channel yourself closes the source.
   *
   * @param capacity How many elements the channel holds before the source has to wait.
   */
  toChannel(capacity = 0): Channel<T> {
    const channel = new Channel<T>(capacity);
    const walk = this.walk(this[PLAN]);
    channel[STATE].onClose(() => void walk.close().catch(ignore));
    const pump = async (): Promise<void> => {
      for await (const value of walk) if (!channel.trySend(value)) await channel.send(value);
    };
    pump().then(
      () => channel.close(),
      (error) => channel.close(error ?? new Error('toChannel: the source failed')),
    );
    return channel;
  }

  /** @internal */
  [INSPECT](): string {
    return '[AsyncSeq]';
  }
  /** @internal */
  protected get canWait(): boolean {
    return true;
  }
  /** @internal */
  protected from<U>(plan: Plan<U>): AsyncSeq<U> {
    return new AsyncSeq(plan);
  }
  /** @internal */
  protected planOf<U>(name: string, source: unknown): Plan<U> {
    return planOfAny(name, source as AsyncIterable<U>);
  }
  /** @internal */
  protected walk<U>(plan: Plan<U>): AsyncWalk<U> {
    return new AsyncWalk(plan);
  }
  /** @internal */
  protected async run(make: () => Plan<unknown>): Promise<unknown> {
    const walk = new AsyncWalk(make());
    const { value } = await walk.next();
    await walk.close();
    return value;
  }
}

/** Keeps up to `limit` calls going. A failure, of a call or of the source, waits for its turn. */
function mapAhead<T, U>(fn: (value: T) => U | PromiseLike<U>, limit: number): Stage<T, U> {
  return (source, scope) => {
    const calls = new Queue<Promise<U>>();
    const oldest = awaiting(scope, () => calls.shift());
    let unanswered = 0;
    let state: 'open' | 'ended' = 'open';
    const stop = (): void => void (state = 'ended');
    const add = (call: Promise<U>): void => {
      call.catch(stop);
      calls.push(call);
      unanswered++;
    };
    return () => {
      try {
        while (state === 'open' && unanswered < limit) {
          const value = source();
          if (value === END) stop();
          if (isSignal(value)) break;
          add(Promise.resolve(fn(value)));
        }
      } catch (error) {
        stop();
        add(Promise.reject(error));
      }
      if (unanswered === 0) return state === 'open' ? WAIT : END;
      const result = oldest();
      if (result !== WAIT) unanswered--;
      return result;
    };
  };
}

/**
 * A lazy sequence over a channel, a Node or web stream, or any iterable, async or not. Promises in
 * a sync iterable stay promises.
 *
 * @param source What gives the elements. Nothing is pulled until a consumer asks.
 * @example
 * await asyncSeq([1, 2, 3]).map(async (n) => n * n, { concurrency: 2 }).toArray(); // => [1, 4, 9]
 */
export function asyncSeq<T>(source: AsyncIterable<T> | Iterable<T>): AsyncSeq<T> {
  return new AsyncSeq(planOfAny('asyncSeq', source));
}
