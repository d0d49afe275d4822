// Reads what a format of `scanf` describes, as C17 does in 7.21.6.2.
import { placeOf, quoted } from '../numeric/format.js';
import type { Lookahead } from './lookahead.js';
import { type Field, stepsOf } from './scanf-format.js';

export function scanf(input: Lookahead, format: string): (string | number | bigint)[] {
  const values = [];
  for (const step of stepsOf('scanf', format)) {
    if (step === ' ') input.skipSpace();
    else if (typeof step !== 'string') {
      const value = read(input, step);
      if (step.isKept) values.push(value);
    } else if (input.peekChar() === step) input.takeChar();
    else throw mismatch(input, `the ${quoted(step)} of ${quoted(format)}`);
  }
  return values;
}

function read(input: Lookahead, field: Field): string | number | bigint {
  if ('sc['.includes(field.letter)) {
    const text = input.takeWhile(field.accepts, field.width);
    if (text !== '') return text;
    throw mismatch(input, placeOf(field));
  }
  const numeral = new Numeral(input, field.width);
  const value = 'efg'.includes(field.letter) ? realOf(numeral) : integerOf(numeral, field);
  if (value === undefined) throw mismatch(input, placeOf(field));
  input.take(numeral.text);
  return value;
}

function mismatch(input: Lookahead, wanted: string): Error {
  const found = input.peekChar();
  return found === undefined
    ? input.ended(wanted)
    : input.misplaced(input.glimpse() || found, wanted);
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
