import { describe } from '../iterator/describe.js';
import { byKeys, type KeyComparator } from './by.js';
import { type ColumnOrder, withComparators } from './columns.js';
import type { Unary } from './operations.js';

/**
 * A column of rows `T`, for {@link orderBy}. Its `comp` takes values `V`; without that, any will do.
 */
export interface Column<T, V = never> extends ColumnOrder<V> {
  /** The name of a property, or a function of a row. */
  readonly key: NoInfer<keyof T> | ((row: T) => unknown);
}

/** What the column with the key `K` holds, if that is one name. */
type ValueAt<T, K, All = K> = K extends keyof T ? ([All] extends [K] ? T[K] : never) : never;

/**
 * Orders rows by columns that are chosen at run time, as `by(…).thenBy(…)` does by fixed ones. With no
 * column, all rows tie.
 *
 * @param columns The first decides, and each further one breaks the ties that are left.
 * @example
 * const rows = [{ to: 'SFO', delay: 5 }, { to: 'LAS', delay: null }, { to: 'LAS', delay: 40 }];
 * ranges.stableSort(rows, orderBy([{ key: 'to' }, { key: 'delay', descending: true }]));
 * rows.map((row) => row.delay); // => [40, null, 5]
 */
export function orderBy<T, const Keys extends readonly unknown[] = unknown[]>(columns: {
  readonly [I in keyof Keys]: { readonly key: Keys[I] } & Column<T, NoInfer<ValueAt<T, Keys[I]>>>;
}): KeyComparator<T>;
/**
 * The same for a list whose keys are not known when it is compiled.
 *
 * @param columns The first decides, and each further one breaks the ties that are left.
 */
export function orderBy<T>(columns: readonly Column<T>[]): KeyComparator<T>;
export function orderBy<T>(columns: readonly { readonly key: unknown }[]): KeyComparator<T> {
  const keys = withComparators('orderBy', columns).map(([{ key }, comp], i) => ({
    key: readerOf(key, i),
    comp,
  }));
  return byKeys('orderBy', keys.length > 0 ? keys : [{ key: () => 0, comp: undefined }]);
}

function readerOf(key: unknown, index: number): Unary {
  if (typeof key === 'function') return key as Unary;
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol')
    return (row) => (row as Record<PropertyKey, unknown>)[key];
  throw new TypeError(
    `orderBy: columns[${index}].key must be a function or the name of a property, not ${describe(key)}`,
  );
}
