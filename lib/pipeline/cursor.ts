import { requireCount } from '../iterator/checks.js';
import { isSignal } from '../iterator/pull.js';
import type { Mode, Outcome } from './mode.js';
import { type Plan, through } from './plan.js';

/** One walk over a sequence, in steps of the caller's choosing. */
export interface Cursor<T, M extends Mode = 'sync'> {
  /** Takes the next element. */
  next(): Outcome<M, IteratorResult<T, undefined>>;
  /** Gives what `next` will, and stays where it is. */
  peek(): Outcome<M, IteratorResult<T, undefined>>;
  /** Passes over `n` elements, which are pulled only when a later one is needed. */
  skip(n?: number): this;
  /** Closes this walk, so that the next element is the first again. The source must allow that. */
  restart(): Outcome<M, void>;
  /** Releases the source. The cursor is then at its end. */
  close(): Outcome<M, void>;
}

/** A walk of either mode. Its results are promises, or they are not. */
export interface AnyWalk {
  next(): unknown;
  close(): unknown;
}

export class PlanCursor<T> {
  private readonly plan: Plan<T>;
  private walk: AnyWalk;
  private peeked: unknown;
  private toSkip = 0;

  constructor(
    plan: Plan<T>,
    private readonly start: (plan: Plan<T>) => AnyWalk,
  ) {
    this.plan = through(plan, (source) => () => {
      for (; ; this.toSkip--) {
        const value = source();
        if (isSignal(value) || this.toSkip === 0) return value;
      }
    });
    this.walk = start(this.plan);
  }

  next(): unknown {
    const result = this.peek();
    this.peeked = undefined;
    return result;
  }

  peek(): unknown {
    return (this.peeked ??= this.walk.next());
  }

  skip(n = 1): this {
    if (requireCount('skip', 'n', n) === 0) return this;
    this.toSkip += this.peeked ? n - 1 : n;
    this.peeked = undefined;
    return this;
  }

  restart(): unknown {
    const closing = this.close();
    this.walk = this.start(this.plan);
    return closing;
  }

  close(): unknown {
    this.peeked = undefined;
    this.toSkip = 0;
    return this.walk.close();
  }
}
