import type { Comparator, Predicate } from '../functional/callbacks.js';
import type { Binary } from '../functional/operations.js';
import {
  requireCount,
  requireFunction,
  requireInteger,
  requirePositive,
} from '../iterator/checks.js';
import { Consumers } from './consumers.js';
import { when } from './eventually.js';
import type { Answer, Input, Mode, Outcome, Sequences, Yielded } from './mode.js';
import { type Plan, PLAN, type Stage, through } from './plan.js';
import { requireSignal } from './signal.js';
import { enumerate, filter, map, scan, tap, unique } from './stages/each.js';
import { chunk, chunkBy, cycle, reverse, window } from './stages/grouping.js';
import { concat, flatten, mergeSorted, takeTurns, zip } from './stages/joining.js';
import { fork, memo, type Side } from './stages/sharing.js';
import { abortable, dropWhile, slice, splice, takeWhile } from './stages/slicing.js';

/** The sequence of a mode. */
export type SeqOf<M extends Mode, T> = Sequences<T>[M];

/**
 * The methods that `Seq` and `AsyncSeq` share. An adaptor gives a new sequence, and pulls nothing.
 */
export abstract class Pipeline<T, M extends Mode> extends Consumers<T, M> {
  /** @internal */
  protected abstract from<U>(plan: Plan<U>): SeqOf<M, U>;
  /** @internal */
  protected abstract planOf<U>(name: string, source: unknown): Plan<U>;

  /** `fn` of each element. */
  map<U>(fn: (value: T) => Answer<M, U>): SeqOf<M, U> {
    return this.pipe(map(requireFunction('map', 'fn', fn)));
  }

  /** The elements that pass a type guard, with their type narrowed. */
  filter<U extends T>(pred: (value: T) => value is U): SeqOf<M, U>;
  /** The elements that pass `pred`. */
  filter(pred: Predicate<T>): SeqOf<M, T>;
  filter(pred: Predicate<T>): SeqOf<M, T> {
    return this.pipe(filter(this.test('filter', pred), true));
  }

  /** The elements that fail `pred`. */
  exclude(pred: Predicate<T>): SeqOf<M, T> {
    return this.pipe(filter(this.test('exclude', pred), false));
  }

  /** `fn` of each element, wherever that is neither `undefined` nor `null`. */
  filterMap<U>(fn: (value: T) => Answer<M, U>): SeqOf<M, NonNullable<U>> {
    return this.pipe(
      map(requireFunction('filterMap', 'fn', fn)),
      filter((value) => value != null, true),
    );
  }

  /** The elements of `fn` of each element. */
  flatMap<U>(fn: (value: T) => Answer<M, Input<M, U>>): SeqOf<M, U> {
    return this.pipe(
      map(requireFunction('flatMap', 'fn', fn)),
      flatten((inner) => this.planOf('flatMap', inner)),
    );
  }

  /** The elements of each element, one level deep. */
  flatten<U>(this: Input<M, Input<M, U>>): SeqOf<M, U>;
  flatten(): unknown {
    return this.pipe(flatten((inner) => this.planOf('flatten', inner)));
  }

  /** The same elements, with `fn` called on each as it passes. */
  tap(fn: (value: T) => unknown): SeqOf<M, T> {
    return this.pipe(tap(requireFunction('tap', 'fn', fn)));
  }

  /**
   * `[index, element]`, counting from `start`.
   *
   * @param start The index of the first element.
   */
  enumerate(start = 0): SeqOf<M, [number, T]> {
    return this.pipe(enumerate(requireInteger('enumerate', 'start', start)));
  }

  /** The running totals, as `inclusiveScan` gives them: the first is the first element. */
  scan(op: (total: T, value: T) => Answer<M, T>): SeqOf<M, T>;
  /** The running totals from `init`, which is not given itself. */
  scan<A>(op: (total: A, value: T) => Answer<M, A>, init: A): SeqOf<M, A>;
  scan(op: (total: never, value: T) => unknown, ...init: [unknown?]): unknown {
    return this.pipe(scan(requireFunction('scan', 'op', op) as Binary, init));
  }

