import { INSPECT } from '../iterator/describe.js';
import { planOfIterable } from '../pipeline/iterables.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { PLAN, type Plan } from '../pipeline/plan.js';
import { Walk } from '../pipeline/walk.js';

declare module '../pipeline/mode.js' {
  interface Sequences<T> {
    sync: Seq<T>;
  }
}

/**
 * A lazy, chainable iterable. Nothing is pulled before it is needed, and the source is closed once:
 * at its end, on an early exit or on a throw. It can be walked again if its source can.
 *
 * @example
 * const squares = seq([1, 2, 3]).map((n) => n * n);
 * [squares.sum(), ...squares]; // => [14, 1, 4, 9]
 */
export class Seq<T> extends Pipeline<T, 'sync'> implements Iterable<T> {
  /** Starts a walk. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.walk(this[PLAN]);
  }

  /** @internal */
  [INSPECT](): string {
    return '[Seq]';
  }
  /** @internal */
  protected get canWait(): boolean {
    return false;
  }
  /** @internal */
  protected from<U>(plan: Plan<U>): Seq<U> {
    return new Seq(plan);
  }
  /** @internal */
  protected planOf<U>(name: string, source: unknown): Plan<U> {
    return planOfIterable(name, source as Iterable<U>);
  }
  /** @internal */
  protected walk(plan: Plan<T>): Walk<T> {
    return new Walk(plan);
  }
  /** @internal */
  protected run(make: () => Plan<unknown>): unknown {
    const walk = new Walk(make());
    const result = walk.take();
    walk.close();
    return result;
  }
}

/**
 * A lazy sequence over any iterable.
 *
 * @param source What gives the elements. Nothing is pulled until a consumer asks.
 * @throws TypeError on a second walk over a single-use source, such as a generator.
 * @example
 * seq([1, 2, 3, 4]).filter((n) => n % 2 === 0).map((n) => n * n).toArray(); // => [4, 16]
 */
export function seq<T>(source: Iterable<T>): Seq<T> {
  return new Seq(planOfIterable('seq', source));
}

/** A sequence that runs `generator` anew for each walk. */
export function generated<T>(generator: () => Iterator<T>): Seq<T> {
  return seq({ [Symbol.iterator]: generator });
}
