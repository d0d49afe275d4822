// A worker's standard streams go by way of the main thread. Its input is then empty, and its output
// is held back for as long as it computes or blocks. These go straight to the descriptors.
import { createReadStream, fstatSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { isatty, ReadStream } from 'node:tty';
import { writeSome } from './output.js';

export function takeStandardStreams(): void {
  let stdin: Readable | undefined;
  Object.defineProperty(process, 'stdin', { get: () => (stdin ??= openInput()) });
  writeDirectly(process.stdout, 1);
  writeDirectly(process.stderr, 2);
}

function openInput(): Readable {
  const stats = fstatSync(0);
  if (!isatty(0) && !stats.isFIFO() && !stats.isSocket())
    return createReadStream('', { fd: 0, autoClose: false });
  const socket = isatty(0) ? new ReadStream(0) : new Socket({ fd: 0, writable: false });
  // As in a plain run, input that is not being read keeps no program from ending.
  const follow = (): void =>
    void (socket.isPaused() && !socket.listenerCount('readable') ? socket.unref() : socket.ref());
  return Object.assign(socket.on('pause', follow).on('resume', follow), { fd: 0 });
}

/** The stream stays the same object, as Node and the console hold it. */
function writeDirectly(stream: Writable, fd: number): void {
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = rest.find((one) => typeof one === 'string') as BufferEncoding | undefined;
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    for (let sent = 0; sent < bytes.length;) sent += writeSome(fd, bytes.subarray(sent));
    const done = rest.find(isCallback);
    if (done) process.nextTick(done);
    return true;
  };
  const finish = stream.end.bind(stream);
  const end = (...args: unknown[]): Writable => {
    const [chunk, encoding] = args;
    if (chunk && !isCallback(chunk)) write(chunk as string, isCallback(encoding) || encoding);
    return finish(args.find(isCallback));
  };
  Object.assign(stream, { write, end, fd, isTTY: isatty(fd) || undefined });
}

const isCallback = (value: unknown): value is () => void => typeof value === 'function';
