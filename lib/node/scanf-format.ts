// A format of `scanf`: its steps, and the types of what it reads.
import { bitsOf, type Placed, placeOf, remembering } from '../numeric/format.js';

/** A conversion such as `%2d` or `%[a-z]`. */
export interface Field extends Placed {
  /** In lower case; `[` for a set. */
  readonly letter: string;
  readonly isKept: boolean;
  readonly isBigint: boolean;
  readonly bits: number;
  /** The most characters that it takes. */
  readonly width: number;
  /** Whether a character belongs to a `%s`, a `%c` or a set. */
  readonly accepts: (character: string) => boolean;
}

/** A string is a character that the input must have, or `' '` for any white space or none. */
export type Step = Field | string;

const STEP = /%(\*?)(\d*)(hh|ll|[hlLqjzt])?(?:\[(\^?)((?<=\^).|[^^])([^\]]*)\]|(.?))|\s+|./gsu;

export const stepsOf = /* @__PURE__ */ remembering((name, format): Step[] =>
  [...format.matchAll(STEP)].flatMap((match): Step[] => {
    const [text, star, digits, length, caret, first, others, letter = '['] = match;
    if (text[0] !== '%') return [/\s/.test(text) ? ' ' : text];
    if (text === '%%') return [' ', '%'];
    const placed = { text, format, offset: match.index };
    const width = digits ? Number(digits) : letter === 'c' ? 1 : Infinity;
    if (width === 0 || (first === undefined && !/[diuoxXfFeEgGcs]/.test(letter))) {
      throw new SyntaxError(
        `${name}: ${placeOf(placed)} is none of d i u o x X f F e E g G c s [set], with a width of 1 or more`,
      );
    }
    const accepts =
      letter === '['
        ? setOf(first + others, caret === '^')
        : (character: string) => letter === 'c' || !/\s/.test(character);
    const field = {
      ...placed,
      letter: letter.toLowerCase(),
      isKept: !star,
      isBigint: length === 'j',
      bits: bitsOf(length),
      width,
      accepts,
    };
    return letter === 'c' || letter === '[' ? [field] : [' ', field];
  }),
);

/** As in glibc, `a-z` is a range, unless it runs backwards. */
function setOf(members: string, isNegated: boolean): Field['accepts'] {
  const codes = Array.from(members, (member) => member.codePointAt(0)!);
  const ranges = codes.map((code, i) =>
    code === 45 && codes[i - 1] <= codes[i + 1] ? [codes[i - 1], codes[i + 1]] : [code, code],
  );
  return (character) => {
    const code = character.codePointAt(0)!;
    return ranges.some((range) => code >= range[0] && code <= range[1]) !== isNegated;
  };
}

/**
 * What `scanf` gives for the format `F`: a string for each `%s`, `%c` and `%[…]`, a bigint for each
 * `%jd`, and a number for each other conversion that has no `*`.
 */
export type Scanned<F extends string> = string extends F
  ? (string | number | bigint)[]
  : Fields<F, []>;

type Fields<F, Found extends unknown[]> = F extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Fields<After, Found>
    : Rest extends `*${infer After}`
      ? Fields<Conversion<After>[1], Found>
      : Fields<Conversion<Rest>[1], [...Found, Conversion<Rest>[0]]>
  : Found;

/** The type that the conversion at the start of `F` gives, and the format after it. */
type Conversion<F, Integer = number> = F extends `${infer Letter}${infer Rest}`
  ? Letter extends
      `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` | 'h' | 'l' | 'L' | 'q' | 'z' | 't' | 'j'
    ? Conversion<Rest, Letter extends 'j' ? bigint : Integer>
    : Letter extends '['
      ? [string, AfterSet<Rest extends `^${infer Members}` ? Members : Rest>]
      : [
          Letter extends 's' | 'c'
            ? string
            : Lowercase<Letter> extends 'e' | 'f' | 'g'
              ? number
              : Integer,
          Rest,
        ]
  : [never, ''];

/** The first member of a set may be a `]`. */
type AfterSet<F> = (F extends `]${infer Others}` ? Others : F) extends `${string}]${infer Rest}`
  ? Rest
  : '';
