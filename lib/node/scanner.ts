/// <reference lib="esnext.disposable" preserve="true" />
import { requireString } from '../iterator/checks.js';
import { requireSignal } from '../pipeline/signal.js';
import { textOfFile, textOfString } from './blocking-text.js';
import type { FileSource } from './files.js';
import { Lookahead } from './lookahead.js';
import { type ReadOptions, requireFile, requireReading } from './reading.js';
import { scanf } from './scanf.js';
import type { Scanned } from './scanf-format.js';

/**
 * Reads one value after another, as `cin >>` does. A token is what lies between white space. A call
 * that fails leaves its token to be read in another way.
 */
export interface Scanner extends Disposable {
  /** The next token as a safe integer, such as `-7` or `+3`. */
  int(): number;
  /** The next token as a decimal number, such as `.5` or `1e-2`. */
  number(): number;
  /** The next token as an integer of any size. */
  bigint(): bigint;
  /** The next token. */
  word(): string;
  /** The next code point that is not white space. */
  char(): string;
  /** The rest of the current line, as `getline` gives it: `''` after a line's last token. */
  line(): string;
  /**
   * What a C format reads, as an array: `d i u o x X f F e E g G c s [set]`, with a width and `*`.
   * An integer is a number, or a bigint under `%jd`. What matched before a mismatch stays taken.
   *
   * @param format A C format, such as `'%d:%d'`.
   */
  scanf<F extends string>(format: F): Scanned<F>;
  /** The next code point, white space too, or `undefined` at the end. Any line end is one `'\n'`. */
  get(): string | undefined;
  /** What `get` would give. It takes nothing. */
  peek(): string | undefined;
  /** Whether nothing at all is left, so that `line` and `get` have nothing to give. */
  eof(): boolean;
  /** Whether only white space is left. It takes nothing, and waits for input if it must. */
  done(): boolean;
  /** Closes a file that was given by its path. The scanner is then at its end. */
  close(): void;
}

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * A {@link Scanner} of a path or a descriptor, standard input by default. It blocks, and asks for no
 * more input than a call needs, so it can talk with a partner.
 *
 * @throws SyntaxError from a call whose token is of another kind.
 * @throws RangeError from a call at the end of the input, or whose number is too large.
 * @example
 * await writeLines('input.txt', ['2', 'x 1.5']);
 * const input = scanner('input.txt');
 * [input.int(), input.word(), input.number(), input.done()]; // => [2, 'x', 1.5, true]
 */
export function scanner(source: FileSource = 0, options: ReadOptions = {}): Scanner {
  const [file, reading] = requireFile('scanner', source, options);
  if (reading.encoding === 'bytes' || reading.separator !== undefined) {
    throw new RangeError("scanner: only readTokensSync takes a separator or the encoding 'bytes'");
  }
  const text = textOfFile(file, requireSignal('scanner', options.signal));
  return scannerOf(new Lookahead(text, reading));
}

/**
 * A {@link Scanner} of a string, as an `istringstream` is.
 *
 * @param text What to read.
 * @example
 * const input = stringScanner('move 3 to 12:30');
 * [input.word(), input.int(), ...input.scanf(' to %d:%d')]; // => ['move', 3, 12, 30]
 */
export function stringScanner(text: string): Scanner {
  requireString('stringScanner', 'text', text);
  const reading = requireReading('stringScanner', 'the text', { maxLineLength: Infinity });
  return scannerOf(new Lookahead(textOfString(text), reading));
}

function scannerOf(input: Lookahead): Scanner {
  /** The next token, which stays in the input. */
  const peek = (wanted: string, shape?: RegExp): string => {
    if (!input.skipSpace()) throw input.ended(wanted);
    const token = input.peekToken();
    if (!shape || shape.test(token)) return token;
    throw input.misplaced(token, wanted);
  };

  const takeNumber = (token: string, fits: (value: number) => boolean, mend: string): number => {
    const value = Number(token);
    if (fits(value)) return (input.take(token), value);
    throw input.tooLarge(token, mend);
  };

  const close = (): void => input.close();
  return {
    // Adding 0 makes -0 plain.
    int: () =>
      input.takeShortInteger() ??
      takeNumber(peek('an integer', INTEGER), Number.isSafeInteger, 'bigint()') + 0,
    number: () => takeNumber(peek('a number', DECIMAL), Number.isFinite, 'word()'),
    bigint: () => BigInt(input.take(peek('an integer', INTEGER))),
    word: () => input.take(peek('a word')),
    char() {
      if (!input.skipSpace()) throw input.ended('a character');
      return input.takeChar()!;
    },
    line() {
      const line = input.takeLine();
      if (line === undefined) throw input.ended('a line', 'ask eof() first');
      return line;
    },
    scanf: (format) => scanf(input, format) as Scanned<typeof format>,
    get: () => input.takeChar(),
    peek: () => input.peekChar(),
    eof: () => input.peekChar() === undefined,
    done: () => input.isBlank(),
    close,
    [Symbol.dispose]: close,
  };
}
