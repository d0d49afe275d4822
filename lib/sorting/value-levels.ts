// Any value with a default order, as a series of numbers for the kernel: a number or a date is one,
// a string is one for every few units, and a tuple is the series of its elements.
import type { Direction } from '../functional/directions.js';
import { absence } from '../functional/order.js';
import { isDate } from '../iterator/built-in.js';
import { isAnyArray } from '../iterator/typed-array.js';
import { byDefaultOrder } from './compared-levels.js';
import { BLOCK, blockAt, type Fetch, type Held } from './fetch.js';
import { type After, always, type Level } from './level.js';
import type { Table } from './table.js';
import { byUnits } from './text-levels.js';

/** Where a level finds its values. */
export interface ValueSource {
  readonly fetch: Fetch;
  /** Is needed unless `fetch` may be called again. Finite numbers stay out, as it would box them. */
  readonly held?: Held;
}

/** Says that some value is not a finite number. The other bits are the kinds of value. */
const HELD = 1;
const NUMBER = 2;
const DATE = 4;
const BOOLEAN = 8;
const BIGINT = 16;
const STRING = 32;
const TUPLE = 64;
const OTHER = 128;

function kindOfKey(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return NUMBER;
  if (value === undefined || value === null) return 0;
  if (isAnyArray(value)) return TUPLE;
  if (isDate(value)) return DATE;
  return typeof value === 'boolean' ? BOOLEAN : typeof value === 'bigint' ? BIGINT : OTHER;
}

/** Whether only a method of its own can order a value, so that it has no series of numbers. */
export function ordersItself(value: unknown): boolean {
  return kindOfKey(value) === OTHER;
}

/** `NaN` for what is missing, and 0 for a value whose series starts at a level of its own. */
function numberFor(value: unknown, kind: number): number {
  if (value === undefined || value === null) return NaN;
  return kind === DATE ? (value as Date).getTime() : kind < STRING ? Number(value) : 0;
}

/** Writes the first number of each value's series, and gives the kinds of value that it met. */
function writeFirstNumbers(
  { fetch, held }: ValueSource,
  [sign, missingSign]: Direction,
  { keys, tags }: Table,
  first: number,
  last: number,
): number {
  let kinds = 0;
  for (let start = first; start < last; start += BLOCK) {
    const values = blockAt(fetch, tags, start, last);
    for (let i = start; i < start + values.length; i++) {
      const value = values[i - start];
      if (typeof value === 'number' && value - value === 0 && kinds < DATE) {
        keys[i] = sign * value;
        kinds |= NUMBER;
        continue;
      }
      const kind = kindOfKey(value);
      if (kinds < DATE && kind >= DATE) {
        // Numbers beside other values will have to be compared.
        for (let k = first; k < i; k++)
          if (Number.isFinite(keys[k])) held?.keep(tags[k], sign * keys[k]);
      }
      kinds |= kind | HELD;
      held?.keep(tags[i], value);
      const key = numberFor(value, kind);
      keys[i] = key === key ? sign * key : missingSign * Infinity;
    }
  }
  return kinds;
}

/** The level of values in a default order. */
export function byValue(source: ValueSource, direction: Direction, next: Level | undefined): Level {
  const { fetch } = source.held ?? source;
  const [sign, missingSign] = direction;
  return (table, first, last) => {
    const kinds = writeFirstNumbers(source, direction, table, first, last);
    if (kinds === NUMBER) return always(next);
    const kind = kinds & ~HELD;
    const compared = byDefaultOrder(fetch, direction, next);
    if (kind === OTHER || (kind & (kind - 1)) !== 0) return compared(table, first, last, false);
    const missing = byMeasure(fetch, (value) => missingSign * absence(value), always(next));
    const present =
      kind === STRING
        ? byUnits(fetch, sign, 0, next)
        : kind === TUPLE
          ? byElements(fetch, sign, 0, next)
          : next;
    return (key) => {
      if (kind === BIGINT && !Number.isSafeInteger(key)) return compared; // it was rounded
      return key === missingSign * Infinity ? missing : present;
    };
  };
}

/** The level of numbers that are at hand, none of them `NaN`. */
export function byNumbers(numbers: Float64Array, sign: number, next: Level | undefined): Level {
  return ({ keys, tags }, first, last) => {
    for (let i = first; i < last; i++) keys[i] = sign * numbers[tags[i]];
    return always(next);
  };
}

function byMeasure(
  fetch: Fetch,
  numberOf: (value: unknown) => number,
  after: After | undefined,
): Level {
  return ({ keys, tags }, first, last) => {
    for (let start = first; start < last; start += BLOCK) {
      const values = blockAt(fetch, tags, start, last);
      for (let i = 0; i < values.length; i++) keys[start + i] = numberOf(values[i]);
    }
    return after;
  };
}

/** The level of tuples that agree before `index`. One that ends there comes first. */
function byElements(tuples: Fetch, sign: number, index: number, next: Level | undefined): Level {
  const fetch: Fetch = (tags, first, last) => {
    const values = tuples(tags, first, last);
    for (let i = 0; i < values.length; i++) values[i] = (values[i] as unknown[])[index];
    return values;
  };
  return (table, first, last, stalled) => {
    if (stalled) return byDefaultOrder(tuples, [sign, sign], next)(table, first, last, false);
    const { keys, tags } = table;
    let shortest = Infinity;
    let longest = 0;
    for (let start = first; start < last; start += BLOCK) {
      const values = blockAt(tuples, tags, start, last) as unknown[][];
      for (let i = 0; i < values.length; i++) {
        const { length } = values[i];
        keys[start + i] = length > index ? sign : 0;
        if (length < shortest) shortest = length;
        if (length > longest) longest = length;
      }
    }
    const following = longest > index + 1 ? byElements(tuples, sign, index + 1, next) : next;
    const level = byValue({ fetch }, [sign, sign], following);
    return shortest > index
      ? level(table, first, last, false)
      : (key) => (key === 0 ? next : level);
  };
}
