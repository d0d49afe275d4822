// V8 ends the process where an array or its heap outgrows a limit, so a size is refused beforehand.

/** About as far as V8 lets an array grow. */
export const MAX_LENGTH = 112_000_000;

export function requireLength(name: string, length: number, limit = MAX_LENGTH): number {
  if (length <= limit) return length;
  throw new RangeError(`${name}: it makes at most ${limit} elements, not ${length}`);
}
