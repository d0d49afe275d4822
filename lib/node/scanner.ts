/// <reference lib="esnext.disposable" preserve="true" />
import { type FileSource, openBlocking } from './files.js';
import { Lookahead } from './lookahead.js';
import type { ReadOptions } from './reading.js';
import { requireFile } from './text.js';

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
  const [plan, reading] = requireFile('scanner', source, options, openBlocking);
  if (reading.encoding === 'bytes' || reading.separator !== undefined) {
    throw new RangeError("scanner: only readTokensSync takes a separator or the encoding 'bytes'");
  }
  const input = new Lookahead(plan, reading, options.signal);

  const fault = (what: string): string => `${reading.origin}: line ${input.line} ${what}`;
  const ended = (wanted: string): Error =>
    new RangeError(fault(`ends the input where ${wanted} should be; ask done() first`));
  const quoted = (token: string): string =>
    JSON.stringify(token.length > 40 ? `${token.slice(0, 40)}…` : token);

  /** The next token, which stays in the input. */
  const peek = (wanted: string, shape?: RegExp): string => {
    if (!input.skipSpace()) throw ended(wanted);
    const token = input.peekToken();
    if (!shape || shape.test(token)) return token;
    throw new SyntaxError(fault(`has ${quoted(token)} where ${wanted} should be`));
  };

  const takeNumber = (token: string, fits: (value: number) => boolean, mend: string): number => {
    const value = Number(token);
    if (fits(value)) return (input.take(token), value);
    throw new RangeError(
      fault(`has ${quoted(token)}, which is too large for a number; read it with ${mend}`),
    );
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
      if (!input.skipSpace()) throw ended('a character');
      return input.take(input.peekChar());
    },
    line() {
      const line = input.takeLine();
      if (line === undefined) throw ended('a line');
      return line;
    },
    done: () => input.isBlank(),
    close,
    [Symbol.dispose]: close,
  };
}
