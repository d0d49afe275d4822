import { describe } from '../iterator/describe.js';
import { refusal } from './checks.js';
import { integerText, realText, stringText, type Style } from './conversions.js';
import { bitsOf, type Placed, placeOf, quoted, remembering } from './format.js';

/**
 * The text that glibc's `sprintf` gives, for the conversions `d i u o x X f F e E g G c s %` with
 * flags, width, precision and `*`. A double is rounded exactly, with ties to even.
 *
 * @param format A C format. A width or a precision may be at most 1,000,000.
 * @param values One for each conversion and each `*`. An integer is a safe one, a bigint or a
 * boolean; `u o x X` read a negative one as 32 bits, or as 64 with `l` or `ll`.
 * @throws SyntaxError for a conversion that is not one of these.
 * @throws TypeError or RangeError, which names the conversion, if the values do not fit the format.
 * @example
 * sprintf('%-5s|%03d|%.2f', 'ab', 7, 0.125); // => 'ab   |007|0.12'
 * sprintf('%llx %g', -1n, 1e-5); // => 'ffffffffffffffff 1e-05'
 */
export function sprintf(format: string, ...values: (string | number | bigint | boolean)[]): string {
  return formatted('sprintf', format, values);
}

/** `sprintf` for the public function `name`. */
export function formatted(name: string, format: string, values: readonly unknown[]): string {
  const { conversions, ending, count } = parsed(name, format);
  if (values.length !== count) {
    const bare = conversions.find(({ index }) => index >= values.length);
    throw new TypeError(
      bare
        ? `${name}: ${placeOf(bare)} has no value`
        : `${name}: ${quoted(format)} has no conversion for value ${count + 1} of ${values.length}`,
    );
  }
  let text = '';
  for (const conversion of conversions)
    text += conversion.before + convert(name, conversion, values);
  return text + ending;
}

interface Conversion extends Placed {
  /** The plain text since the last one. */
  readonly before: string;
  readonly style: Style;
  /** Where its value is among the values, and those of a `*`. */
  readonly index: number;
  readonly widthIndex: number | undefined;
  readonly precisionIndex: number | undefined;
}

/** For a width or a precision. */
const LIMIT = 1_000_000;

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlLqjzt])?(.?)/gsu;

const parsed = /* @__PURE__ */ remembering((name, format) => {
  const conversions: Conversion[] = [];
  let [before, from, count] = ['', 0, 0];
  for (const match of format.matchAll(CONVERSION)) {
    const [text, flags, width, precision, length, letter] = match;
    const placed = { text, format, offset: match.index };
    before += format.slice(from, match.index);
    from = match.index + text.length;
    if (text === '%%') {
      before += '%';
      continue;
    }
    if (!/[diuoxXfFeEgGcs]/.test(letter)) {
      throw new SyntaxError(
        `${name}: ${placeOf(placed)} is none of d i u o x X f F e E g G c s; a percent sign is %%`,
      );
    }
    const size = (label: string, digits: string): number =>
      digits === '*' ? 0 : requireSize(name, label, placed, Number(digits));
    const style: Style = {
      letter: letter.toLowerCase(),
      isUpper: letter < 'a',
      alignsLeft: flags.includes('-'),
      padsWithZeros: flags.includes('0'),
      isAlternative: flags.includes('#'),
      plus: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
      width: size('width', width),
      precision: precision === undefined ? undefined : size('precision', precision),
      bits: bitsOf(length),
    };
    const widthIndex = width === '*' ? count++ : undefined;
    const precisionIndex = precision === '*' ? count++ : undefined;
    conversions.push({ ...placed, before, style, widthIndex, precisionIndex, index: count++ });
    before = '';
  }
  return { conversions, ending: before + format.slice(from), count };
});

function requireSize(name: string, label: string, placed: Placed, size: unknown): number {
  if (Number.isInteger(size) && Math.abs(size as number) <= LIMIT) return size as number;
  throw refusal(name, `the ${label} of ${placeOf(placed)}`, `an integer up to ${LIMIT}`, size);
}

/** A negative width is the flag `-`, and a negative precision is none. */
function styleOf(name: string, conversion: Conversion, values: readonly unknown[]): Style {
  const { widthIndex, precisionIndex } = conversion;
  let { style } = conversion;
  if (widthIndex !== undefined) {
    const width = requireSize(name, 'width', conversion, values[widthIndex]);
    style = { ...style, width: Math.abs(width), alignsLeft: style.alignsLeft || width < 0 };
  }
  if (precisionIndex !== undefined) {
    const precision = requireSize(name, 'precision', conversion, values[precisionIndex]);
    style = { ...style, precision: precision < 0 ? undefined : precision };
  }
  return style;
}

function convert(name: string, conversion: Conversion, values: readonly unknown[]): string {
  const style = styleOf(name, conversion, values);
  const value = values[conversion.index];
  switch (style.letter) {
    case 'f':
    case 'e':
    case 'g':
      if (typeof value === 'number') return realText(value, style);
      throw wrongType(name, conversion, 'a number', value);
    case 's':
      if (typeof value === 'string') return stringText(value, style);
      throw wrongType(name, conversion, 'a string', value);
    case 'c':
      if (typeof value === 'string' && /^.$/su.test(value)) return stringText(value, style);
      if (isCodePoint(value)) return stringText(String.fromCodePoint(value), style);
      throw misfit(name, conversion, 'one character or its code', value);
    default:
      if (typeof value === 'bigint') return integerText(value, style);
      if (Number.isSafeInteger(value) || typeof value === 'boolean')
        return integerText(Number(value), style);
      throw misfit(name, conversion, 'a safe integer or a bigint', value);
  }
}

const isCodePoint = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 0x10ffff;

function wrongType(name: string, conversion: Conversion, wanted: string, value: unknown): Error {
  return new TypeError(
    `${name}: the value for ${placeOf(conversion)} must be ${wanted}, not ${describe(value)}`,
  );
}

function misfit(name: string, conversion: Conversion, wanted: string, value: unknown): Error {
  return refusal(name, `the value for ${placeOf(conversion)}`, wanted, value);
}
