// A reader takes more from a descriptor than it uses, and Node has no call to put that back. So it
// is kept here for the next reader.
import { fstatSync, readFileSync, readSync } from 'node:fs';
import { END } from '../iterator/pull.js';
import { TextBuffer } from './text-buffer.js';

/** An input that is being read. */
export class Input {
  readonly buffer = new TextBuffer();
  /** A read under way, which adds to the buffer. */
  reading: PromiseLike<unknown> | undefined;
  bytesRead = 0;

  /** An empty chunk is the end. */
  add(chunk: Buffer): void {
    this.bytesRead += chunk.length;
    this.buffer.add(chunk.length > 0 ? chunk : END);
  }
}

interface Kept {
  readonly input: Input;
  readonly file: string;
  /** Where reading began, if the system tells. */
  readonly start: number | undefined;
}

const kept = new Map<number, Kept>();
const everRead = new Set<number>();

/** What is left from earlier readers of `fd`, unless it has been closed and its number used again. */
export function inputOf(fd: number): Input {
  everRead.add(fd);
  // No program opens standard input anew.
  const stats = fd === 0 ? undefined : fstatSync(fd);
  const file = [stats?.dev, stats?.ino, stats?.birthtimeMs].join();
  const position = stats?.isFile() ? positionOf(fd) : undefined;
  const fresh = new Input();
  const old = kept.get(fd);
  if (old?.file === file) {
    if (!stats?.isFile() || old.input.reading) return old.input;
    if (position === undefined) {
      // Failing that, a file that was opened again shows by giving its start.
      const [next, first] = [chunkAt(fd, null), chunkAt(fd, 0)];
      const input = next.equals(first) ? fresh : old.input;
      input.buffer.add(next);
      if (input !== fresh) return input;
    } else if (position === old.start! + old.input.bytesRead) return old.input;
  }
  kept.set(fd, { input: fresh, file, start: position });
  return fresh;
}

/** Whether a reader has ever taken input from `fd`. */
export const hasBeenRead = (fd: number): boolean => everRead.has(fd);

/** For an input that has been used to its end. */
export function forget(fd: number, input: Input): void {
  if (kept.get(fd)?.input === input) kept.delete(fd);
}

function positionOf(fd: number): number | undefined {
  try {
    return parseInt(readFileSync(`/proc/self/fdinfo/${fd}`, 'latin1').slice('pos:'.length));
  } catch {
    return undefined;
  }
}

function chunkAt(fd: number, position: number | null): Buffer {
  const chunk = Buffer.allocUnsafe(64 * 1024);
  return chunk.subarray(0, readSync(fd, chunk, 0, chunk.length, position));
}
