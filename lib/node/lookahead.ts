import { END } from '../iterator/pull.js';
import { quoted } from '../numeric/format.js';
import type { BlockingText } from './blocking-text.js';
import { located, type Reading, tooLong } from './reading.js';
import type { TextReader } from './text-buffer.js';

const [TAB, LF, CR, BLANK, MINUS, ZERO] = [9, 10, 13, 32, 45, 48];
const SPACE = /\s/g;
const NOT_SPACE = /\S/g;
const LINE_END = /[\n\r]/g;

/** An integer of up to this many digits is safe. */
const SAFE_DIGITS = 15;

const isSpace = (code: number): boolean =>
  code <= BLANK
    ? code === BLANK || (code >= TAB && code <= CR)
    : code > 0x7f && /\s/.test(String.fromCharCode(code));

/** A place in a text that comes in pieces. It loads a piece only to answer what it is asked. */
export class Lookahead {
  /** The number of the line at this place. */
  private line = 1;
  private text = '';
  private at = 0;
  /** Whether the character before this place is a CR, so that an LF here ends no further line. */
  private afterCr = false;
  /** An offset at which there is no white space, so that a run of blank lines is searched once. */
  private solid = -1;
  /** What `close` left, for the next reader of a descriptor. */
  private unused = '';
  /** Undefined once it is closed. */
  private source: BlockingText | undefined;
  private readonly reader: TextReader;
  private failure: { error: unknown } | undefined;

  constructor(
    source: BlockingText,
    private readonly reading: Reading,
  ) {
    const giveBack = (): { text: string; afterCr: boolean } => {
      const unused = { text: this.unused + this.text.slice(this.at), afterCr: this.afterCr };
      this.hold('');
      this.afterCr = false;
      return unused;
    };
    const { encoding, allowsNul } = reading;
    this.source = source;
    this.reader = { encoding, allowsNul, needsText: true, giveBack };
  }

  /** Passes white space, and says whether anything follows it. */
  skipSpace(): boolean {
    do {
      for (const { text } = this; this.at < text.length; this.at++) {
        const code = text.charCodeAt(this.at);
        if (!isSpace(code)) return true;
        if (code === CR || (code === LF && !this.afterCr)) this.line++;
        this.afterCr = code === CR;
      }
    } while (this.load());
    return false;
  }

