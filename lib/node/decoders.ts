// From bytes to text, exactly or not at all.
import { isAscii, isUtf8 } from 'node:buffer';

/** The text of a chunk or, if it is not `valid`, the text before the fault. */
export interface Decoded {
  readonly text: string;
  readonly valid: boolean;
}

/**
 * Takes chunk after chunk, cut anywhere. It keeps no reference to one, so the caller may reuse it.
 */
export type Decoder = (bytes: Buffer, final: boolean) => Decoded;

/** Holds back the bytes of a character that a chunk leaves unfinished. */
function carrying(
  unfinished: (bytes: Buffer) => number,
  decode: (bytes: Buffer) => Decoded,
): Decoder {
  let carried: Buffer | undefined;
  return (chunk, final) => {
    const bytes = carried ? Buffer.concat([carried, chunk]) : chunk;
    const cut = final ? bytes.length : bytes.length - unfinished(bytes);
    const isWhole = cut === bytes.length;
    carried = isWhole ? undefined : Buffer.from(bytes.subarray(cut));
    return decode(isWhole ? bytes : bytes.subarray(0, cut));
  };
}

function unfinishedUtf8(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const leadingOnes = Math.clz32(~bytes[bytes.length - back] << 24);
    if (leadingOnes !== 1) return leadingOnes > back ? back : 0;
  }
  return 0;
}

function decodeUtf8(bytes: Buffer): Decoded {
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), valid: true };
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return { text, valid: true };
  const repaired = Buffer.from(text);
  const fault = repaired.findIndex((byte, index) => byte !== bytes[index]);
  return { text: bytes.toString('utf8', 0, fault), valid: false };
}

function utf16(bigEndian: boolean): Decoder {
  return carrying(
    (bytes) => {
      const odd = bytes.length % 2;
      const highByte = bytes[bytes.length - odd - (bigEndian ? 2 : 1)];
      return highByte >= 0xd8 && highByte <= 0xdb ? odd + 2 : odd;
    },
    (bytes) => {
      const units = bytes.subarray(0, bytes.length & ~1);
      const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
      const fault = text.search(/\p{Surrogate}/u);
      return fault < 0
        ? { text, valid: units.length === bytes.length }
        : { text: text.slice(0, fault), valid: false };
    },
  );
}

/** Bytes 0x80 to 0x9f, which the `TextDecoder` of some Node versions reads as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const windows1252: Decoder = (bytes) => ({
  text: bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]),
  valid: true,
});

/** Decodes a line at a time, since `TextDecoder` does not say where a fault is. */
function legacy(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes, final) => {
    let text = '';
    try {
      for (let start = 0, stop = 1; start < bytes.length; stop++) {
        if (stop < bytes.length && bytes[stop - 1] !== 0x0a && bytes[stop - 1] !== 0x0d) continue;
        text += decoder.decode(bytes.subarray(start, (start = stop)), { stream: true });
      }
      return { text: final ? text + decoder.decode() : text, valid: true };
    } catch {
      return { text, valid: false };
    }
  };
}

/**
 * `encoding` is a name as `TextDecoder#encoding` gives it, or `'bytes'` for a character per byte.
 */
export function decoderFor(encoding: string): Decoder {
  switch (encoding) {
    case 'bytes':
      return (bytes) => ({ text: bytes.toString('latin1'), valid: true });
    case 'utf-8':
      return carrying(unfinishedUtf8, decodeUtf8);
    case 'utf-16le':
    case 'utf-16be':
      return utf16(encoding === 'utf-16be');
    case 'windows-1252':
      return windows1252;
    default:
      return legacy(encoding);
  }
}
