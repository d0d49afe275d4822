// What the formats of `printf` and of `scanf` share.
import { requireString } from '../iterator/checks.js';

/** A conversion such as `%5d`, and where it stands. */
export interface Placed {
  readonly text: string;
  readonly format: string;
  readonly offset: number;
}

/** What looks like a blank or like nothing, such as U+00A0 or a byte order mark. */
const UNSEEN = /[^\S ]|\p{Cf}/gu;

export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(
    UNSEEN,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );

export const placeOf = ({ text, format, offset }: Placed): string =>
  `${quoted(text)} at offset ${offset} of ${quoted(format)}`;

/** The width of the integer type that a length modifier such as `ll` names. */
export function bitsOf(length: string | undefined): number {
  return length === undefined ? 32 : length === 'h' ? 16 : length === 'hh' ? 8 : 64;
}

/** A program has few formats, unless it builds them as it goes. */
const FORMATS_KEPT = 256;

/** Has `parse` read each format only once. `name` is the public function. */
export function remembering<P>(
  parse: (name: string, format: string) => P,
): (name: string, format: string) => P {
  const known = new Map<string, P>();
  return (name, format) => {
    let parsed = known.get(format);
    if (parsed === undefined) {
      parsed = parse(name, requireString(name, 'format', format));
      if (known.size === FORMATS_KEPT) known.clear();
      known.set(format, parsed);
    }
    return parsed;
  };
}
