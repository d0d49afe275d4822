// Reads what a format of `scanf` describes, as C17 does in 7.21.6.2.
import { placeOf, quoted } from '../numeric/format.js';
import type { Lookahead } from './lookahead.js';
import { type Field, stepsOf } from './scanf-format.js';

type Value = string | number | bigint;

export function scanf(input: Lookahead, format: string): Value[] {
  const values = [];
  let hasBegun = false;
  for (const step of stepsOf('scanf', format)) {
    if (step === ' ') {
      input.skipSpace();
      continue;
    }
    if (typeof step !== 'string') {
      const value = read(input, step);
      if (value === undefined) throw mismatch(input, placeOf(step), hasBegun);
      if (step.isKept) values.push(value);
    } else if (input.peekChar() === step) input.takeChar();
    else throw mismatch(input, `the ${quoted(step)} of ${quoted(format)}`, hasBegun);
    hasBegun = true;
  }
  return values;
}

/** Gives `undefined`, and takes nothing, if the input does not match. */
function read(input: Lookahead, field: Field): Value | undefined {
  if (field.letter === 'd' && field.width === Infinity && !field.isBigint) {
    const value = input.takeShortInteger();
    if (value !== undefined) return value;
  }
  if ('sc['.includes(field.letter)) return input.takeWhile(field.accepts, field.width) || undefined;
  const numeral = new Numeral(input, field.width);
  const value = 'efg'.includes(field.letter) ? realOf(numeral) : integerOf(numeral, field);
  if (value !== undefined) input.take(numeral.text);
  return value;
}

function mismatch(input: Lookahead, wanted: string, hasBegun: boolean): Error {
  const found = input.peekChar();
  if (found !== undefined) return input.misplaced(input.glimpse() || found, wanted);
  return hasBegun
    ? input.ended(wanted, 'it is cut short, or an earlier field took too much')
    : input.ended(wanted);
}

/** The characters of a number, which stay in the input until it is known to be good. */
class Numeral {
  length = 0;

  constructor(
    readonly input: Lookahead,
    private readonly width: number,
  ) {}

  get text(): string {
    return this.input.ahead(this.length);
  }

  /** Adds the next character if it is one of these. */
  oneOf(characters: string): boolean {
    const next = this.next();
    return this.add(next >= 0 && characters.includes(String.fromCharCode(next)));
  }

  /** Adds all of a word in either case, or none of it. */
  word(word: string): boolean {
    const start = this.length;
    if ([...word].every((letter) => this.oneOf(letter + letter.toUpperCase()))) return true;
    this.length = start;
    return false;
  }

  /** Adds as many digits as there are, and says whether there were any. */
  digits(radix: number): boolean {
    const start = this.length;
    while (this.add(digitOf(this.next()) < radix));
    return this.length > start;
  }

  private next(): number {
    return this.length < this.width ? this.input.codeAt(this.length) : -1;
  }

  private add(fits: boolean): boolean {
    if (fits) this.length++;
    return fits;
  }
}

function digitOf(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return code > 64 && (code | 32) >= 97 ? (code | 32) - 87 : Infinity;
}

const PREFIXES: Record<number, string> = { 8: '0o', 10: '', 16: '0x' };

function integerOf(numeral: Numeral, field: Field): number | bigint | undefined {
  const { letter } = field;
  const isNegative = numeral.oneOf('-');
  if (!isNegative) numeral.oneOf('+');
  let radix = letter === 'x' ? 16 : letter === 'o' ? 8 : 10;
  let start = numeral.length;
  if ((letter === 'x' || letter === 'i') && numeral.oneOf('0')) {
    if (numeral.oneOf('xX')) [radix, start] = [16, numeral.length];
    else if (letter === 'i') radix = 8;
  }
  numeral.digits(radix);
  if (numeral.length === start) return undefined;

  const digits = PREFIXES[radix] + numeral.text.slice(start);
  const wraps = isNegative && letter !== 'd' && letter !== 'i';
  const exact = (): bigint => {
    const value = isNegative ? -BigInt(digits) : BigInt(digits);
    return wraps ? BigInt.asUintN(field.bits, value) : value;
  };
  if (field.isBigint) return exact();
  const value = wraps ? Number(exact()) : isNegative ? 0 - Number(digits) : Number(digits);
  if (Number.isSafeInteger(value) || !field.isKept) return value;
  throw numeral.input.tooLarge(numeral.text, `%j${letter}`);
}

function realOf(numeral: Numeral): number | undefined {
  const sign = numeral.oneOf('-') ? -1 : (numeral.oneOf('+'), 1);
  const hasWhole = numeral.digits(10);
  if (!hasWhole && numeral.word('inf')) return (numeral.word('inity'), sign * Infinity);
  if (!hasWhole && numeral.word('nan')) return NaN;
  const hasFraction = numeral.oneOf('.') && numeral.digits(10);
  if (!hasWhole && !hasFraction) return undefined;
  const beforeExponent = numeral.length;
  if (numeral.oneOf('eE') && !(numeral.oneOf('+-'), numeral.digits(10)))
    numeral.length = beforeExponent;
  const value = Number(numeral.text);
  if (Number.isFinite(value)) return value;
  throw numeral.input.tooLarge(numeral.text, '%s');
}
