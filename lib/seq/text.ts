// Sequences over a string. None cuts a surrogate pair.
import { requireCount, requireString } from '../iterator/checks.js';
import { toUtf8 } from '../pipeline/utf8.js';
import { cutsPair } from '../sources/views/text.js';
import { generated, type Seq, seq } from './seq.js';

function matches(name: string, text: string, pattern: RegExp): Seq<RegExpExecArray> {
  requireString(name, 'text', text);
  return generated(() => text.matchAll(pattern));
}

/**
 * The lines, without their ends: LF, CRLF or CR. A last line needs no end.
 *
 * @example
 * lines('a\r\n\nb\n').toArray(); // => ['a', '', 'b']
 */
export function lines(text: string): Seq<string> {
  return matches('lines', text, /(?!$)([^\r\n]*)\r?\n?/g).map((match) => match[1]);
}

/**
 * What lies between white space.
 *
 * @example
 * words(' half  open ').toArray(); // => ['half', 'open']
 */
export function words(text: string): Seq<string> {
  return matches('words', text, /\S+/g).map((match) => match[0]);
}

/**
 * What lies between separators, as `String#split` gives it: at most `limit` parts, and no rest. An
 * empty separator gives the {@link runes}.
 *
 * @param separator The text between two parts.
 * @param limit The most parts to give.
 * @example
 * split('a,,b', ',').toArray(); // => ['a', '', 'b']
 */
export function split(text: string, separator: string, limit = Infinity): Seq<string> {
  requireString('split', 'text', text);
  if (limit !== Infinity) requireCount('split', 'limit', limit);
  if (requireString('split', 'separator', separator) === '') return runes(text).take(limit);
  return generated(function* () {
    let start = 0;
    for (let at = -1; (at = text.indexOf(separator, Math.max(start, at + 1))) >= 0;) {
      if (cutsPair(text, at) || cutsPair(text, at + separator.length)) continue;
      yield text.slice(start, at);
      start = at + separator.length;
    }
    yield text.slice(start);
  }).take(limit);
}

/**
 * The code points, each as a string.
 *
 * @example
 * runes('a😀').toArray(); // => ['a', '😀']
 */
export function runes(text: string): Seq<string> {
  return seq(requireString('runes', 'text', text));
}

/**
 * Each code point with its offset in UTF-16 units.
 *
 * @example
 * runeOffsets('😀b').toArray(); // => [[0, '😀'], [2, 'b']]
 */
export function runeOffsets(text: string): Seq<[offset: number, rune: string]> {
  return matches('runeOffsets', text, /./gsu).map((match): [number, string] => [
    match.index,
    match[0],
  ]);
}

/**
 * The bytes of the text in UTF-8, as `TextEncoder` gives them.
 *
 * @example
 * bytes('aé').toArray(); // => [97, 195, 169]
 */
export function bytes(text: string): Seq<number> {
  return matches('bytes', text, /.{1,1024}/gsu).flatMap((match) => toUtf8(match[0]));
}

/**
 * Each start of the text that is not empty, shortest first.
 *
 * @example
 * prefixes('abc').toArray(); // => ['a', 'ab', 'abc']
 */
export function prefixes(text: string): Seq<string> {
  return runeOffsets(requireString('prefixes', 'text', text)).map(([at, rune]) =>
    text.slice(0, at + rune.length),
  );
}

/**
 * Each end of the text that is not empty, longest first.
 *
 * @example
 * suffixes('abc').toArray(); // => ['abc', 'bc', 'c']
 */
export function suffixes(text: string): Seq<string> {
  return runeOffsets(requireString('suffixes', 'text', text)).map(([at]) => text.slice(at));
}

/**
 * Each stretch of the text that is not empty, by its start and then by its length.
 *
 * @example
 * substrings('abc').toArray(); // => ['a', 'ab', 'abc', 'b', 'bc', 'c']
 */
export function substrings(text: string): Seq<string> {
  return suffixes(requireString('substrings', 'text', text)).flatMap(prefixes);
}
