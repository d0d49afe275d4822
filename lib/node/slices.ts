import type { Pull } from '../iterator/pull.js';

/**
 * Short, to keep the heap small: V8 grows it by how much survives a minor collection, which the
 * text at hand always does. And a line that the caller keeps holds all the text decoded with it.
 */
const SLICE_SIZE = 2048;

/** Gives bytes in short slices, each good until the next is pulled, and anything else as it is. */
export function inSlices<T>(source: Pull<T | Uint8Array>): Pull<T | Buffer> {
  // A copy, since a stream may reuse or transfer a chunk once it has been taken.
  let held = Buffer.alloc(0);
  let size = 0;
  let taken = 0;
  return () => {
    if (taken === size) {
      const chunk = source();
      if (!(chunk instanceof Uint8Array)) return chunk;
      if (chunk.length > held.length) held = Buffer.allocUnsafe(chunk.length);
      held.set(chunk);
      size = chunk.length;
      taken = 0;
    }
    const start = taken;
    taken = Math.min(start + SLICE_SIZE, size);
    return held.subarray(start, taken);
  };
}
