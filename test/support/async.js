import { getEventListeners } from 'node:events';

/** Lets every promise that can settle do so. */
export const settled = () => new Promise(setImmediate);

export const listenersOn = (signal) => getEventListeners(signal, 'abort').length;

/** How many timers, child processes or the like keep the process alive. */
export const active = (kind) =>
  process.getActiveResourcesInfo().filter((name) => name === kind).length;

/** The async twin of an iterable from `watched`, with the same counts. */
export const slowly = (source) => ({
  [Symbol.asyncIterator]() {
    const iterator = source[Symbol.iterator]();
    return { next: async () => iterator.next(), return: async () => iterator.return() };
  },
});
