// The one place where input becomes text: it picks the encoding and refuses what it cannot trust.
import { describe } from '../iterator/describe.js';
import { END, type Signal, WAIT } from '../iterator/pull.js';
import { decoderFor } from './decoders.js';

/** What is wrong with the input. Whoever counts the lines adds where. */
export class TextFault extends Error {}

/** Takes text, and usually more than it needs. */
export interface TextReader {
  /** As in the options, by its standard name. */
  readonly encoding: string | undefined;
  readonly allowsNul: boolean;
  /** Whether the encoding `'bytes'` is refused, and so is no remedy to advise. */
  readonly needsText?: boolean;
  /** Gives up the text that it has not used. `afterCr` if an LF would complete a line end that it has. */
  giveBack(): { text: string; afterCr: boolean };
}

const MARKS: [encoding: string, mark: Buffer][] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

/** How far into a text a NUL is taken as the sign of a wider encoding than was assumed. */
const SNIFFED = 4096;

/**
 * Short, to keep the heap small: V8 grows it by how much survives a minor collection, which the
 * text at hand always does. And a line that the caller keeps holds all the text decoded with it.
 */
const SLICE_SIZE = 2048;

/** What has been read from one input and not yet used. The readers of a descriptor share one. */
export class TextBuffer {
  // In the order of the input: `text`, `bytes`, `chunks`.
  private text = '';
  private bytes: Buffer = Buffer.alloc(0);
  /** Few, as one is added only when all have been used. */
  private readonly chunks: unknown[] = [];

  private reader: TextReader | undefined;
  private encoding = 'utf-8';
  private decoder = decoderFor(this.encoding);
  private marked: string | undefined;
  private atStart = true;
  private afterCr = false;
  private toSniff = SNIFFED;
  private valid = true;

  /** Adds bytes, text or `END`. Bytes must stay as they are until another chunk is asked for. */
  add(chunk: unknown): void {
    this.chunks.push(chunk);
  }

  /** Gives some text, or `WAIT` if it needs a chunk. The text before a fault comes before the throw. */
  private take(reader: TextReader): string | Signal {
    if (reader !== this.reader) this.passTo(reader);
    while (this.text === '' || this.afterCr) {
      const signal = this.text === '' && this.refill();
      if (signal) return signal;
      if (!this.afterCr || this.text === '') continue;
      this.afterCr = false;
      if (this.text[0] === '\n') this.text = this.text.slice(1);
    }
    const nul = this.text.slice(0, this.toSniff).indexOf('\0');
    if (nul === 0) {
      throw new TextFault(
        "has a NUL, as UTF-16 without a byte order mark or UTF-32 would; set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' if the NUL is meant",
      );
    }
    const taken = nul < 0 ? this.text : this.text.slice(0, nul);
    this.text = this.text.slice(taken.length);
    this.toSniff -= Math.min(this.toSniff, taken.length);
    return taken;
  }

  /** As `take`, but calls `feed` for a chunk, which adds one or gives `WAIT`. */
  takeFed(reader: TextReader, feed: () => unknown): string | Signal {
    for (;;) {
      const text = this.take(reader);
      if (text !== WAIT || feed() === WAIT) return text;
    }
  }

  private passTo(reader: TextReader): void {
    const { text = '', afterCr = false } = this.reader?.giveBack() ?? {};
    this.text = text + this.text;
    this.afterCr ||= afterCr;
    this.reader = undefined;
    if (reader.encoding !== undefined || reader.allowsNul) this.toSniff = 0;
    this.decodeAs(
      reader.encoding === 'bytes' ? 'bytes' : (this.marked ?? reader.encoding ?? 'utf-8'),
    );
    this.reader = reader;
  }

  /** Turns the text at hand back into bytes, if another encoding is to read it. */
  private decodeAs(encoding: string): void {
    if (encoding === this.encoding) return;
    if (this.text !== '' && this.encoding !== 'utf-8' && this.encoding !== 'bytes') {
      throw new TextFault(`has been read as ${this.encoding}; give this reader the same encoding`);
    }
    const undone = Buffer.from(this.text, this.encoding === 'bytes' ? 'latin1' : 'utf8');
    this.bytes = Buffer.concat([undone, this.bytes]);
    [this.text, this.valid] = ['', true];
    [this.encoding, this.decoder] = [encoding, decoderFor(encoding)];
  }

  /** Takes one step towards more `text`, or says why it cannot. */
  private refill(): Signal | undefined {
    if (!this.valid) {
      const orBytes = this.reader!.needsText ? '' : ", or to 'bytes'";
      throw new TextFault(
        `is not valid ${this.encoding}; set the encoding option, for example to 'windows-1252'${orBytes}`,
      );
    }
    if (this.bytes.length > 0 && this.decode(false)) return undefined;
    if (this.chunks.length === 0) {
      this.bytes = Buffer.from(this.bytes); // the start of a character, whose chunk may now be reused
      return WAIT;
    }
    const chunk = this.chunks.shift();
    if (chunk === END) {
      if (!this.decode(true)) return END;
      this.chunks.unshift(END);
    } else if (Buffer.isBuffer(chunk)) {
      this.bytes = this.bytes.length > 0 ? Buffer.concat([this.bytes, chunk]) : chunk;
    } else if (typeof chunk === 'string') {
      if (this.encoding === 'bytes') this.text = Buffer.from(chunk).toString('latin1');
      else this.text = this.atStart ? chunk.replace(/^\ufeff/, '') : chunk;
      [this.atStart, this.toSniff] = [false, 0];
    } else {
      throw new TextFault(`has ${describe(chunk)}, which is neither bytes nor text`);
    }
    return undefined;
  }

  /** Decodes a slice of `bytes`, and says whether that came to anything. */
  private decode(final: boolean): boolean {
    if (this.atStart && !this.passMark(final)) return false;
    const { text, used, valid } = this.decoder(this.bytes.subarray(0, SLICE_SIZE), final);
    this.text = text;
    this.valid = valid;
    this.bytes = this.bytes.subarray(used);
    return used > 0 || text !== '' || !valid;
  }

  /** Says false until it is clear whether the first bytes are a byte order mark. */
  private passMark(final: boolean): boolean {
    const { bytes } = this;
    const [encoding, mark] =
      (this.encoding !== 'bytes' &&
        MARKS.find(([, mark]) =>
          mark.subarray(0, bytes.length).equals(bytes.subarray(0, mark.length)),
        )) ||
      [];
    if (mark && bytes.length < mark.length && !final) return false;
    this.atStart = false;
    if (!mark || bytes.length < mark.length) return true;
    this.bytes = bytes.subarray(mark.length);
    this.toSniff = encoding === 'utf-16le' ? 1 : 0; // FF FE 00 00 is UTF-32
    this.decodeAs((this.marked = encoding!));
    return true;
  }
}
