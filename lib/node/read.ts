import { AsyncSeq } from '../async/async-seq.js';
import { planOfAny } from '../pipeline/iterables.js';
import { type Plan, through } from '../pipeline/plan.js';
import { map } from '../pipeline/stages/each.js';
import { Seq } from '../seq/seq.js';
import { type FileSource, openBlocking, openWaiting } from './files.js';
import {
  type Reading,
  type ReadOptions,
  requireFile,
  requireReading,
  type TokenOptions,
} from './reading.js';
import { lineSplitter, split, tokenSplitter } from './split.js';
import { fileText, streamText, type TextPlan } from './text.js';

/** A file, or a Node or web stream, which is destroyed if the reader leaves early. */
export type StreamSource = FileSource | AsyncIterable<Uint8Array | string>;

/** What a line is under an encoding. */
export type Line<E> = E extends 'bytes' ? Buffer : string;

function requireWaiting(
  name: string,
  given: StreamSource,
  options: TokenOptions,
): [TextPlan, Reading] {
  if (!(Symbol.asyncIterator in Object(given))) {
    const kinds = 'a path, a file descriptor or a stream';
    const [source, reading] = requireFile(name, given as FileSource, options, kinds);
    return [fileText(source, openWaiting), reading];
  }
  const reading = requireReading(name, 'the stream', options);
  return [streamText(planOfAny(name, given as AsyncIterable<unknown>)), reading];
}

function requireBlocking(
  name: string,
  given: FileSource,
  options: TokenOptions,
): [TextPlan, Reading] {
  const [source, reading] = requireFile(name, given, options);
  return [fileText(source, openBlocking), reading];
}

export function piecesOf<E>(
  unit: 'lines' | 'tokens',
  text: TextPlan,
  reading: Reading,
): Plan<Line<E>> {
  const raw = reading.encoding === 'bytes';
  const pieces: Plan<string> = {
    repeatable: text.repeatable,
    open: (scope) =>
      split(
        text,
        scope,
        unit === 'lines' ? lineSplitter() : tokenSplitter(reading.separator, raw),
        reading,
      ),
  };
  const toBytes = map((piece: string) => Buffer.from(piece, 'latin1'));
  return (raw ? through(pieces, toBytes) : pieces) as Plan<Line<E>>;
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
  const plan = piecesOf<E>('lines', ...requireWaiting('readLines', source, options));
  return new AsyncSeq(plan).withSignal(options.signal);
}

/**
 * The lines of a file, without their ends: LF, CRLF or CR. It blocks where {@link readLines} waits.
 *
 * @example
 * await writeLines('pets.txt', ['cat', 'dog']);
 * readLinesSync('pets.txt').count(); // => 2
 */
export function readLinesSync<E extends string = 'utf-8'>(
  source: FileSource,
  options: ReadOptions<E> = {},
): Seq<Line<E>> {
  const plan = piecesOf<E>('lines', ...requireBlocking('readLinesSync', source, options));
  return new Seq(plan).withSignal(options.signal);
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
  const plan = piecesOf<E>('tokens', ...requireWaiting('readTokens', source, options));
  return new AsyncSeq(plan).withSignal(options.signal);
}

/**
 * What lies between white space in a file, or between the separators of the options. It blocks
 * where {@link readTokens} waits.
 *
 * @example
 * await writeLines('row.txt', ['a;;b;'], { eol: '' });
 * readTokensSync('row.txt', { separator: ';' }).toArray(); // => ['a', '', 'b']
 */
export function readTokensSync<E extends string = 'utf-8'>(
  source: FileSource,
  options: TokenOptions<E> = {},
): Seq<Line<E>> {
  const plan = piecesOf<E>('tokens', ...requireBlocking('readTokensSync', source, options));
  return new Seq(plan).withSignal(options.signal);
}
