import { requireCount } from '../iterator/checks.js';
import { type Eventually, isPromise } from './eventually.js';
import type { Mode, Outcome } from './mode.js';
import type { Plan } from './plan.js';

/** One walk over a sequence, in steps of the caller's choosing. */
export interface Cursor<T, M extends Mode = 'sync'> {
  /** Takes the next element. */
  next(): Outcome<M, IteratorResult<T, undefined>>;
  /** Gives what `next` will, and stays where it is. */
  peek(): Outcome<M, IteratorResult<T, undefined>>;
  /**
   * Passes over `n` elements, which are pulled only when a later one is needed.
   *
   * @param n How many elements: 1 by default.
   */
  skip(n?: number): this;
  /** Closes this walk, so that the next element is the first again. The source must allow that. */
  restart(): Outcome<M, void>;
  /** Releases the source. The cursor is then at its end. */
  close(): Outcome<M, void>;
}

/** A walk of either mode. Its results are promises, or they are not. */
export interface AnyWalk {
  readonly pulling: boolean;
  next(): unknown;
  close(): unknown;
}

export class PlanCursor<T> {
  private walk: AnyWalk;
  private peeked: unknown;
  /** The latest result, behind which the next one queues if it is a promise. */
  private latest: unknown;
  private toSkip = 0;

  constructor(
    private readonly plan: Plan<T>,
    private readonly start: (plan: Plan<T>) => AnyWalk,
  ) {
    this.walk = start(plan);
  }

  next(): unknown {
    if (this.walk.pulling) return this.walk.next(); // which refuses
    const result = this.peek();
    this.peeked = undefined;
    return result;
  }

  peek(): unknown {
    if (this.walk.pulling) return this.walk.next();
    if (this.peeked) return this.peeked;
    const { walk, latest, toSkip } = this;
    const take = (): unknown => nextAfter(walk, toSkip);
    this.toSkip = 0;
    return (this.peeked = this.latest = isPromise(latest) ? latest.then(take, take) : take());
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

function nextAfter(walk: AnyWalk, skip: number): unknown {
  const next = (): Eventually<IteratorResult<unknown>> => walk.next() as IteratorResult<unknown>;
  let result = next();
  for (; !isPromise(result); result = next()) if (result.done || skip-- === 0) return result;
  return (async () => {
    while (!(await result).done && skip-- > 0) result = next();
    return result;
  })();
}