  /** The first `n` elements. The one after them is never pulled. */
  take(n: number): SeqOf<M, T> {
    return this.pipe(slice(0, limit('take', 'n', n)));
  }

  /** All but the first `n` elements. */
  drop(n: number): SeqOf<M, T> {
    return this.pipe(slice(limit('drop', 'n', n), Infinity));
  }

  /** The elements before the first that fails `pred`. */
  takeWhile(pred: Predicate<T>): SeqOf<M, T> {
    return this.pipe(takeWhile(this.test('takeWhile', pred)));
  }

  /** The elements from the first that fails `pred` on. */
  dropWhile(pred: Predicate<T>): SeqOf<M, T> {
    return this.pipe(dropWhile(this.test('dropWhile', pred)));
  }

  /**
   * The elements at `[start, end)`. Neither may be negative.
   *
   * @param start The index of the first element that is kept.
   * @param end The index after the last that is kept.
   */
  slice(start = 0, end = Infinity): SeqOf<M, T> {
    return this.pipe(slice(limit('slice', 'start', start), limit('slice', 'end', end)));
  }

  /**
   * The elements with `items` in place of `deleteCount` of them from `start` on.
   *
   * @param start The index of the first element that is left out.
   * @param deleteCount How many are left out.
   * @param items What comes in their place.
   */
  splice(start: number, deleteCount = Infinity, ...items: T[]): SeqOf<M, T> {
    return this.pipe(
      splice(limit('splice', 'start', start), limit('splice', 'deleteCount', deleteCount), items),
    );
  }

  /** Arrays of `size` elements. The last may be shorter. */
  chunk(size: number): SeqOf<M, T[]> {
    return this.pipe(chunk(requirePositive('chunk', 'size', size)));
  }

  /** Each stretch of `size` neighbours, as a new array. */
  window(size: number): SeqOf<M, T[]> {
    return this.pipe(window(requirePositive('window', 'size', size)));
  }

  /** Each run of neighbours that are equal, or have an equal `key`, as an array. */
  chunkBy(key?: (value: T) => unknown): SeqOf<M, T[]> {
    return this.pipe(chunkBy(this.key('chunkBy', key)));
  }

  /** The first of each run of neighbours that are equal, or have an equal `key`. */
  unique(key?: (value: T) => unknown): SeqOf<M, T> {
    return this.pipe(unique(this.key('unique', key)));
  }

  /** The elements again and again. The first round is kept in memory. */
  cycle(): SeqOf<M, T> {
    return this.pipe(cycle());
  }

  /** The elements from last to first. All are read before one is given. */
  reverse(): SeqOf<M, T> {
    return this.pipe(reverse(Infinity));
  }

  /**
   * These elements, and then those of each other input, which is opened only when it is reached.
   */
  concat<S extends Input<M, unknown>[]>(...others: S): SeqOf<M, T | Yielded<S[number]>> {
    return this.from(concat(this.beside('concat', others))) as never;
  }

  /** Tuples with an element of each input, for as long as the shortest lasts. */
  zip<S extends Input<M, unknown>[]>(
    ...others: S
  ): SeqOf<M, [T, ...{ [K in keyof S]: Yielded<S[K]> }]> {
    return this.from(zip(this.beside('zip', others))) as never;
  }

  /**
   * `fn` of each element and its counterpart in `other`, for as long as the shorter lasts.
   *
   * @param fn Combines an element with its counterpart.
   */
  zipWith<U, R>(other: Input<M, U>, fn: (a: T, b: U) => Answer<M, R>): SeqOf<M, R> {
    requireFunction('zipWith', 'fn', fn);
    const pairs = zip<unknown>(this.beside('zipWith', [other]));
    return this.from(
      through(
        pairs,
        map(([a, b]) => fn(a as T, b as U) as R),
      ),
    );
  }

