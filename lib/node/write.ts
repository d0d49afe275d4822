import { writeFile as writeAll } from 'node:fs';
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { copy } from '../async/algorithm/copy.js';
import { AsyncSeq } from '../async/async-seq.js';
import { reader } from '../async/readers.js';
import { type TextSink, textWriter } from '../async/writers.js';
import { requireString } from '../iterator/checks.js';
import { EOF } from '../iterator/eof.js';
import { describe } from '../iterator/printable.js';
import { ignore } from '../pipeline/eventually.js';
import { planOfAny } from '../pipeline/iterables.js';
import { type Abortable, untilAborted } from '../pipeline/signal.js';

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
  const texts = new AsyncSeq(planOfAny('writeLines', lines))
    .map((line) => textOf(line) + eol)
    .withSignal(signal);
  if (typeof destination === 'string' || destination instanceof URL) {
    const walk = texts[Symbol.asyncIterator]();
    try {
      return await writeFile(
        destination instanceof URL ? fileURLToPath(destination) : destination,
        walk,
      );
    } finally {
      await walk.return!(); // for a file that could not be opened
    }
  }

  const out = textWriter(destination);
  const source = reader(texts);
  try {
    await untilAborted(copy(source, EOF, out), signal); // a full stream may never drain
  } finally {
    await source.close();
  }
}

function textOf(line: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof line)) return String(line);
  throw new TypeError(
    `writeLines: each line must be a string or a number, not ${describe(line)}; map it to text`,
  );
}

async function writeFile(path: string, texts: AsyncIterable<string>): Promise<void> {
  const existing = await stat(path).catch((error) =>
    error.code === 'ENOENT' ? undefined : Promise.reject(error),
  );
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile())
    return closing(await open(path, 'w'), (file) => fill((text) => file.writeFile(text), texts));

  const target = await pastLinks(path);
  if (typeof target === 'number') return fill((text) => promisify(writeAll)(target, text), texts);
  const draft = join(dirname(target), `.halfopen-${crypto.randomUUID()}.tmp`);
  try {
    await closing(await open(draft, 'wx', existing?.mode), async (file) => {
      if (existing) await file.chown(existing.uid, existing.gid).catch(ignore); // only where allowed
      if (existing) await file.chmod(existing.mode);
      await fill((text) => file.writeFile(text), texts);
      await file.sync();
    });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    const failure = error as NodeJS.ErrnoException | undefined;
    if (failure?.path === draft)
      Object.assign(failure, { path, message: failure.message.replace(draft, path) });
    throw error;
  }
}

/**
 * The file that a path leads to, even if it does not exist yet, so that a link stays a link. For
 * `/dev/stdout` and its like it is a descriptor, whose file others are writing to.
 */
async function pastLinks(path: string): Promise<string | number> {
  const folder = await realpath(dirname(path)).catch(() => dirname(path));
  if (['/dev/fd', `/proc/${process.pid}/fd`].includes(folder)) return Number(basename(path));
  const link = await readlink(path).catch(ignore);
  return link ? pastLinks(resolve(folder, link)) : path;
}

async function closing(file: FileHandle, use: (file: FileHandle) => Promise<void>): Promise<void> {
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

async function fill(
  write: (text: string) => Promise<void>,
  texts: AsyncIterable<string>,
): Promise<void> {
  let batch = '';
  for await (const text of texts) {
    if ((batch += text).length < BATCH) continue;
    await write(batch);
    batch = '';
  }
  await write(batch);
}
