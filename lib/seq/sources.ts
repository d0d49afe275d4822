import { requireCount, requireFunction } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { END, WAIT } from '../iterator/pull.js';
import { isPromise } from '../pipeline/eventually.js';
import { Queue } from '../pipeline/queue.js';
import { generated, Seq, seq } from './seq.js';

/**
 * The arguments.
 *
 * @param values The elements, in order.
 * @example
 * of(1, 2).toArray(); // => [1, 2]
 */
export function of<T>(...values: T[]): Seq<T> {
  return seq(values);
}

/**
 * No elements.
 *
 * @example
 * empty().count(); // => 0
 */
export function empty<T = never>(): Seq<T> {
  return seq([]);
}

/**
 * `value`, `n` times or without end.
 *
 * @param value Any value. An object is shared, not copied.
 * @example
 * repeat('ab', 2).join(''); // => 'abab'
 */
export function repeat<T>(value: T, n = Infinity): Seq<T> {
  if (n !== Infinity) requireCount('repeat', 'n', n);
  return new Seq<T>({ open: () => () => value, repeatable: true }).take(n);
}

/**
 * A new result of `fn` for each element, without end.
 *
 * @param fn Is called with no argument, once for each element that is pulled.
 * @example
 * generate(iotaGenerator(5)).take(2).toArray(); // => [5, 6]
 */
export function generate<T>(fn: () => T): Seq<T> {
  requireFunction('generate', 'fn', fn);
  return new Seq({ open: () => fn, repeatable: false });
}

/**
 * Grows a sequence from a state. `fn` gives `[element, next state]`, or `undefined` to end.
 *
 * @param state The first state.
 * @param fn Is called with the state, once for each element that is pulled.
 * @example
 * unfold(1, (n) => (n < 10 ? [n, n * 2] : undefined)).toArray(); // => [1, 2, 4, 8]
 */
export function unfold<S, T>(
  state: S,
  fn: (state: S) => readonly [T, NoInfer<S>] | null | undefined,
): Seq<T> {
  requireFunction('unfold', 'fn', fn);
  return generated(function* () {
    for (let step = fn(state); step != null; step = fn(step[1])) {
      if (!Array.isArray(step)) {
        throw new TypeError(
          `unfold: fn must return [element, state] or undefined, not ${describe(step)}`,
        );
      }
      yield step[0];
    }
  });
}

/**
 * The entries of a map or of an object's own enumerable properties, as they are at each walk.
 *
 * @param source Anything with `entries()`, such as a `Map`, or else a plain object.
 * @example
 * entries({ a: 1 }).toArray(); // => [['a', 1]]
 */
export function entries<K, V>(source: { entries(): Iterable<[K, V]> }): Seq<[K, V]>;
/** The `[name, value]` pairs of a record, whose values are of one type. */
export function entries<V>(source: Readonly<Record<string, V>>): Seq<[string, V]>;
/** The `[name, value]` pairs of any other object's own enumerable properties. */
export function entries<S extends object>(source: S): Seq<[string, S[keyof S]]>;
export function entries(source: object): Seq<unknown> {
  return viewOf('entries', source);
}

/**
 * The keys of a map or of an object's own enumerable properties, as they are at each walk.
 *
 * @param source Anything with `keys()`, such as a `Map`, or else a plain object.
 * @example
 * keys(new Map([['a', 1]])).toArray(); // => ['a']
 */
export function keys<K>(source: { keys(): Iterable<K> }): Seq<K>;
/** The names of an object's own enumerable properties. */
export function keys(source: object): Seq<string>;
export function keys(source: object): Seq<unknown> {
  return viewOf('keys', source);
}

/**
 * The values of a map or of an object's own enumerable properties, as they are at each walk.
 *
 * @param source Anything with `values()`, such as a `Map`, or else a plain object.
 * @example
 * values({ a: 1, b: 2 }).sum(); // => 3
 */
export function values<V>(source: { values(): Iterable<V> }): Seq<V>;
/** The values of an object's own enumerable properties. */
export function values<S extends object>(source: S): Seq<S[keyof S]>;
export function values(source: object): Seq<unknown> {
  return viewOf('values', source);
}

function viewOf(name: 'keys' | 'values' | 'entries', source: object): Seq<unknown> {
  if (typeof source !== 'object' || source === null) {
    throw new TypeError(`${name}: source must be a map or an object, not ${describe(source)}`);
  }
  const collection = source as Map<unknown, unknown>;
  const isCollection = Symbol.iterator in source;
  if (isCollection && typeof collection[name] !== 'function') {
    throw new TypeError(
      `${name}: ${describe(source)} has no ${name}(); use seq(source) for its elements`,
    );
  }
  return generated<unknown>(() =>
    (isCollection ? collection[name]() : Object[name](source))[Symbol.iterator](),
  );
}

/**
 * The values of a traversal that calls back: `visit(emit)` calls `emit` with each, and stops when
 * that returns false. Consumers and `take` stop it as soon as they can. A traversal cannot pause,
 * so `for…of`, `pull`, `memo`, a split or an async reader first runs it as far as the sequence
 * before them goes, and keeps the results. Of two that are zipped or merged, the second runs to its
 * end.
 *
 * @param visit Runs the traversal, anew for each walk.
 * @example
 * const squares = fromVisitor<number>((emit) => {
 *   for (let n = 1; emit(n * n); n++);
 * });
 * squares.take(3).toArray(); // => [1, 4, 9]
 */
export function fromVisitor<T>(visit: (emit: (value: T) => boolean) => unknown): Seq<T> {
  requireFunction('fromVisitor', 'visit', visit);
  return new Seq({
    repeatable: true,
    open(scope) {
      const emitted = new Queue<T>();
      let state: 'new' | 'running' | 'ended' = 'new';
      const run = (deliver: () => boolean): void => {
        const result = visit((value) => {
          if (state === 'ended') return false;
          emitted.push(value);
          if (!deliver()) state = 'ended';
          return state !== 'ended';
        });
        state = 'ended';
        if (isPromise(result)) {
          throw new TypeError('fromVisitor: visit must not be async; use push() of halfopen/async');
        }
      };
      return () => {
        if (state === 'new') {
          state = 'running';
          if (scope.host.traverse) scope.host.traverse({ scope, run });
          else run(() => true);
        }
        return emitted.size > 0 ? emitted.shift() : state === 'running' ? WAIT : END;
      };
    },
  });
}
