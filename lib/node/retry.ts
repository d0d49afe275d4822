// System calls that have to be made again.

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException)?.code;

/** Whether a call failed with `code`, or only because a signal interrupted it. */
export const mayRetry = (error: unknown, code: string): boolean =>
  codeOf(error) === code || codeOf(error) === 'EINTR';

export const isDeno = (): boolean => process.versions.deno !== undefined;

/** Deno does not tell how much it wrote before a pipe was full, so it gets what a pipe takes whole. */
export const mostBytes = (): number => (isDeno() ? 512 : Infinity);

/** How long to pause before another try. */
export const pauseMs = (tries: number): number => Math.min(2 ** tries / 16, 16);

/** Blocks until `call` succeeds, also on a descriptor that someone has made non-blocking. */
export function blocking<R>(call: () => R): R {
  for (let tries = 0; ; tries++) {
    try {
      return call();
    } catch (error) {
      if (!mayRetry(error, 'EAGAIN')) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs(tries));
  }
}
