import { AsyncSeq } from '../async/async-seq.js';
import { requirePositive, requireString } from '../iterator/checks.js';
import { describe } from '../iterator/printable.js';
import { planOfAny } from '../pipeline/iterables.js';
import { type Plan, type Stage, through } from '../pipeline/plan.js';
import type { Abortable } from '../pipeline/signal.js';
import { map } from '../pipeline/stages/each.js';
import { Seq } from '../seq/seq.js';
import { BLOCKING, fileChunks, type FileSource, WAITING } from './chunks.js';
import { type Chunk, decode, requireEncoding } from './decode.js';
import { lineScanner, split, tokenScanner } from './split.js';

/** A file, or a Node or web stream, which is destroyed if the reader leaves early. */
export type StreamSource = FileSource | AsyncIterable<Uint8Array | string>;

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

/** What a line is under an encoding. */
export type Line<E> = E extends 'bytes' ? Buffer : string;

/**
 * The stage from chunks to lines or tokens. It checks the options now, and not at the first pull.
 */
export function textStage<E extends string>(
  name: string,
  subject: string,
  options: TokenOptions<E>,
  unit: 'lines' | 'tokens',
): Stage<Chunk, Line<E>> {
  const { maxLineLength = 64 * 2 ** 20 } = options;
  const encoding = requireEncoding(name, options.encoding);
  const raw = encoding === 'bytes';
  let { separator } = options;
  if (maxLineLength !== Infinity) requirePositive(name, 'maxLineLength', maxLineLength);
  if (separator !== undefined && requireString(name, 'separator', separator) === '') {
    throw new RangeError(`${name}: separator is empty; leave it out to split at white space`);
  }
  if (raw && separator) separator = Buffer.from(separator).toString('latin1');
  const stage: Stage<Chunk, string | Buffer> = (source, scope) => {
    const scanner = unit === 'lines' ? lineScanner() : tokenScanner(separator, raw);
    const text = decode(source, encoding, separator?.includes('\0') ?? false);
    const pieces = split(text, scanner, maxLineLength, `${name}: ${subject}`);
    return raw ? map((piece: string) => Buffer.from(piece, 'latin1'))(pieces, scope) : pieces;
  };
  return stage as Stage<Chunk, Line<E>>;
}

/** A stream may reuse or transfer a chunk once it has been taken. */
const copyOf = (chunk: Uint8Array | string): Chunk =>
  chunk instanceof Uint8Array ? Buffer.from(chunk) : chunk;

function textPlan<E extends string>(
  name: string,
  source: StreamSource,
  options: TokenOptions<E>,
  unit: 'lines' | 'tokens',
  sync: boolean,
): Plan<Line<E>> {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `${name}: options must be an object such as { encoding }, not ${describe(options)}`,
    );
  }
  if (typeof source === 'string' || typeof source === 'number' || source instanceof URL) {
    const subject = typeof source === 'number' ? `descriptor ${source}` : String(source);
    return through(
      fileChunks(source, sync ? BLOCKING : WAITING),
      textStage(name, subject, options, unit),
    );
  }
  if (!sync && Symbol.asyncIterator in Object(source)) {
    const chunks = through(planOfAny<Uint8Array | string>(name, source), map(copyOf));
    return through(chunks, textStage(name, 'the stream', options, unit));
  }
  const kinds = sync ? 'a path or a file descriptor' : 'a path, a file descriptor or a stream';
  throw new TypeError(`${name}: source must be ${kinds}, not ${describe(source)}`);
}

/**
 * The lines of a file or stream, without their ends: LF, CRLF or CR. A file is opened at the first
 * pull. Bytes that do not decode give an error that names the line.
 *
 * @example
 * await writeLines('pets.txt', ['cat', 'dog']);
 * await readLines('pets.txt').toArray(); // => ['cat', 'dog']
 */
export function readLines<E extends string = 'utf-8'>(
  source: StreamSource,
  options: ReadOptions<E> = {},
): AsyncSeq<Line<E>> {
  return new AsyncSeq(textPlan('readLines', source, options, 'lines', false)).withSignal(
    options.signal,
  );
}

/**
 * As {@link readLines}, blocking.
 *
 * @example
 * await writeLines('pets.txt', ['cat', 'dog']);
 * readLinesSync('pets.txt').count(); // => 2
 */
export function readLinesSync<E extends string = 'utf-8'>(
  source: FileSource,
  options: ReadOptions<E> = {},
): Seq<Line<E>> {
  return new Seq(textPlan('readLinesSync', source, options, 'lines', true)).withSignal(
    options.signal,
  );
}

/**
 * What lies between white space in a file or stream, as `istream_iterator<string>` reads it, or
 * between the separators of the options.
 *
 * @example
 * await writeLines('numbers.txt', ['1  2', '3']);
 * await readTokens('numbers.txt').map(Number).sum(); // => 6
 */
export function readTokens<E extends string = 'utf-8'>(
  source: StreamSource,
  options: TokenOptions<E> = {},
): AsyncSeq<Line<E>> {
  return new AsyncSeq(textPlan('readTokens', source, options, 'tokens', false)).withSignal(
    options.signal,
  );
}

/**
 * As {@link readTokens}, blocking.
 *
 * @example
 * await writeLines('row.txt', ['a;;b;'], { eol: '' });
 * readTokensSync('row.txt', { separator: ';' }).toArray(); // => ['a', '', 'b']
 */
export function readTokensSync<E extends string = 'utf-8'>(
  source: FileSource,
  options: TokenOptions<E> = {},
): Seq<Line<E>> {
  return new Seq(textPlan('readTokensSync', source, options, 'tokens', true)).withSignal(
    options.signal,
  );
}
