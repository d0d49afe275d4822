import { plus, type Widened } from '../functional/arithmetic.js';
import type { Predicate } from '../functional/callbacks.js';
import { requireKey } from '../functional/key.js';
import { requireFunction, requireInteger, requireString } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { requireLength } from '../iterator/limits.js';
import { type AnyWalk, type Cursor, PlanCursor } from './cursor.js';
import { guarded } from './guard.js';
import type { Answer, Input, Mode, Outcome } from './mode.js';
import { PLAN, type Plan, type Stage, through } from './plan.js';
import { filter, first, fold, map } from './stages/each.js';
import { reverse } from './stages/grouping.js';
import { slice } from './stages/slicing.js';

/** The methods that walk a sequence and give a result. Each closes the source on its way out. */
export abstract class Consumers<T, M extends Mode> {
  /** @internal */
  readonly [PLAN]: Plan<T>;

  /** @internal */
  constructor(plan: Plan<T>) {
    this[PLAN] = plan;
  }

  /** @internal */
  protected abstract get canWait(): boolean;

  /** @internal */
  protected abstract walk(plan: Plan<T>): AnyWalk;

  /**
   * Pulls one value from the plan that `make` gives, and closes it.
   *
   * @internal
   */
  protected abstract run(make: () => Plan<unknown>): unknown;

  /** Folds from the left: `op(op(init, a), b)`. */
  fold<A>(init: A, op: (total: A, value: T) => Answer<M, A>): Outcome<M, A> {
    return this.consume(() =>
      fold(init, requireFunction('fold', 'op', op) as (total: A, value: T) => A),
    );
  }

  /** The elements in a new array. */
  toArray(): Outcome<M, T[]> {
    return this.consume(() =>
      fold<T, T[]>([], (array, value) => (requireLength('toArray', array.push(value)), array)),
    );
  }

  /** The elements in a new set. */
  toSet(): Outcome<M, Set<T>> {
    return this.consume(() => fold<T, Set<T>>(new Set(), (set, value) => set.add(value)));
  }

  /** The `[key, value]` elements in a new map. Of two with one key, the later wins. */
  toMap<K, V>(this: Input<M, readonly [K, V]>): Outcome<M, Map<K, V>>;
  toMap(): unknown {
    return this.consume(() =>
      fold(new Map<unknown, unknown>(), (entries, entry: T) => {
        if (Array.isArray(entry)) return entries.set(entry[0], entry[1]);
        throw new TypeError(`toMap: each element must be [key, value], not ${describe(entry)}`);
      }),
    );
  }

  /**
   * The elements as text, as `Array#join` gives them.
   *
   * @param separator What goes between two elements.
   */
  join(separator = ','): Outcome<M, string> {
    return this.consume(() => {
      requireString('join', 'separator', separator);
      let count = 0;
      return fold(
        '',
        (text, value: T) => text + (count++ > 0 ? separator : '') + String(value ?? ''),
      );
    });
  }

  /** The elements added up with `plus`, or 0 if there is none. */
  sum<U>(this: Input<M, U>): Outcome<M, Widened<U> | 0>;
  sum(): unknown {
    let count = 0;
    return this.consume(() =>
      fold<T, unknown>(0, (total, value) => (count++ > 0 ? plus(total, value) : value)),
    );
  }

  /** The number of elements, or of those that pass `pred`. */
  count(pred?: Predicate<T>): Outcome<M, number> {
    const tally = fold(0, (count) => count + 1);
    return this.consume(() =>
      pred === undefined ? tally : then(this.passing('count', pred), tally),
    );
  }

  /** Calls `fn` with each element. */
  forEach(fn: (value: T) => unknown): Outcome<M, void> {
    return this.consume(() =>
      then(
        map(requireFunction('forEach', 'fn', fn)),
        fold(undefined, () => undefined),
      ),
    );
  }

  /** The first element that passes a type guard, with its type narrowed, or `undefined`. */
  find<U extends T>(pred: (value: T) => value is U): Outcome<M, U | undefined>;
  /** The first element that passes `pred`, or `undefined`. */
  find(pred: Predicate<T>): Outcome<M, T | undefined>;
  find(pred: Predicate<T>): Outcome<M, T | undefined> {
    return this.consume(() =>
      then(
        this.passing('find', pred),
        first((value) => value, undefined),
      ),
    );
  }

  /** The index of the first element that passes `pred`, or -1. */
  findIndex(pred: Predicate<T>): Outcome<M, number> {
    return this.consume(() => {
      const passes = this.test('findIndex', pred);
      let index = -1;
      return then(
        filter((value: T) => (index++, passes(value)), true),
        first(() => index, -1),
      );
    });
  }

  /** Whether an element passes `pred`. It stops at the first that does. */
  some(pred: Predicate<T>): Outcome<M, boolean> {
    return this.consume(() =>
      then(
        this.passing('some', pred),
        first(() => true, false),
      ),
    );
  }

  /** Whether all elements pass `pred`. It stops at the first that does not. */
  every(pred: Predicate<T>): Outcome<M, boolean> {
    return this.consume(() =>
      then(
        this.passing('every', pred, false),
        first(() => false, true),
      ),
    );
  }

  /**
   * The element at `index`, or `undefined`. A negative one counts from the end, as in `Array#at`.
   *
   * @param index How many elements come before it or, if negative, its place from the end.
   */
  at(index: number): Outcome<M, T | undefined> {
    return this.consume(() => {
      const onward: Stage<T, T> =
        requireInteger('at', 'index', index) < 0
          ? then(reverse(-index), slice(-1 - index, Infinity))
          : slice(index, Infinity);
      return then(
        onward,
        first((value) => value, undefined),
      );
    });
  }

  /** Starts a walk that the caller steps. Close the cursor if you leave it before its end. */
  pull(): Cursor<T, M> {
    return new PlanCursor(this[PLAN], (plan) => this.walk(plan)) as unknown as Cursor<T, M>;
  }

  /** @internal */
  protected test<U>(name: string, fn: Predicate<U>, label = 'pred'): Predicate<U> {
    return this.canWait ? requireFunction(name, label, fn) : guarded(name, label, fn);
  }

  protected key<U>(name: string, key: Predicate<U> | undefined): Predicate<U> | undefined {
    if (key === undefined) return key;
    return requireKey(name, this.test(name, key, 'key'), key);
  }

  private passing<U>(name: string, pred: Predicate<U>, wanted = true): Stage<U, U> {
    return filter(this.test(name, pred), wanted);
  }

  private consume<R>(makeStage: () => Stage<T, unknown>): R {
    return this.run(() => through(this[PLAN], makeStage())) as R;
  }
}

function then<A, B, C>(one: Stage<A, B>, two: Stage<B, C>): Stage<A, C> {
  return (source, scope) => two(one(source, scope), scope);
}