  /** The usual integer, read with no string made. For any other token it gives `undefined`. */
  takeShortInteger(): number | undefined {
    if (!this.skipSpace()) return undefined;
    const { text, at } = this;
    const first = text.charCodeAt(at) === MINUS ? at + 1 : at;
    const limit = Math.min(text.length, first + SAFE_DIGITS + 1, at + this.reading.maxLength + 1);
    let value = 0;
    for (let i = first; i < limit; i++) {
      const digit = text.charCodeAt(i) - ZERO;
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
        continue;
      }
      if (i === first || !isSpace(digit + ZERO)) break;
      this.at = i;
      this.afterCr = false;
      return first === at ? value : 0 - value;
    }
    return undefined;
  }

  peekToken(): string {
    const stop = this.reach(SPACE);
    return this.text.slice(this.at, stop);
  }

  /** The next code point. As in a C file of text, any line end is one `\n`. */
  peekChar(): string | undefined {
    if (this.afterCr && this.codeAt(0) === LF) this.take('\n');
    const code = this.codeAt(0);
    if (code < 0) return undefined;
    return code === CR ? '\n' : String.fromCodePoint(this.text.codePointAt(this.at)!);
  }

  takeChar(): string | undefined {
    const character = this.peekChar();
    if (character === undefined) return undefined;
    this.afterCr = this.text.charCodeAt(this.at) === CR;
    this.at += character.length;
    if (character === '\n') this.line++;
    return character;
  }

  /** Takes up to `count` characters, for as long as they pass the test. */
  takeWhile(accepts: (character: string) => boolean, count: number): string {
    let taken = '';
    for (let next; count-- > 0 && (next = this.peekChar()) !== undefined && accepts(next);) {
      if (taken.length >= this.reading.maxLength) throw tooLong(this.reading, this.line);
      taken += this.takeChar();
    }
    return taken;
  }

  /** The unit that lies `offset` beyond this place, or -1 past the end. It takes nothing. */
  codeAt(offset: number): number {
    if (offset > this.reading.maxLength) throw tooLong(this.reading, this.line);
    while (this.at + offset >= this.text.length) {
      const passed = this.text.slice(this.at);
      this.at = this.text.length;
      try {
        if (!this.load(passed)) return -1;
      } finally {
        this.putBack(passed);
      }
    }
    return this.text.charCodeAt(this.at + offset);
  }

  /** The next units, as far as they have been loaded. */
  ahead(length: number): string {
    return this.text.slice(this.at, this.at + length);
  }

  /** Enough of the next token for a message. It waits for no input. */
  glimpse(): string {
    return this.ahead(100).split(/\s/, 1)[0];
  }

  /** Passes what has been peeked at. */
  take(token: string): string {
    this.at += token.length;
    this.afterCr = false;
    return token;
  }

  takeLine(): string | undefined {
    const stop = this.reach(LINE_END);
    const { text, at, afterCr } = this;
    if (at === text.length) return undefined;
    this.at = Math.min(stop + 1, text.length);
    this.afterCr = text[stop] === '\r';
    if (afterCr && text[at] === '\n') return this.takeLine();
    if (stop < text.length) this.line++;
    return text.slice(at, stop);
  }

  /** Whether only white space is left. It keeps that, as it may be the start of a line. */
  isBlank(): boolean {
    if (this.at <= this.solid) return false;
    const stop = this.reach(NOT_SPACE, Infinity);
    if (stop === this.text.length) return true;
    this.solid = stop;
    return false;
  }

  close(): void {
    this.release();
    this.unused += this.text.slice(this.at);
    this.hold('');
  }

  ended(wanted: string, mend = 'ask done() first'): Error {
    return new RangeError(this.fault(`ends the input where ${wanted} should be; ${mend}`));
  }

  misplaced(token: string, wanted: string): Error {
    return new SyntaxError(this.fault(`has ${quoted(token)} where ${wanted} should be`));
  }

  tooLarge(token: string, mend: string): Error {
    return new RangeError(
      this.fault(`has ${quoted(token)}, which is too large for a number; read it with ${mend}`),
    );
  }

  private fault(what: string): string {
    return `${this.reading.origin}: line ${this.line} ${what}`;
  }

  /** Loads until the text has a match of `pattern` or ends, and gives where. It takes nothing. */
  private reach(pattern: RegExp, maxLength = this.reading.maxLength): number {
    let passed = '';
    try {
      for (;;) {
        const { text, at } = this;
        pattern.lastIndex = at;
        const stop = pattern.test(text) ? pattern.lastIndex - 1 : text.length;
        if (passed.length + stop - at > maxLength) throw tooLong(this.reading, this.line);
        if (stop < text.length) return passed.length + stop;
        passed += text.slice(at);
        this.at = stop;
        if (!this.load(passed)) return passed.length;
      }
    } finally {
      this.putBack(passed);
    }
  }

  private putBack(passed: string): void {
    // `join` gives a flat string, which V8 reads faster than what `+` gives.
    if (passed !== '') this.hold([passed, this.text.slice(this.at)].join(''));
  }

  /**
   * Replaces the text with the next piece, and says false if there is none.
   *
   * @param passed What lies between this place and that piece.
   */
  private load(passed = ''): boolean {
    if (this.failure) throw this.failure.error;
    try {
      const piece = this.source?.take(this.reader) ?? END;
      if (piece === END) this.release();
      this.hold(piece === END ? '' : piece);
      return piece !== END;
    } catch (error) {
      this.release();
      const ends = (this.afterCr ? passed.replace(/^\n/, '') : passed).match(/\r\n?|\n/g);
      this.failure = { error: located(error, this.reading, this.line + (ends?.length ?? 0)) };
      throw this.failure.error;
    }
  }

  private release(): void {
    const { source } = this;
    this.source = undefined;
    source?.close();
  }

  private hold(text: string): void {
    this.text = text;
    this.at = 0;
    this.solid = -1;
  }
}
