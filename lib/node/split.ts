// From chunks of text to lines or tokens. Each character is looked at once, however long its line.
import { END, isSignal, type Pull, type Signal } from '../iterator/pull.js';
import { TextFault } from './decode.js';

/** Finds the separators in one chunk after another. */
export interface Scanner {
  /** Whether what lies between two separators counts even if it is empty. */
  readonly keepsEmpty: boolean;
  /** Takes the next chunk, which is `undefined` at the end, and gives the text to search. */
  load(chunk: string | undefined): string;
  /** Where the next separator from `from` on starts, or -1. */
  find(text: string, from: number): number;
  /** Where the separator just found at `at` stops. */
  after(text: string, at: number): number;
  /** The number of the line at `at`, which the search has reached. For an error: it ends the scan. */
  line(at: number): number;
}

export function lineScanner(): Scanner {
  let line = 1;
  let endedInCr = false;
  // The next of each, kept so that a text with only one kind is not searched anew for the other.
  let lf = -1;
  let cr = -1;
  return {
    keepsEmpty: true,
    line: () => line,
    load(chunk = '') {
      const text = endedInCr && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
      if (chunk !== '') endedInCr = chunk.endsWith('\r');
      lf = text.indexOf('\n');
      cr = text.indexOf('\r');
      return text;
    },
    find(text, from) {
      if (lf >= 0 && lf < from) lf = text.indexOf('\n', from);
      if (cr >= 0 && cr < from) cr = text.indexOf('\r', from);
      return cr >= 0 && (cr < lf || lf < 0) ? cr : lf;
    },
    after: (_text, at) => (line++, at === cr && lf === at + 1 ? at + 2 : at + 1),
  };
}

/** Splits at `separator`, or at white space without one. */
export function tokenScanner(separator: string | undefined, rawBytes: boolean): Scanner {
  const lines = lineScanner();
  const space = rawBytes ? /[\t-\r ]/g : /\s/g;
  // The search has `loaded` up to `cut`. The rest may be the start of a separator.
  let loaded = '';
  let cut = 0;
  const countLinesTo = (stop: number): number => {
    const counted = lines.load(loaded.slice(0, stop));
    for (let at = 0; (at = lines.find(counted, at)) >= 0;) at = lines.after(counted, at);
    return lines.line(stop);
  };
  return {
    keepsEmpty: separator !== undefined,
    line: countLinesTo,
    load(chunk) {
      countLinesTo(cut);
      loaded = loaded.slice(cut) + (chunk ?? '');
      cut = separator && chunk !== undefined ? startOfUnfinished(loaded, separator) : loaded.length;
      return loaded.slice(0, cut);
    },
    find(text, from) {
      if (separator) return text.indexOf(separator, from);
      space.lastIndex = from;
      return space.test(text) ? space.lastIndex - 1 : -1;
    },
    after: (_text, at) => at + (separator?.length ?? 1),
  };
}

/** Where a separator starts that the next chunk may complete, or the length of `text`. */
function startOfUnfinished(text: string, separator: string): number {
  let start = 0;
  if (separator.length === 1) return text.length;
  for (let at; (at = text.indexOf(separator, start)) >= 0;) start = at + separator.length;
  start = Math.max(start, text.length - separator.length + 1);
  while (!separator.startsWith(text.slice(start))) start++;
  return start;
}

/** @param origin The function and its source, for messages. */
export function split(
  source: Pull<string>,
  scanner: Scanner,
  maxLength: number,
  origin: string,
): Pull<string> {
  let text = '';
  let from = 0;
  let started = '';
  let ended = false;

  const extend = (stop: number): string => {
    if (started.length + stop - from <= maxLength) return started + text.slice(from, stop);
    throw new RangeError(
      `${origin}: line ${scanner.line(from + maxLength - started.length)} goes on for more than ${maxLength} characters; raise maxLineLength`,
    );
  };

  const nextChunk = (): string | Signal => {
    try {
      return source();
    } catch (error) {
      throw error instanceof TextFault
        ? new Error(`${origin}: line ${scanner.line(Infinity)} ${error.message}`)
        : error;
    }
  };

  return () => {
    for (;;) {
      const at = scanner.find(text, from);
      const piece = extend(at < 0 ? text.length : at);
      from = at < 0 ? text.length : scanner.after(text, at);
      started = '';
      if (piece !== '' ? at >= 0 || ended : at >= 0 && scanner.keepsEmpty) return piece;
      if (at >= 0) continue;
      if (ended) return END;
      started = piece;
      const chunk = nextChunk();
      if (chunk === END) ended = true;
      else if (isSignal(chunk)) return chunk;
      text = scanner.load(chunk === END ? undefined : chunk);
      from = 0;
    }
  };
}
