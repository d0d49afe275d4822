import { describe } from '../iterator/printable.js';

/** The option of every call that may wait. */
export interface Abortable {
  /** Stops the call, which then fails with the signal's reason. */
  readonly signal?: AbortSignal;
}

export function requireSignal(
  name: string,
  signal: AbortSignal | undefined,
): AbortSignal | undefined {
  if (signal === undefined || typeof signal?.throwIfAborted === 'function') return signal;
  throw new TypeError(`${name}: signal must be an AbortSignal, not ${describe(signal)}`);
}

export function requireDuration(name: string, label: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0) return ms;
  throw new RangeError(`${name}: ${label} must be 0 or more milliseconds, not ${describe(ms)}`);
}

/** Settles as `work` does, or earlier if `signal` aborts. The work itself goes on. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.finally(() => signal?.removeEventListener('abort', abort)).then(resolve, reject);
  });
}
