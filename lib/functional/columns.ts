// The order of a table's column: a comparator, a direction, and a place for what is missing.
import { builtInName } from '../iterator/built-in.js';
import { describe } from '../iterator/describe.js';
import type { Comparator } from './callbacks.js';
import { requireComparator, toThreeWay } from './comparator.js';
import { comparatorFor, type Direction, directionOf } from './directions.js';
import type { Binary, ThreeWay } from './operations.js';
import { absence } from './order.js';

/** How the values `V` of a column are ordered. */
export interface ColumnOrder<V> {
  /**
   * The order of the values; without it, the default order. It is never shown a missing value:
   * `null`, `undefined`, `NaN` or an invalid date.
   */
  readonly comp?: Comparator<NonNullable<V>> | undefined;
  /** Whether the values go the other way round. Ties keep their order all the same. */
  readonly descending?: boolean | undefined;
  /** Where missing values go, in either direction. The default is `'last'`. */
  readonly missing?: 'first' | 'last' | undefined;
}

/** A comparator for the values that are present, and how it is used. */
interface PresentOrder {
  readonly comp: Binary;
  readonly direction: Direction;
}

/** Where a comparator records its parts, so that a sort can set missing values aside. */
const PRESENT: unique symbol = Symbol();

export function presentOrderOf(comp: unknown): PresentOrder | undefined {
  return (comp as { [PRESENT]?: PresentOrder } | undefined)?.[PRESENT];
}

function comparatorOf(name: string, order: PresentOrder): ThreeWay<unknown> {
  const compare = toThreeWay(name, order.comp);
  const [values, missing] = order.direction;
  const whole: ThreeWay<unknown> = (a, b) => {
    const missingA = absence(a);
    const missingB = absence(b);
    if (missingA + missingB === 0) return values > 0 ? compare(a, b) : compare(b, a);
    return missingA === missingB ? 0 : missing * (missingA - missingB) < 0 ? -1 : 1;
  };
  return Object.assign(whole, { [PRESENT]: order });
}

/** Checks the columns of a table, and gives each with the comparator of all its values. */
export function withComparators<C>(
  name: string,
  columns: readonly C[],
): [C, Comparator<unknown>][] {
  if (!Array.isArray(columns))
    throw new TypeError(`${name}: columns must be an array, not ${describe(columns)}`);
  return Array.from(columns, (column: C, i) => {
    const refusal = (member: string, wanted: string, value: unknown): TypeError =>
      new TypeError(`${name}: columns[${i}]${member} must be ${wanted}, not ${describe(value)}`);
    if (typeof column !== 'object' || column === null) throw refusal('', 'an object', column);
    const { comp, descending = false, missing = 'last' } = column as ColumnOrder<unknown>;
    if (typeof descending !== 'boolean') throw refusal('.descending', 'a boolean', descending);
    if (missing !== 'first' && missing !== 'last')
      throw refusal('.missing', "'first' or 'last'", missing);
    if (comp !== undefined && typeof comp !== 'function')
      throw refusal('.comp', 'a function', comp);

    const present = presentOrderOf(comp);
    const known = directionOf(comp);
    const [sign] = known ?? present?.direction ?? [1];
    const direction: Direction = [descending ? -sign : sign, missing === 'last' ? 1 : -1];
    if (known) return [column, comparatorFor(direction)];
    const inner = present?.comp ?? (requireComparator(name, comp) as Binary);
    return [column, comparatorOf(name, { comp: inner, direction })];
  });
}

/**
 * Orders strings as people of a language do, by `Intl.Collator`, with missing values last. Strings
 * that collate alike tie. Prefer it to the collator's own `compare`: a sort ranks each distinct string
 * only once, and `null` is not filed under "null".
 *
 * @param locales The language, such as `'de'`, or a list of them. The default is the machine's.
 * @param options Those of `Intl.Collator`. `{ numeric: true }` is natural order.
 * @returns A comparator that answers -1, 0 or 1, so `Array#sort` takes it too.
 * @example
 * ranges.sorted(['Zoo', null, 'Äpfel', 'birne'], collated('de')); // => ['Äpfel', 'birne', 'Zoo', null]
 * ranges.sorted(['v10', 'v9'], collated('en', { numeric: true })); // => ['v9', 'v10']
 */
export function collated(
  locales?: string | Intl.Locale | readonly (string | Intl.Locale)[],
  options?: Intl.CollatorOptions,
): (a: string | null | undefined, b: string | null | undefined) => -1 | 0 | 1 {
  // Given as a comparator itself, it would take a string for the language.
  if (options !== undefined && typeof options !== 'object')
    throw new TypeError(
      `collated: options must be an object, not ${describe(options)}; as a comparator, pass collated()`,
    );
  if (
    typeof locales === 'object' &&
    !Array.isArray(locales) &&
    builtInName(locales) !== 'Intl.Locale'
  )
    throw new TypeError(
      `collated: locales must be a language or a list of them, not ${describe(locales)}; options come second`,
    );
  const { compare } = new Intl.Collator(locales as string, options);
  return comparatorOf('collated', { comp: compare as Binary, direction: [1, 1] });
}
