import { finished } from 'node:stream';
import { clearImmediate, setImmediate } from 'node:timers';
import { type Backlog, backlogOf, closedEarly, type TextSink } from '../async/text-writer.js';
import { AsyncWalk } from '../async/walk.js';
import { requireString } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { END, WAIT } from '../iterator/pull.js';
import { ignore } from '../pipeline/eventually.js';
import { planOfAny } from '../pipeline/iterables.js';
import { type Stage, through } from '../pipeline/plan.js';
import { type Abortable, onAbort, requireSignal, untilAborted } from '../pipeline/signal.js';
import { map } from '../pipeline/stages/each.js';
import { abortable } from '../pipeline/stages/slicing.js';
import { type FileSink, openSink } from './file-sinks.js';
import { pathOf } from './paths.js';
import { codeOf } from './retry.js';

/** How lines are written. */
export interface WriteOptions extends Abortable {
  /** What follows each line, the last too: `'\n'` by default. */
  readonly eol?: string;
}

/** Lines are gathered into writes of about this many characters. */
const BATCH = 64 * 1024;

/**
 * Writes lines as UTF-8, no faster than the destination takes them. A file is replaced only once
 * all is written, so a failure leaves it as it was, and the lines may come from that very file. A
 * stream is left open.
 *
 * @param destination The path or the URL of a file, or a stream.
 * @param lines Strings or numbers, from any iterable, async or not.
 * @param options A `signal` to stop the writing, and the `eol` after each line: `'\n'` by default.
 * @example
 * await writeLines('squares.txt', range(1, 4).map((n) => `${n * n}`));
 * readLinesSync('squares.txt').toArray(); // => ['1', '4', '9']
 */
export async function writeLines(
  destination: string | URL | TextSink,
  lines: Iterable<string | number | bigint> | AsyncIterable<string | number | bigint>,
  { eol = '\n', signal }: WriteOptions = {},
): Promise<void> {
  if (typeof lines === 'string')
    throw new TypeError('writeLines: lines is one string; pass [text]');
  requireString('writeLines', 'eol', eol);
  const texts = abortable(
    through(
      planOfAny('writeLines', lines),
      map((line) => textOf(line) + eol),
    ),
    requireSignal('writeLines', signal),
  );
  const target = pathOf(destination);

  // Whatever fails first, at either end, aborts this, and so ends a wait at the other.
  const stopper = new AbortController();
  const fail = (error: unknown): void => stopper.abort(error);
  let file: FileSink | undefined;
  const inBatches = batched(() => file!.isLive);
  const walk = new AsyncWalk(typeof target === 'string' ? through(texts, inBatches) : texts, fail);
  const stopListening = onAbort(signal, () => fail(signal!.reason));
  try {
    signal?.throwIfAborted();
    if (typeof target !== 'string') return await toStream(walk, target, stopper);
    file = await openSink(target, stopper.signal);
    await toFile(walk, file, stopper.signal);
  } finally {
    stopListening();
    await Promise.all([walk.close().catch(ignore), file?.close?.()]);
  }
}

async function toFile(walk: AsyncWalk<string>, file: FileSink, signal: AbortSignal): Promise<void> {
  for (let batch; !(batch = await untilAborted(walk.next(), signal)).done;) {
    const writing = file.write(batch.value);
    // A write that has no file to close can be left to itself, should it block.
    await (file.close ? writing : untilAborted(writing, signal));
  }
  await file.commit?.();
}

async function toStream(
  walk: AsyncWalk<string>,
  sink: TextSink,
  stopper: AbortController,
): Promise<void> {
  const backlog = backlogOf('writeLines', 'destination', sink);
  const stopWatching = onFailure(sink, (error) => stopper.abort(error));
  try {
    await untilAborted(pour(walk, backlog, stopWatching), stopper.signal);
  } finally {
    stopWatching();
    backlog.leave();
  }
}

async function pour(walk: AsyncWalk<string>, backlog: Backlog, onEnd: () => void): Promise<void> {
  for (;;) {
    const answer = walk.answer();
    const line = answer === WAIT ? await walk.next() : 'done' in answer ? answer : await answer;
    if (line.done) break;
    backlog.write(line.value);
    if (backlog.full) await backlog.room();
  }
  onEnd(); // a stream may close as soon as it has taken the last line
  await backlog.flush();
}

/** Tells of a stream's failure while nothing is being written. Gives the function that stops this. */
function onFailure(sink: TextSink, fail: (error: unknown) => void): () => void {
  const report = (error: unknown): unknown =>
    error &&
    fail(codeOf(error) === 'ERR_STREAM_PREMATURE_CLOSE' ? closedEarly('writeLines') : error);
  try {
    return finished(sink as NodeJS.WritableStream, { readable: false }, report);
  } catch {
    return ignore; // it is no stream, so only a write can fail
  }
}

/** Joins texts into fewer writes. If the reader `isLive`, it gets them once the source is idle. */
function batched(isLive: () => boolean): Stage<string, string> {
  return (source, scope) => {
    let batch = '';
    let timer: NodeJS.Immediate | undefined;
    let isDue = false;
    let failure: { error: unknown } | undefined;
    scope.defer(() => clearImmediate(timer));
    return () => {
      if (failure) throw failure.error;
      try {
        for (let text; batch.length < BATCH && (text = source()) !== END; batch += text) {
          if (text !== WAIT) continue;
          if (isDue) break;
          if (batch && isLive()) timer ??= setImmediate(() => ((isDue = true), scope.host.wake!()));
          return WAIT;
        }
      } catch (error) {
        if (!batch || !isLive()) throw error;
        failure = { error }; // the lines before it go out first, as they do to a stream
      }
      clearImmediate(timer);
      const full = batch || END;
      [batch, timer, isDue] = ['', undefined, false];
      return full;
    };
  };
}

function textOf(line: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof line)) return String(line);
  throw new TypeError(
    `writeLines: each line must be a string or a number, not ${describe(line)}; map it to text`,
  );
}
