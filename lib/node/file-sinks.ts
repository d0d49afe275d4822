// The file that a path names, opened for writing.
import { randomUUID } from 'node:crypto';
import {
  constants,
  type PathLike,
  rmSync,
  type Stats,
  statSync,
  write as writeSome,
} from 'node:fs';
import { access, type FileHandle, open, rename, rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { ignore } from '../pipeline/eventually.js';
import { type Entry, pastLinks } from './links.js';
import { fromHere } from './paths.js';
import { whenReady } from './pipes.js';
import { codeOf, isDeno, mostBytes } from './retry.js';

export interface FileSink {
  /** Whether someone may be reading what is written, before the end. */
  readonly isLive: boolean;
  write(text: string): Promise<void>;
  /** Makes what was written final. */
  commit?(): Promise<void>;
  /** Releases the file, and takes back what it can if that was not committed. */
  close?(): Promise<void>;
}

/** @param signal Ends a wait for a pipe, and prevents the commit. */
export async function openSink(path: string, signal: AbortSignal): Promise<FileSink> {
  // Nothing is awaited until the path has been followed, as the process may change its folder.
  const locate = fromHere();
  const existing = statIfAny(path);
  const target = pastLinks(path);
  const isDescriptor = typeof target === 'number';
  if (isDescriptor && (!existing || existing.isFile() || existing.isSocket())) {
    return { isLive: true, write: (text) => writeAll(target, text, signal) };
  }
  if (!isDescriptor && target.mayBeFile && (!existing || existing.isFile()))
    return replacing(path, target, existing, signal);

  // A device or a pipe cannot be replaced, and for a folder's path the system has the right error.
  // A FIFO says ENXIO until it has a reader.
  const mode = !existing
    ? constants.O_CREAT
    : isDeno() && !existing.isFIFO()
      ? 0
      : constants.O_NONBLOCK;
  const openNow = (): Promise<FileHandle> => open(locate(path), constants.O_WRONLY | mode);
  const file = await (existing?.isFIFO() && !isDescriptor
    ? whenReady(openNow, 'ENXIO', signal)
    : openNow());
  return {
    isLive: true,
    write: (text) => writeAll(file.fd, text, signal),
    close: () => file.close(),
  };
}

function statIfAny(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function writeAll(fd: number, text: string, signal: AbortSignal): Promise<void> {
  for (let bytes = Buffer.from(text); bytes.length > 0;) {
    const write = () =>
      promisify(writeSome)(fd, bytes, 0, Math.min(bytes.length, mostBytes()), null);
    bytes = bytes.subarray((await whenReady(write, 'EAGAIN', signal)).bytesWritten);
  }
}

/** From the name of each draft that is being written to its path. */
export const drafts = new Map<string, PathLike>();

function removeDrafts(): void {
  for (const path of drafts.values()) rmSync(path, { force: true });
}

/** Writes a draft beside `target`, which takes its place at the commit. */
async function replacing(
  path: string,
  target: Entry,
  existing: Stats | undefined,
  signal: AbortSignal,
): Promise<FileSink> {
  const name = `.halfopen-${randomUUID()}.tmp`;
  const draft = target.beside(name);
  const blamePath = (error: NodeJS.ErrnoException): never => {
    const message = error.message.replace(`'${error.path}'`, () => `'${path}'`);
    throw Object.assign(error, { path, message });
  };
  // A rename asks only the folder, and would get round the file's own permissions.
  if (existing) await (await open(target.path, constants.O_WRONLY).catch(blamePath)).close();
  await access(target.beside('.'), constants.W_OK).catch(blamePath);

  // The draft is made as late as possible, since the lines may be a listing of its folder.
  let file: FileHandle | undefined;
  const create = async (): Promise<FileHandle> => {
    if (drafts.set(name, draft).size === 1) process.on('exit', removeDrafts);
    file = await open(draft, 'wx', existing?.mode).catch(blamePath);
    if (existing) await file.chown(existing.uid, existing.gid).catch(ignore); // only where allowed
    if (existing) await file.chmod(existing.mode);
    return file;
  };
  return {
    isLive: false,
    write: async (text) => (file ?? (await create())).writeFile(text),
    async commit() {
      await (file ?? (await create())).sync();
      await file!.close();
      signal.throwIfAborted();
      await rename(draft, target.path).catch(blamePath);
    },
    async close() {
      await file?.close().catch(ignore);
      if (file) await rm(draft, { force: true });
      if (drafts.delete(name) && drafts.size === 0) process.off('exit', removeDrafts);
    },
  };
}
