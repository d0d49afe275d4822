// Plans whose walks share one pass over their source.
import { END, isSignal, type Pull, type Signal } from '../../iterator/pull.js';
import { spentSource } from '../iterables.js';
import { branch, type Plan } from '../plan.js';
import { Queue } from '../queue.js';
import { Scope } from '../scope.js';
import { Walk } from '../walk.js';

/** A pass that outlives the walk that started it. A failure is final, and every reader meets it. */
class SharedPass<T> {
  private readonly readers = new Set<Scope>();
  private readonly scope: Scope;
  private source: Pull<T> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly plan: Plan<T>,
    canWait: boolean,
  ) {
    const wake = (): void => this.readers.forEach((reader) => reader.host.wake!());
    this.scope = new Scope(canWait ? { wake } : {});
  }

  join(reader: Scope): void {
    this.readers.add(reader);
    reader.defer(() => (this.readers.delete(reader), this.failure && this.scope.abandon()));
  }

  pull(): T | Signal {
    if (this.failure) throw this.failure.error;
    try {
      return (this.source ??= this.open())();
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }

  close(): Promise<void> | undefined {
    this.source = () => END;
    this.scope.host.wake?.();
    return this.scope.close();
  }

  private open(): Pull<T> {
    if (this.scope.host.wake) return branch(this.scope, this.plan);
    const walk = new Walk(this.plan); // which can stop a traversal
    this.scope.defer(() => walk.close());
    return () => walk.take();
  }
}

/** Remembers each value, so that later walks take from the source only what is new. */
export function memo<T>(plan: Plan<T>, canWait: boolean): Plan<T> & { close(): unknown } {
  const pass = new SharedPass(plan, canWait);
  const values: T[] = [];
  return {
    repeatable: true,
    close: () => pass.close(),
    open(scope) {
      pass.join(scope);
      let index = 0;
      return () => {
        if (index === values.length) {
          const value = pass.pull();
          if (isSignal(value)) return value;
          values.push(value);
        }
        return values[index++];
      };
    },
  };
}

export type Side = 0 | 1;

/**
 * Deals the values to two plans. What one passes over waits for the other. The source is closed
 * when both have left, or when one has and the other can as well start afresh.
 */
export function fork<T>(plan: Plan<[Side, T]>, canWait: boolean): [Plan<T>, Plan<T>] {
  type Reader = { state: 'expected' | 'reading' | 'gone'; readonly waiting: Queue<T> };
  const newReader = (): Reader => ({ state: 'expected', waiting: new Queue() });
  const newRound = () => ({
    pass: new SharedPass(plan, canWait),
    readers: [newReader(), newReader()],
  });
  let latest = newRound();

  const half = (side: Side): Plan<T> => ({
    repeatable: plan.repeatable,
    open(scope) {
      if (latest.readers[side].state !== 'expected') {
        // A new round would take values that the other half has yet to see.
        if (!plan.repeatable && latest.readers[1 - side].state !== 'gone') throw spentSource();
        latest = newRound();
      }
      const { pass, readers } = latest;
      const [self, other] = [readers[side], readers[1 - side]];
      let ended = false;
      self.state = 'reading';
      pass.join(scope);
      scope.defer(() => {
        self.state = 'gone';
        if (other.state === 'expected' && plan.repeatable && !ended) other.state = 'gone';
        return other.state === 'gone' && pass.close();
      });
      return () => {
        while (self.waiting.size === 0) {
          const dealt = pass.pull();
          ended = dealt === END;
          if (isSignal(dealt)) return dealt;
          const { state, waiting } = readers[dealt[0]];
          if (state !== 'gone') waiting.push(dealt[1]);
        }
        return self.waiting.shift();
      };
    },
  });
  return [half(0), half(1)];
}
