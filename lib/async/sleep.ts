/** A longer delay would make `setTimeout` fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Waits until `performance.now()` has reached `time`. A timer alone may fire a little early. */
export function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let timer: ReturnType<typeof setTimeout>;
    const abort = (): void => (clearTimeout(timer), reject(signal.reason));
    const check = (): void => {
      const left = time - performance.now();
      if (left > 0) return void (timer = setTimeout(check, Math.min(Math.ceil(left), MAX_DELAY)));
      signal.removeEventListener('abort', abort);
      resolve();
    };
    signal.addEventListener('abort', abort);
    check();
  });
}
