/** As much of a Node stream as it takes to listen to it. */
export interface Emitter {
  on(event: string, listener: (error?: unknown) => void): unknown;
  off(event: string, listener: (error?: unknown) => void): unknown;
}

function held(): void {}

/**
 * A Node stream that fails while nobody listens ends the process. With this listener, its error
 * waits for the next read or write.
 */
export function holdErrors(stream: Emitter, hold: boolean): void {
  stream.off('error', held);
  if (hold) stream.on('error', held);
}
