// The text of one value under one conversion of `printf`, as C17 defines it in 7.21.6.1.
import type { Integer } from './checks.js';
import { fixed, scientific } from './decimal.js';

/** What a conversion such as `%-8.3f` asks for. */
export interface Style {
  /** In lower case. */
  readonly letter: string;
  readonly isUpper: boolean;
  /** The flags `-`, `0` and `#`. */
  readonly alignsLeft: boolean;
  readonly padsWithZeros: boolean;
  readonly isAlternative: boolean;
  /** What stands before a signed number that is not negative. */
  readonly plus: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** The width of the integer type. */
  readonly bits: number;
}

export function integerText(value: Integer, style: Style): string {
  const { letter, precision, bits } = style;
  const isSigned = letter === 'd' || letter === 'i';
  if (bits < 32 || (!isSigned && value < 0))
    value = isSigned ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  const magnitude = value < 0 ? -value : value;
  let digits =
    letter === 'x'
      ? magnitude.toString(16)
      : letter === 'o'
        ? magnitude.toString(8)
        : `${magnitude}`;
  if (precision !== undefined) digits = (value ? digits : '').padStart(precision, '0');
  let prefix = value < 0 ? '-' : isSigned ? style.plus : '';
  if (style.isAlternative && letter === 'o' && digits[0] !== '0') digits = `0${digits}`;
  if (style.isAlternative && letter === 'x' && value) prefix = '0x';
  return numeral(prefix, digits, style, precision === undefined);
}

export function realText(value: number, style: Style): string {
  const { letter, precision = 6, isAlternative } = style;
  const sign = value < 0 || Object.is(value, -0) ? '-' : style.plus;
  const x = Math.abs(value);
  if (!Number.isFinite(x)) return numeral(sign, x === Infinity ? 'inf' : 'nan', style, false);
  let digits: string;
  if (letter === 'f') digits = fixed(x, precision);
  else if (letter === 'e') digits = withExponent(...scientific(x, precision));
  else digits = general(x, precision || 1, isAlternative);
  if (isAlternative && !digits.includes('.')) digits = digits.replace(/e|$/, '.$&');
  return numeral(sign, digits, style, true);
}

function withExponent(digits: string, exponent: number): string {
  return `${digits}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

function general(x: number, significant: number, keepsZeros: boolean): string {
  const [digits, exponent] = scientific(x, significant - 1);
  const isPlain = exponent >= -4 && exponent < significant;
  const all = isPlain ? fixed(x, significant - 1 - exponent) : digits;
  // glibc drops the zeros even under `#`, if it was rounding that led to an exponent.
  const hasCarried = exponent === significant && !Number.isInteger(x) && x < 10 ** exponent;
  const shown = keepsZeros && !hasCarried ? all : trimmed(all);
  return isPlain ? shown : withExponent(shown, exponent);
}

/** Without the zeros that end its fraction, or a point that has none. */
function trimmed(digits: string): string {
  if (!digits.includes('.')) return digits;
  let stop = digits.length;
  while (digits[stop - 1] === '0') stop--;
  return digits.slice(0, digits[stop - 1] === '.' ? stop - 1 : stop);
}

function numeral(prefix: string, digits: string, style: Style, takesZeros: boolean): string {
  if (takesZeros && style.padsWithZeros && !style.alignsLeft)
    digits = digits.padStart(style.width - prefix.length, '0');
  const text = style.isUpper ? (prefix + digits).toUpperCase() : prefix + digits;
  return padded(text, text.length, style);
}

/** C counts bytes, so this counts those of UTF-8. It leaves out a character that would be cut. */
export function stringText(text: string, style: Style): string {
  const { letter, width, precision } = style;
  const limit = letter === 's' ? (precision ?? Infinity) : Infinity;
  if (width === 0 && limit === Infinity) return text;
  let [units, bytes] = [0, 0];
  for (const character of text) {
    const code = character.codePointAt(0)!;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes + size > limit) break;
    units += character.length;
    bytes += size;
  }
  return padded(text.slice(0, units), bytes, style);
}

function padded(text: string, size: number, { width, alignsLeft }: Style): string {
  if (size >= width) return text;
  const blanks = ' '.repeat(width - size);
  return alignsLeft ? text + blanks : blanks + text;
}
