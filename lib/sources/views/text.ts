import { BIDI } from '../../iterator/abilities.js';
import { requireString } from '../../iterator/checks.js';
import type { BidiReader } from '../../iterator/concepts.js';
import type { View } from './view.js';
import { walkView } from './walk.js';

/** The position of a character that may take several UTF-16 units. */
export interface TextIterator extends BidiReader<string> {
  /** The number of UTF-16 units before it, as `String#slice` counts. */
  readonly index: number;
  next(): TextIterator;
  prev(): TextIterator;
}

/** Whether `index` lies between the halves of a surrogate pair. */
export function cutsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

function textView(
  name: string,
  text: string,
  isBoundary: (index: number) => boolean,
): View<TextIterator> {
  const step = (index: number, direction: number): number => {
    do index += direction;
    while (index > 0 && index < text.length && !isBoundary(index));
    if (index >= 0 && index <= text.length) return index;
    throw new RangeError(`${name}: the iterator is at an end of its text`);
  };
  return walkView<string, number>({
    name,
    abilities: BIDI,
    first: () => 0,
    last: () => text.length,
    same: (a, b) => a === b,
    read: (index) => text.slice(index, step(index, 1)),
    next: (index) => step(index, 1),
    prev: (index) => step(index, -1),
  }) as View<TextIterator>;
}

/**
 * A bidirectional view of the code points of a text, each as a string.
 *
 * @param text Any string.
 * @example
 * const points = codePoints('a😀b');
 * makeString(rbegin(points), rend(points)); // => 'b😀a'
 */
export function codePoints(text: string): View<TextIterator> {
  requireString('codePoints', 'text', text);
  return textView('codePoints', text, (index) => !cutsPair(text, index));
}

/**
 * A bidirectional view of what a reader sees as characters, as `Intl.Segmenter` finds them. The
 * first step finds all their bounds, and keeps a byte per UTF-16 unit.
 *
 * @param text Any string.
 * @example
 * [...graphemes('e\u0301🇳🇴')].length; // => 2
 */
export function graphemes(text: string): View<TextIterator> {
  requireString('graphemes', 'text', text);
  let starts: Uint8Array | undefined;
  return textView('graphemes', text, (index) => (starts ??= graphemeStarts(text))[index] === 1);
}

/** Segments a window at a time, as Node 20 takes time for the whole text at every segment. */
function graphemeStarts(text: string): Uint8Array {
  const WINDOW = 256;
  const segmenter = new Intl.Segmenter();
  const starts = new Uint8Array(text.length);
  for (let from = 0, width = WINDOW; ;) {
    const to = from + width + Number(cutsPair(text, from + width));
    let lastStart = from;
    for (const { index } of segmenter.segment(text.slice(from, to)))
      starts[(lastStart = from + index)] = 1;
    if (to >= text.length) return starts;
    width = lastStart === from ? 2 * width : WINDOW; // the last segment may go on beyond the window
    from = lastStart;
  }
}
