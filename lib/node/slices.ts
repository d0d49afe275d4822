import type { Pull } from '../iterator/pull.js';

/**
 * Short, to keep the heap small: V8 grows it by how much survives a minor collection, which the
 * text at hand always does. And a line that the caller keeps holds all the text decoded with it.
 */
const SLICE_SIZE = 2048;

/** Gives a buffer as short views of it, and anything else as it is. */
export function inSlices<T>(source: Pull<T | Buffer>): Pull<T | Buffer> {
  let bytes: Buffer = Buffer.alloc(0);
  let taken = 0;
  return () => {
    if (taken >= bytes.length) {
      const chunk = source();
      if (!Buffer.isBuffer(chunk)) return chunk;
      bytes = chunk;
      taken = 0;
    }
    taken += SLICE_SIZE;
    return bytes.subarray(taken - SLICE_SIZE, taken);
  };
}