  /** An element of each input in turn, until all have ended. */
  interleave<S extends Input<M, unknown>[]>(...others: S): SeqOf<M, T | Yielded<S[number]>> {
    return this.from(takeTurns(this.beside('interleave', others), true)) as never;
  }

  /** Merges this sorted sequence and another stably, holding one element of each. */
  mergeSorted(other: Input<M, T>, comp: Comparator<T>): SeqOf<M, T>;
  /** Merges any number of inputs that are sorted in the default order. */
  mergeSorted(...others: Input<M, T>[]): SeqOf<M, T>;
  /**
   * Merges any number of inputs that are sorted by the comparator that comes last.
   *
   * @param othersAndComp The further inputs, and then the comparator.
   */
  mergeSorted<U = T>(...othersAndComp: [...Input<M, U>[], Comparator<T | U>]): SeqOf<M, T | U>;
  mergeSorted(...others: unknown[]): unknown {
    const comp = typeof others.at(-1) === 'function' ? (others.pop() as Comparator<T>) : undefined;
    return this.from(mergeSorted(this.beside('mergeSorted', others), comp));
  }

  /**
   * The same elements, each pulled once and remembered for later walks. As one of those may need
   * more, leaving a walk early keeps the source open: `close()` releases it and ends the sequence.
   */
  memo(): SeqOf<M, T> & { close(): Outcome<M, void> } {
    const plan = memo(this[PLAN], this.canWait);
    const close = (): unknown => (this.canWait ? Promise.resolve().then(plan.close) : plan.close());
    return Object.assign(this.from(plan), { close: close as () => Outcome<M, void> });
  }

  /** The first `n` elements and the rest, from one pass. See {@link partition}. */
  splitAt(n: number): [SeqOf<M, T>, SeqOf<M, T>] {
    limit('splitAt', 'n', n);
    const dealt = map(([index, value]: [number, T]): [Side, T] => [index < n ? 0 : 1, value]);
    const [head, rest] = fork(through(through(this[PLAN], enumerate<T>(0)), dealt), this.canWait);
    return [this.from(through(head, slice<T>(0, n))), this.from(rest)];
  }

  /**
   * The elements that pass `pred` and those that fail it, from one pass: what one half passes over
   * waits in memory for the other. A single-use source stays open until it ends or both have left.
   */
  partition<U extends T>(pred: (value: T) => value is U): [SeqOf<M, U>, SeqOf<M, Exclude<T, U>>];
  /** The elements that pass `pred` and those that fail it, where `pred` narrows no type. */
  partition(pred: Predicate<T>): [SeqOf<M, T>, SeqOf<M, T>];
  partition(pred: Predicate<T>): unknown {
    const test = this.test('partition', pred);
    const deal =
      (value: T) =>
      (passes: unknown): [Side, T] => [passes ? 0 : 1, value];
    const dealt = map(
      (value: T) =>
        (this.canWait ? when(test(value), deal(value)) : deal(value)(test(value))) as [Side, T],
    );
    const [passing, failing] = fork(through(this[PLAN], dealt), this.canWait);
    return [this.from(passing), this.from(failing)];
  }

  /**
   * The same elements until `signal` aborts, which closes the source and throws the reason.
   *
   * @param signal With `undefined`, nothing stops the sequence.
   */
  withSignal(signal: AbortSignal | undefined): SeqOf<M, T> {
    return this.from(abortable(this[PLAN], requireSignal('withSignal', signal)));
  }

  /** @internal */
  protected beside(name: string, others: unknown[]): Plan<T>[] {
    return [this[PLAN], ...others.map((other) => this.planOf<T>(name, other))];
  }

  private pipe<R>(stage: Stage<T, unknown>, following?: Stage<unknown, unknown>): R {
    const plan = through(this[PLAN], stage);
    return this.from(following ? through(plan, following) : plan) as R;
  }
}

function limit(name: string, label: string, n: number): number {
  return n === Infinity ? n : requireCount(name, label, n);
}
