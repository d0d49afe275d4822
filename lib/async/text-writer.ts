import type { Writer } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { type Eventually, ignore, isPromise } from '../pipeline/eventually.js';
import { type Emitter, holdErrors } from '../pipeline/stream-errors.js';
import { delimited } from '../sources/outputs.js';
import { wouldWait } from './readers.js';
import { WaitingWriter, type Watch } from './writers.js';

/** A Node stream, a web stream, or anything with a `write` that may return a promise. */
export type TextSink =
  | { write(text: string): unknown }
  | { getWriter(): { write(text: string): unknown; releaseLock(): void } };

interface NodeStream extends Emitter {
  readonly errored?: unknown;
  readonly destroyed?: boolean;
  readonly writableLength?: number;
  write(text: string, done: (error?: unknown) => void): boolean;
}

/** Writes to a sink, counts what it has yet to accept, and keeps its first error for the next call. */
export abstract class Backlog {
  /** Whether the sink has asked for a pause. */
  full = false;
  protected pending = 0;
  protected failure: { error: unknown } | undefined;
  private readonly waiters: (() => void)[] = [];

  write(text: string): void {
    if (this.failure) throw this.failure.error;
    this.pending++;
    try {
      this.start(text);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  /** Gives a promise if the sink is full. */
  room(): Promise<void> | undefined {
    return this.full ? this.until(() => !this.full) : undefined;
  }

  /** Waits until the sink has accepted everything. */
  flush(): Promise<void> {
    return this.until(() => this.pending === 0);
  }

  /** Stops attending to the sink, whatever it has yet to accept. */
  leave(): void {}

  /** Only a stream can fail between writes. */
  readonly watch: Watch = () => ignore;

  protected abstract start(text: string): void;

  protected readonly fail = (error: unknown): void => {
    this.failure ??= { error };
    this.changed();
  };

  protected accept(count: number): void {
    this.pending = Math.max(this.pending - count, 0);
    if (this.pending > 0) return;
    this.full = false;
    this.changed();
  }

  protected changed(): void {
    for (const wake of this.waiters.splice(0)) wake();
  }

  private async until(isOver: () => boolean): Promise<void> {
    while (!this.failure && !isOver()) await new Promise<void>((wake) => this.waiters.push(wake));
    if (this.failure) throw this.failure.error;
  }
}

class PromiseBacklog extends Backlog {
  constructor(
    private readonly name: string,
    private readonly sink: TextSink,
  ) {
    super();
  }

  protected start(text: string): void {
    const written = this.send(text);
    if (!isPromise(written)) return this.accept(1);
    this.full = true;
    written.then(
      () => this.accept(1),
      (error) => this.fail(error ?? new Error(`${this.name}: a write failed`)),
    );
  }

  private send(text: string): unknown {
    if ('write' in this.sink) return this.sink.write(text);
    const writer = this.sink.getWriter();
    return Promise.resolve(writer.write(text)).finally(() => writer.releaseLock());
  }
}

/** How often to look whether a stream that does not call back has written everything. */
const CHECK_MS = 5;

class StreamBacklog extends Backlog {
  /** Some wrappers of `write`, such as that of Express's `compression`, drop its callback. */
  private callsBack = false;
  private listening = false;
  private check: ReturnType<typeof setInterval> | undefined;
  private readonly listeners = {
    error: this.fail,
    close: () => this.fail(this.stream.errored ?? closedEarly(this.name)),
    drain: () => ((this.full = false), this.changed()),
  };

  constructor(
    private readonly name: string,
    private readonly stream: NodeStream,
  ) {
    super();
    holdErrors(stream, true);
  }

  override async flush(): Promise<void> {
    await this.room();
    if (this.listening && !this.callsBack) {
      const look = (): unknown => this.stream.writableLength || this.accept(this.pending);
      this.check ??= setInterval(look, CHECK_MS);
    }
    await super.flush();
    if (this.stream.errored) throw this.stream.errored;
    holdErrors(this.stream, false);
  }

  override leave(): void {
    this.listen(false);
    // A stream that has failed, or may yet fail in one of our writes, is still to emit `error`.
    if (this.pending === 0 && !this.stream.errored) holdErrors(this.stream, false);
  }

  override readonly watch: Watch = (report) => {
    const { stream } = this;
    const fail = (error?: unknown): void =>
      report(error ?? stream.errored ?? closedEarly(this.name));
    const close = (): void => fail();
    if (stream.errored || stream.destroyed) fail();
    stream.on('error', fail);
    stream.on('close', close);
    return () => (stream.off('error', fail), void stream.off('close', close));
  };

  protected start(text: string): void {
    const { stream } = this;
    if (stream.errored) throw stream.errored;
    this.listen(true);
    this.full = stream.write(text, this.written) === false && this.pending > 0;
    if (this.full && stream.destroyed) this.listeners.close(); // it will never drain
  }

  protected override changed(): void {
    if (this.pending === 0 || this.failure) this.listen(false);
    super.changed();
  }

  private readonly written = (error?: unknown): void => {
    this.callsBack = true;
    clearInterval(this.check);
    if (error != null) this.fail(error);
    else this.accept(1);
  };

  private listen(on: boolean): void {
    if (on === this.listening) return;
    this.listening = on;
    if (on) holdErrors(this.stream, true);
    for (const [event, listener] of Object.entries(this.listeners))
      this.stream[on ? 'on' : 'off'](event, listener);
    clearInterval(this.check);
    this.check = undefined;
  }
}

export const closedEarly = (name: string): Error =>
  new Error(`${name}: the stream closed before all was written`);

export function backlogOf(name: string, label: string, sink: TextSink): Backlog {
  const has = (method: string): boolean => typeof Object(sink)[method] === 'function';
  if (!has('write') && !has('getWriter')) {
    throw new TypeError(
      `${name}: ${label} must be a stream or have write(), not ${describe(sink)}`,
    );
  }
  const isNodeStream = has('on') && has('end');
  return isNodeStream
    ? new StreamBacklog(name, sink as unknown as NodeStream)
    : new PromiseBacklog(name, sink);
}

/**
 * An output that writes each value as text, with `delimiter` between values. An async algorithm
 * waits while the sink is full, fails with the sink's error, and ends only when the sink has
 * accepted everything. The sink is left open.
 *
 * @param sink A Node stream, a web stream, or anything else with `write(text)`.
 * @param delimiter What goes between two values.
 * @example
 * let text = '';
 * const sink = new WritableStream<string>({ write: (chunk) => void (text += chunk) });
 * await copyN(iotaReader(1), 3, textWriter(sink, ', '));
 * text; // => '1, 2, 3'
 */
export function textWriter(sink: TextSink, delimiter = ''): Writer<unknown> {
  const format = delimited('textWriter', delimiter);
  const backlog = backlogOf('textWriter', 'sink', sink);
  const write = (value: unknown): void => {
    if (backlog.full) throw wouldWait('textWriter: writing');
    backlog.write(format(value));
  };
  const send = (value: unknown): Eventually<unknown> =>
    backlog.room()?.then(() => send(value)) ?? (write(value), backlog.room());
  return new WaitingWriter('textWriter', write, send, backlog.watch, () => backlog.flush());
}
