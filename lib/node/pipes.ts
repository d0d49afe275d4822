// Waiting on a pipe or a terminal. Node's file calls do that in a thread of its pool, which nothing
// can interrupt: the wait would outlast its signal, and hold up even `process.exit`.
import { constants, openSync } from 'node:fs';
import { Socket, type SocketConstructorOpts } from 'node:net';
import { isMainThread } from 'node:worker_threads';
import { sleepUntil } from '../async/sleep.js';
import { ignore } from '../pipeline/eventually.js';
import { onAbort } from '../pipeline/signal.js';
import { mayRetry, pauseMs } from './retry.js';

/** Tries `call` again for as long as it fails with `code`, or is interrupted. */
export async function whenReady<R>(
  call: () => Promise<R>,
  code: string,
  signal: AbortSignal,
): Promise<R> {
  for (let tries = 0; ; tries++) {
    try {
      return await call();
    } catch (error) {
      if (!mayRetry(error, code)) throw error;
    }
    await sleepUntil(performance.now() + pauseMs(tries), signal);
  }
}

/** A descriptor of our own that never blocks, for the same input as `fd`. Only Linux gives one. */
export function reopen(fd: number): number | undefined {
  try {
    const { O_RDONLY, O_NONBLOCK, O_NOCTTY } = constants;
    return openSync(`/proc/self/fd/${fd}`, O_RDONLY | O_NONBLOCK | O_NOCTTY);
  } catch {
    return undefined;
  }
}

/**
 * Deno and Bun make no socket of a descriptor. A worker would close it a second time when it ends.
 * macOS does not report the end of a FIFO.
 */
export const CAN_WATCH =
  process.platform === 'linux' && isMainThread && !process.versions.deno && !process.versions.bun;

/** Has the event loop read a pipe into `buffer`, one chunk for each call of `read`. */
export function watch(
  fd: number,
  buffer: Buffer,
  signal: AbortSignal,
): { read(): Promise<number>; close(): unknown } | undefined {
  if (!CAN_WATCH) return undefined;
  let arrive: (size: number) => void = ignore;
  let fail: (error: unknown) => void = ignore;
  const onread = { buffer, callback: (size: number) => (arrive(size), false) };
  let socket: Socket;
  try {
    socket = new Socket({ fd, writable: false, onread } as SocketConstructorOpts).pause();
  } catch {
    return undefined; // `process.stdin` watches it already
  }
  socket.on('end', () => arrive(0)).on('error', (error) => fail(error));
  onAbort(signal, () => (socket.pause(), fail(signal.reason)));
  return {
    close: () => socket.destroy(),
    read: () =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        [arrive, fail] = [resolve, reject];
        if (socket.destroyed) resolve(0);
        else socket.resume();
      }),
  };
}
