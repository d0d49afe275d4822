import {
  IndexedIterator,
  type IndexedReader,
  type IndexedReadWriter,
} from '../engine/indexed-iterator.js';
import { kindOf } from '../engine/kinds.js';
import type { Range } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import type { TypedArray } from '../iterator/typed-array.js';

/** Anything that {@link begin} takes. */
export type Source = readonly unknown[] | TypedArray<unknown> | string | Range<unknown, unknown>;

/** The type of `begin(source)`. */
export type IteratorOf<S> =
  S extends Range<infer I, unknown>
    ? I
    : S extends string
      ? IndexedReader<string>
      : S extends (infer T)[] | TypedArray<infer T>
        ? IndexedReadWriter<T>
        : S extends readonly (infer T)[]
          ? IndexedReader<T>
          : never;

/** The type of `end(source)`: that of `begin(source)`, unless the source ends at `EOF`. */
export type EndOf<S> = S extends Range<unknown, infer E> ? E : IteratorOf<S>;

/**
 * The position of the first element of an array, a typed array, a string (of UTF-16 units, as in
 * `text[i]`) or a range. Nothing is copied: writing through the iterator changes the source.
 *
 * @param source An array, a typed array, a string, or anything with `begin()` and `end()`.
 * @example
 * begin([7, 8, 9]).next().read(); // => 8
 */
export function begin<T>(source: T[]): IndexedReadWriter<T>;
/** The first position of a read-only array, which cannot be written to. */
export function begin<T>(source: readonly T[]): IndexedReader<T>;
/** What the range's own `begin()` gives. */
export function begin<I>(source: Range<I, unknown>): I;
/** The first position of a string, a typed array, or a source that may be of several kinds. */
export function begin<S extends Source>(source: S): IteratorOf<S>;
export function begin(source: Source): unknown {
  const kind = kindOf(source);
  return kind ? new IndexedIterator(source, kind, 0) : requireRange('begin', source).begin();
}

/**
 * The position after the last element. It does not follow an array that grows or shrinks later.
 *
 * @param source An array, a typed array, a string, or anything with `begin()` and `end()`.
 * @example
 * end([7, 8, 9]).index; // => 3
 */
export function end<T>(source: T[]): IndexedReadWriter<T>;
/** The end of a read-only array. */
export function end<T>(source: readonly T[]): IndexedReader<T>;
/** What the range's own `end()` gives, which may be `EOF`. */
export function end<E>(source: Range<unknown, E>): E;
/** The end of a string, a typed array, or a source that may be of several kinds. */
export function end<S extends Source>(source: S): EndOf<S>;
export function end(source: Source): unknown {
  const kind = kindOf(source);
  return kind
    ? new IndexedIterator(source, kind, kind.length(source))
    : requireRange('end', source).end();
}

export function isRange(value: unknown): value is Range<unknown, unknown> {
  const range = value as Partial<Range<unknown>> | undefined;
  return typeof range?.begin === 'function' && typeof range.end === 'function';
}

function requireRange(name: string, source: unknown): Range<unknown, unknown> {
  if (isRange(source)) return source;
  throw new TypeError(
    `${name}: source must be an array, a string or a range, not ${describe(source)}; ` +
      'use reader(x) for an iterable, or indexed(x) for an array-like',
  );
}
