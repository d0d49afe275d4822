import type { Pull } from '../iterator/pull.js';

/**
 * The text at hand survives every minor collection, and V8 grows its heap by how much survives. A
 * line that the caller keeps also keeps all the text that was decoded with it.
 */
const SLICE_SIZE = 2048;

/** Gives chunks of bytes as short views of them, and anything else as it is. */
export function inSlices<T>(source: Pull<T | Uint8Array>): Pull<T | Buffer> {
  let bytes: Uint8Array = Buffer.alloc(0);
  let taken = 0;
  return () => {
    if (taken === bytes.length) {
      const chunk = source();
      if (!(chunk instanceof Uint8Array)) return chunk;
      bytes = chunk;
      taken = 0;
    }
    const size = Math.min(SLICE_SIZE, bytes.length - taken);
    const slice = Buffer.from(bytes.buffer, bytes.byteOffset + taken, size);
    taken += size;
    return slice;
  };
}
