// A typed array holds one type and a string another, so some calls on them cannot have been meant.
import { matching, type Recipe } from '../functional/recipe.js';
import { requireNumeric } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { isTypedArray, typedArrayName } from '../iterator/typed-array.js';
import { NUMBERS, RARE_TYPED, STRINGS, VALUES } from './lanes.js';
import type { IndexSpan, Span } from './span.js';

/** The type of every element, where the container settles that. */
function elementType({ container }: Span<unknown>): string | undefined {
  if (typeof container === 'string') return 'string';
  if (!isTypedArray(container)) return undefined;
  return typedArrayName(container)!.startsWith('Big') ? 'bigint' : 'number';
}

function neverEqual(name: string, types: (string | undefined)[]): TypeError {
  const mend = types.includes('string')
    ? 'for bytes, write Buffer.from(text) or text.charCodeAt(0)'
    : 'convert one with BigInt or Number';
  return new TypeError(`${name}: a ${types.join(' never equals a ')}; ${mend}`);
}

/** The test for `value`, unless no element could pass it and a slip explains why. */
export function seeking(range: Span<unknown>, value: unknown, proj?: unknown): Recipe {
  const type = typeof value;
  if (proj === undefined && (type === 'string' || type === 'number' || type === 'bigint')) {
    const held =
      range.lane === VALUES || range.lane === NUMBERS ? type : (elementType(range) ?? type);
    if (held !== type) throw neverEqual(range.name, [held, type]);
    if (range.lane === STRINGS && (value as string).length > 1)
      throw new TypeError(
        `${range.name}: a string's elements are single UTF-16 units, so none is ${describe(value)}; see search or codePoints`,
      );
  }
  return seekingAny(range, value, proj);
}

/** As `seeking`, for a look-up that may ask a typed array about a value of any type. */
export function seekingAny(range: Span<unknown>, value: unknown, proj?: unknown): Recipe {
  const { name } = range;
  if (
    typeof value === 'function' &&
    proj === undefined &&
    range.isMultiPass() &&
    !mayHoldFunctions(range)
  )
    throw new TypeError(
      `${name}: value is a function, and no element is; for a predicate, see ${name === 'contains' ? 'anyOf' : `${name}If`}`,
    );
  return matching(name, value, proj);
}

function mayHoldFunctions({ access: a, first, last }: Span<unknown>): boolean {
  if (a.same(first, last)) return true;
  for (; !a.same(first, last); first = a.next(first)) {
    const element = a.read(first);
    if (typeof element === 'function' || element === undefined || element === null) return true;
  }
  return false;
}

/** Refuses the default equality between two ranges whose elements can never be equal. */
export function requireComparable(
  one: Span<unknown>,
  two: Span<unknown>,
  isDefault: boolean,
): void {
  if (
    !isDefault ||
    one.container === two.container ||
    (one.lane === two.lane && one.lane < RARE_TYPED)
  )
    return;
  const types = [elementType(one), elementType(two)];
  if (types[0] && types[1] && types[0] !== types[1] && one.size() > 0 && two.size() > 0)
    throw neverEqual(one.name, types);
}

/** Checks a value that is to be written to `range`. */
export function storable<T>(range: Span<unknown>, value: T): T {
  if (typeof value !== 'number' && isTypedArray(range.container)) requireNumeric(range.name, value);
  return value;
}

/** Checks all that is to be copied to a typed array from text, before any of it is. */
export function requireAllStorable(range: Span<unknown>, target: Span<unknown>): void {
  if ((range.lane !== STRINGS && range.lane !== VALUES) || !isTypedArray(target.container)) return;
  const { first, last } = range as IndexSpan;
  for (let i = first; i < last; i++) storable(target, range.read(i));
}
