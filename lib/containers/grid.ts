import type { Widened } from '../functional/arithmetic.js';
import { requireCount } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { isTypedArrayKind, type Primitive, requireUnshared, type TypedArrayKind } from './init.js';
import { requireLength } from '../iterator/limits.js';

/** Arrays of `T`, nested as deep as the list of sizes `S` is long. */
export type Grid<T, S extends readonly number[]> = S extends readonly [
  number,
  ...infer Rest extends readonly number[],
]
  ? Grid<T, Rest>[]
  : T;

const MAX_BYTES = 2 ** 31;
/** V8 makes a longer array as a hash table, which takes a minute to fill. */
const LONGEST_AT_ONCE = 2 ** 24;

/**
 * Nested arrays that share no row: `vector<vector<T>>(rows, vector<T>(columns, init))` in C++.
 * Where `init` is `() => []`, the cells are arrays of numbers, unless a type says otherwise:
 * `grid<Edge>([n], () => [])`.
 *
 * @param sizes The length of each dimension, the outermost first.
 * @param init A primitive; a function that makes each cell from its indices; or a kind of typed
 * array, which the last dimension then is.
 * @throws RangeError if it would take more than 2 GiB, at 8 bytes for a cell of a plain array, or
 * if one of those would have more than 112 million cells.
 * @example
 * grid([2, 3], 0); // => [[0, 0, 0], [0, 0, 0]]
 * grid([2, 2], (row, column) => [row, column])[1][0]; // => [1, 0]
 * grid([2, 3], Int32Array)[1]; // => Int32Array.of(0, 0, 0)
 */
export function grid<E = number>(sizes: readonly [number], init: (index: number) => never[]): E[][];
/** Two dimensions of cells that each start as an empty array. */
export function grid<E = number>(
  sizes: readonly [number, number],
  init: (row: number, column: number) => never[],
): E[][][];
/** Nested arrays whose last dimension is a typed array, filled with zeros. */
export function grid<const S extends readonly [number, ...number[]], A>(
  sizes: S,
  init: TypedArrayKind<unknown> & { of(...values: never[]): A },
): S extends readonly [number, ...infer Rows extends readonly number[]] ? Grid<A, Rows> : never;
/** Nested arrays in which a function makes each cell from its indices. */
export function grid<const S extends readonly [number, ...number[]], T>(
  sizes: S,
  init: (...indices: { -readonly [K in keyof S]: number }) => T,
): Grid<T, S>;
/** Nested arrays with one primitive in every cell. */
export function grid<const S extends readonly [number, ...number[]], T extends Primitive>(
  sizes: S,
  init: T,
): Grid<T extends boolean ? boolean : Widened<T>, S>;
export function grid(sizes: readonly number[], init: unknown): unknown {
  if (!Array.isArray(sizes) || sizes.length === 0)
    throw new TypeError(
      `grid: sizes must be an array such as [rows, columns], not ${describe(sizes)}`,
    );
  for (const size of sizes) requireCount('grid', 'each size', size);
  requireUnshared('grid', init);
  const Row = isTypedArrayKind(init) ? init : undefined;
  requireRoom(sizes, Row);

  const build = (indices: number[]): unknown => {
    const length = sizes[indices.length];
    if (indices.length + 1 < sizes.length)
      return Array.from({ length }, (_, i) => build([...indices, i]));
    if (Row) return new Row(length);
    if (typeof init === 'function') return Array.from({ length }, (_, i) => init(...indices, i));
    return filled(length, init);
  };
  return build([]);
}

function filled(length: number, value: unknown): unknown[] {
  // Not `new Array`: V8 would remember here that one grid held strings, and box another's numbers.
  if (length <= LONGEST_AT_ONCE) return Reflect.construct(Array, [length]).fill(value);
  const part = filled(LONGEST_AT_ONCE, value);
  const parts = Array.from({ length: Math.floor(length / part.length) }, () => part);
  return filled(length % part.length, value).concat(...parts);
}

function requireRoom(sizes: readonly number[], Row: TypedArrayKind<unknown> | undefined): void {
  let bytes = 0;
  let rows = 1;
  for (const [depth, size] of sizes.entries()) {
    const Typed = depth === sizes.length - 1 ? Row : undefined;
    if (!Typed && rows > 0) requireLength('grid', size);
    // The first term is about what V8 takes for the row itself.
    bytes += rows * (Typed ? 200 + size * Typed.BYTES_PER_ELEMENT : 48 + size * 8);
    rows *= size;
  }
  if (bytes > MAX_BYTES)
    throw new RangeError(`grid: ${sizes.join(' × ')} cells would take more than 2 GiB`);
}
