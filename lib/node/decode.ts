// The one place where input becomes text: it picks the encoding and refuses what it cannot trust.
import { describe } from '../iterator/printable.js';
import { END, type Pull, WAIT } from '../iterator/pull.js';
import { type Decoder, decoderFor } from './decoders.js';
import { inSlices } from './slices.js';

export type Chunk = Buffer | string;

/** What is wrong with the input. The stage that counts lines adds where. */
export class TextFault extends Error {}

const MARKS: [encoding: string, mark: Buffer][] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

/** How far into a text a NUL is taken as the sign of a wider encoding than was assumed. */
const SNIFFED = 4096;

/** The standard name of an encoding. Node's own spellings of UTF-16 are taken too. */
export function requireEncoding(name: string, label: string | undefined): string | undefined {
  if (label === undefined || label === 'bytes') return label;
  try {
    return new TextDecoder(label.replace(/^(utf16|ucs-?2$)/i, 'utf-16')).encoding;
  } catch {
    throw new RangeError(
      `${name}: encoding must be 'bytes' or one that TextDecoder knows, not ${describe(label)}`,
    );
  }
}

/** Gives the text before a fault, and throws a {@link TextFault} at the next pull. */
export function decode(
  source: Pull<Chunk>,
  given: string | undefined,
  allowsNul: boolean,
): Pull<string> {
  const slices = inSlices<string>(source);
  let encoding = given ?? 'utf-8';
  let decoder: Decoder | undefined = given === 'bytes' ? decoderFor(given) : undefined;
  let head = Buffer.alloc(0);
  let toSniff = given === undefined && !allowsNul ? SNIFFED : 0;
  let fault: TextFault | undefined;
  let state: 'new' | 'reading' | 'ended' = 'new';

  /** Collects the first bytes until it is clear whether they are a byte order mark. */
  const pastMark = (bytes: Buffer, final: boolean): Buffer => {
    head = Buffer.concat([head, bytes]);
    const found = MARKS.find(([, mark]) =>
      mark.subarray(0, head.length).equals(head.subarray(0, mark.length)),
    );
    const whole = found !== undefined && head.length >= found[1].length;
    if (found && !whole && !final) return Buffer.alloc(0);
    if (whole) [encoding, toSniff] = [found[0], found[0] === 'utf-16le' ? 1 : 0]; // FF FE 00 00 is UTF-32
    decoder = decoderFor(encoding);
    return head.subarray(whole ? found[1].length : 0);
  };

  const textOf = (chunk: Buffer, final: boolean): string => {
    const bytes = decoder ? chunk : pastMark(chunk, final);
    const { text, valid } = decoder?.(bytes, final) ?? { text: '', valid: true };
    const nul = text.slice(0, toSniff).indexOf('\0');
    if (nul >= 0) {
      fault = new TextFault(
        "has a NUL, as UTF-16 without a byte order mark or UTF-32 would; set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' if the NUL is meant",
      );
      return text.slice(0, nul);
    }
    toSniff -= Math.min(toSniff, text.length);
    if (!valid) {
      fault = new TextFault(
        `is not valid ${encoding}; set the encoding option, for example to 'windows-1252', or to 'bytes'`,
      );
    }
    return text;
  };

  return () => {
    if (fault) throw fault;
    const chunk = state === 'ended' ? END : slices();
    if (chunk === WAIT || state === 'ended') return chunk as typeof WAIT | typeof END;
    const isFirst = state === 'new';
    state = chunk === END ? 'ended' : 'reading';
    if (chunk === END) return textOf(Buffer.alloc(0), true);
    if (Buffer.isBuffer(chunk)) return textOf(chunk, false);
    if (typeof chunk !== 'string')
      throw new TextFault(`has ${describe(chunk)}, which is neither bytes nor text`);
    if (given === 'bytes') return Buffer.from(chunk).toString('latin1');
    return isFirst ? chunk.replace(/^\ufeff/, '') : chunk;
  };
}
