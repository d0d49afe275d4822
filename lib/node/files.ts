// Reading the bytes of a file, a pipe or a terminal, with and without blocking.
import { close, closeSync, constants, fstatSync, open, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';
import { type Eventually, ignore } from '../pipeline/eventually.js';
import { CAN_WATCH, reopen, watch, whenReady } from './pipes.js';
import { blocking, mayRetry } from './retry.js';

/** A path, or a file descriptor, which is read from where it stands and left open. */
export type FileSource = string | URL | number;

export interface OpenFile {
  /** The next chunk, which is good until the one after it is asked for. An empty one is the end. */
  read(): Eventually<Buffer>;
  close(): unknown;
}

export interface BlockingFile extends OpenFile {
  read(): Buffer;
}

/** @param signal Ends a wait for input. */
export type Opener = (source: string | number, signal: AbortSignal) => Eventually<OpenFile>;

export function openBlocking(source: string | number): BlockingFile {
  const fd = typeof source === 'number' ? source : openSync(source, 'r');
  const buffer = Buffer.allocUnsafe(64 * 1024);
  return {
    close: () => fd !== source && closeSync(fd),
    read: () =>
      buffer.subarray(
        0,
        blocking(() => readSync(fd, buffer)),
      ),
  };
}

export const openWaiting: Opener = async (source, signal) => {
  const isPath = typeof source === 'string';
  // Opened without blocking, a FIFO that has had no writer yet reads as ended. Only a watch can tell.
  const flags = constants.O_RDONLY | (CAN_WATCH ? constants.O_NONBLOCK : 0);
  let fd = isPath ? await promisify(open)(source, flags) : source;
  const stats = fstatSync(fd);
  const mayWait = stats.isFIFO() || (stats.isCharacterDevice() && (isPath || fd === 0));
  const twin = mayWait && !(isPath && CAN_WATCH) ? reopen(fd) : undefined;
  if (twin !== undefined && isPath) closeSync(fd);
  fd = twin ?? fd;

  const isOwn = fd !== source;
  const buffer = Buffer.allocUnsafe(512 * 1024); // large, as each read waits for another thread to wake
  // A watch closes its descriptor, unless that is standard input.
  const canWatch = (stats.isFIFO() || stats.isSocket()) && (isOwn || fd === 0);
  const pipe = canWatch ? watch(fd, buffer, signal) : undefined;
  // Where there is no other way, Node makes standard input non-blocking for this getter.
  if (fd === 0 && !pipe && !stats.isFile()) void process.stdin;
  // A watch misses the end of a FIFO whose writer left before the twin was opened.
  let watching = twin === undefined;

  const readNow = async (): Promise<number> =>
    (await promisify(read)(fd, buffer, 0, buffer.length, null)).bytesRead;
  const readSome = (): Promise<number> => {
    if (!pipe) return whenReady(readNow, 'EAGAIN', signal);
    if (watching) return pipe.read();
    return readNow().catch((error) => {
      if (!mayRetry(error, 'EAGAIN')) throw error;
      watching = true;
      return pipe.read();
    });
  };
  return {
    read: async () => buffer.subarray(0, await readSome()),
    close: pipe?.close ?? (isOwn ? () => promisify(close)(fd) : ignore),
  };
};
