// The options of all that reads text, and its errors.
import { TextDecoder } from 'node:util';
import { requirePositive, requireString } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import type { Abortable } from '../pipeline/signal.js';
import type { FileSource } from './files.js';
import { pathOf } from './paths.js';
import { TextFault, type TextReader } from './text-buffer.js';

/** How text is read. */
export interface ReadOptions<E extends string = string> extends Abortable {
  /**
   * A name that `TextDecoder` knows, or `'bytes'` for each line as a `Buffer`. UTF-8 by default. A
   * byte order mark overrules any but `'bytes'`.
   */
  readonly encoding?: E;
  /** The most UTF-16 units in a line or token: 64 Mi by default. */
  readonly maxLineLength?: number;
}

/** How tokens are read. */
export interface TokenOptions<E extends string = string> extends ReadOptions<E> {
  /** Splits here and nowhere else, and keeps empty tokens but for a last one, as `getline` does. */
  readonly separator?: string;
}

/** The options, checked. */
export interface Reading extends Omit<TextReader, 'giveBack'> {
  /** The function and its source, for messages. */
  readonly origin: string;
  readonly maxLength: number;
  /** As it will appear in the text. */
  readonly separator: string | undefined;
}

export function requireReading(name: string, subject: string, options: TokenOptions): Reading {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `${name}: options must be an object such as { encoding }, not ${describe(options)}`,
    );
  }
  const { maxLineLength: maxLength = 64 * 2 ** 20 } = options;
  const encoding = requireEncoding(name, options.encoding);
  let { separator } = options;
  if (maxLength !== Infinity) requirePositive(name, 'maxLineLength', maxLength);
  if (separator !== undefined && requireString(name, 'separator', separator) === '') {
    throw new RangeError(`${name}: separator is empty; leave it out to split at white space`);
  }
  if (encoding === 'bytes' && separator) separator = Buffer.from(separator).toString('latin1');
  const allowsNul = separator?.includes('\0') ?? false;
  return { origin: `${name}: ${subject}`, encoding, maxLength, separator, allowsNul };
}

/** Checks the arguments of a function that reads a file: now, and not at the first pull. */
export function requireFile(
  name: string,
  given: FileSource,
  options: TokenOptions,
  kinds = 'a path or a file descriptor',
): [source: string | number, Reading] {
  const source = pathOf(given);
  if (typeof source !== 'string' && typeof source !== 'number')
    throw new TypeError(`${name}: source must be ${kinds}, not ${describe(source)}`);
  const subject = typeof source === 'number' ? `descriptor ${source}` : source;
  return [source, requireReading(name, subject, options)];
}

/** The standard name of an encoding. Node's own spellings of UTF-16 are taken too. */
function requireEncoding(name: string, label: string | undefined): string | undefined {
  if (label === undefined || label === 'bytes') return label;
  try {
    return new TextDecoder(label.replace(/^(utf16|ucs-?2$)/i, 'utf-16')).encoding;
  } catch {
    throw new RangeError(
      `${name}: encoding must be 'bytes' or one that TextDecoder knows, not ${describe(label)}`,
    );
  }
}

export function tooLong({ origin, maxLength }: Reading, line: number): Error {
  return detached(
    new RangeError(
      `${origin}: line ${line} goes on for more than ${maxLength} characters; raise maxLineLength`,
    ),
  );
}

/** A fault of the text with its place, and any other error as it is. */
export function located(error: unknown, { origin }: Reading, line: number): unknown {
  return error instanceof TextFault
    ? detached(new Error(`${origin}: line ${line} ${error.message}`))
    : error;
}

/** Until its stack is read, an error holds the functions on it, and so all the text that they do. */
export function detached<E extends Error>(error: E): E {
  void error.stack;
  return error;
}
