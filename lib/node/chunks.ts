// Files as plans of byte chunks. A chunk is good until the next is pulled.
import { close, closeSync, open, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';
import { END, WAIT } from '../iterator/pull.js';
import { type Eventually, ignore, when } from '../pipeline/eventually.js';
import { spentSource } from '../pipeline/iterables.js';
import { awaiting, type Plan } from '../pipeline/plan.js';

/** A path, or a file descriptor, which is read from where it stands and left open. */
export type FileSource = string | URL | number;

/** The calls that reading a file takes, so that it is written once for both modes. */
export interface FileCalls {
  readonly chunkSize: number;
  open(path: string | URL): Eventually<number>;
  read(fd: number, into: Buffer): Eventually<number>;
  close(fd: number): unknown;
}

/** A terminal or a pipe that someone has made non-blocking says this while it has nothing. */
const isNotReady = (error: unknown): boolean => (error as { code?: string }).code === 'EAGAIN';
const RETRY_MS = 5;

export const BLOCKING: FileCalls = {
  chunkSize: 64 * 1024,
  open: (path) => openSync(path, 'r'),
  close: closeSync,
  read(fd, into) {
    for (;;) {
      try {
        return readSync(fd, into);
      } catch (error) {
        if (!isNotReady(error)) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
      }
    }
  },
};

export const WAITING: FileCalls = {
  chunkSize: 512 * 1024, // large, as each read waits for another thread to wake
  open: (path) => promisify(open)(path, 'r'),
  close: (fd) => promisify(close)(fd),
  read: (fd, into) =>
    new Promise((resolve, reject) =>
      read(fd, into, 0, into.length, null, (error, size) => {
        if (!error) resolve(size);
        else if (isNotReady(error)) setTimeout(resolve, RETRY_MS, -1);
        else reject(error);
      }),
    ),
};

/** How long closing waits for a call under way. On a pipe, that call may never return. */
const PATIENCE_MS = 100;

export function fileChunks(source: FileSource, calls: FileCalls): Plan<Buffer> {
  const owned = typeof source !== 'number';
  let used = false;
  return {
    repeatable: owned,
    open(scope) {
      if (used && !owned) throw spentSource();
      used = true;
      const buffer = Buffer.allocUnsafe(calls.chunkSize);
      let fd = owned ? undefined : source;
      let reading: Eventually<number> | undefined;
      let ended = false;
      const readChunk = awaiting(
        scope,
        () =>
          (reading = when(fd ?? calls.open(source as string), (opened) => {
            fd = opened;
            return scope.closed ? 0 : calls.read(fd, buffer);
          })),
      );

      const release = (): unknown => owned && fd !== undefined && calls.close(fd);
      scope.defer(() => {
        if (!(reading instanceof Promise)) return release();
        // Closing a descriptor under a pending read could let that read hit another file.
        return new Promise<void>((done) => {
          const timer = setTimeout(done, PATIENCE_MS);
          const finish = (): void => (clearTimeout(timer), done());
          (reading as Promise<number>).catch(ignore).then(release).then(finish, finish);
        });
      });

      return () => {
        const size = ended ? 0 : readChunk();
        if (size === WAIT) return WAIT;
        ended = size === 0;
        return ended ? END : buffer.subarray(0, Math.max(size, 0));
      };
    },
  };
}
