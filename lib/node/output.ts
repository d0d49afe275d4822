// The bytes on their way to a descriptor. Its printers share them, and so keep their order.
import { writeSync } from 'node:fs';
import { blocking, codeOf, mostBytes } from './retry.js';

const CAPACITY = 64 * 1024;
/** Up to this length, a loop copies ASCII faster than a call of `Buffer#write`. */
const SHORT = 32;
const [MINUS, ZERO] = [45, 48];

/** Those that hold bytes, or may. */
const outputs = new Map<number, Output>();
let isWatchingExit = false;

export class Output {
  private readonly bytes = Buffer.allocUnsafe(CAPACITY);
  /** What is still to be written lies between these two. */
  private sent = 0;
  private used = 0;
  /** The first half of a surrogate pair that is printed a unit at a time. */
  private half = '';

  private constructor(private readonly fd: number) {}

  static of(fd: number): Output {
    if (!isWatchingExit) process.on('exit', flushAtExit);
    isWatchingExit = true;
    if (!outputs.has(fd)) outputs.set(fd, new Output(fd));
    return outputs.get(fd)!;
  }

  text(text: string): void {
    if (text.length > SHORT || this.half !== '') return this.encode(text);
    if (this.used > CAPACITY - SHORT) this.drain();
    const { bytes, used } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7f) return this.encode(text);
      bytes[used + i] = code;
    }
    this.used += text.length;
  }

  /** Writes a safe integer, with no string made. */
  integer(value: number): void {
    if (this.half !== '') return this.text(`${value}`);
    if (this.used > CAPACITY - SHORT) this.drain();
    if (value < 0) this.bytes[this.used++] = MINUS;
    const magnitude = Math.abs(value);
    if (magnitude < 1e9) return this.digits(magnitude | 0);
    const billions = Math.floor(magnitude / 1e9);
    this.digits(billions | 0);
    this.digits((magnitude - billions * 1e9) | 0, 9);
  }

  flush(): void {
    if (this.half !== '') this.encode('\ufffd', '');
    this.drain();
  }

  /** For a descriptor that is about to be closed, and whose number may then be used again. */
  forget(): void {
    outputs.delete(this.fd);
  }

  /** Blocks until the descriptor has taken all whole characters. After a failure the rest stays. */
  drain(): void {
    while (this.sent < this.used)
      this.sent += writeSome(this.fd, this.bytes.subarray(this.sent, this.used));
    this.sent = this.used = 0;
  }

  /** Writes a value below 10⁹ in `count` digits. */
  private digits(value: number, count = digitCount(value)): void {
    const { bytes, used } = this;
    for (let at = used + count - 1; at >= used; at--) {
      bytes[at] = ZERO + (value % 10);
      value = (value / 10) | 0;
    }
    this.used += count;
  }

  private encode(more: string, half = this.half): void {
    const text = half + more;
    for (let from = 0; ;) {
      // A unit takes three bytes at most.
      const stop = Math.min(from + Math.floor((CAPACITY - this.used) / 3), text.length);
      const whole = stop > from && isFirstHalf(text.charCodeAt(stop - 1)) ? stop - 1 : stop;
      this.used += this.bytes.write(text.slice(from, whole), this.used);
      from = whole;
      if (stop === text.length) return void (this.half = text.slice(from));
      this.drain();
    }
  }
}

function digitCount(value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return count;
}

const isFirstHalf = (code: number): boolean => code >= 0xd800 && code < 0xdc00;

/** Blocks until some bytes are taken. A reader that has gone ends the program, as it does in C. */
export function writeSome(fd: number, bytes: Uint8Array): number {
  try {
    return blocking(() => writeSync(fd, bytes, 0, Math.min(bytes.length, mostBytes())));
  } catch (error) {
    if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'ECONNRESET') throw error;
    if (!isExiting()) process.exit();
    return bytes.length;
  }
}

/** A partner may be waiting for the output before it answers. */
export function flushBeforeReading(): void {
  for (const output of outputs.values()) {
    try {
      output.drain();
    } catch {
      // This is no fault of the reader's. The bytes stay, so the printer will meet it again.
    }
  }
}

/** No handler that is added from now on will run. Node, Deno and Bun all have this flag. */
export const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

function flushAtExit(): void {
  for (const output of outputs.values()) {
    try {
      output.flush();
    } catch (error) {
      // A throw would keep the other outputs, and the other handlers, from their turn.
      console.error(`printer: output was lost: ${(error as Error).message}`);
      process.exitCode ||= 1;
    }
  }
}
