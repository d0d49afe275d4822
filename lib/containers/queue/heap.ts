import type { Copier } from '../copier.js';

/** Where the element stands that a sift is placing. The heap starts after it. */
export const HELD = 0;

/** The index of the top, so that the parent of a node is at half its index. */
export const TOP = 1;

/** V8 keeps a typed array of this size in its own heap, where it is much cheaper to make. */
const MIN_CAPACITY = 8;

export type Ranks = Int32Array | Float64Array;

/** A new column with the ranks of `size` elements, and room for as many again. */
export function columnOf<R extends Ranks>(
  Column: new (length: number) => R,
  size: number,
  ranks: Ranks | undefined,
): R {
  const column = new Column(Math.max(2 * (TOP + size), MIN_CAPACITY));
  if (size > 0) column.set(ranks!.subarray(0, TOP + size));
  return column;
}

export const isOversized = (capacity: number, size: number): boolean =>
  8 * size + MIN_CAPACITY < capacity;

/**
 * What a queue keeps its values in. It starts with the fastest heap that its order allows, and moves
 * to a wider one at the first key that does not fit. A `key` is a value's first, or else the value.
 */
export interface Heap {
  readonly size: number;
  at(offset: number): unknown;
  /** Adds a value at the end if its key fits, and says so. `rise` or `arrange` must follow. */
  append(name: string, value: unknown, key: unknown): boolean;
  /** Moves the last value up to its place. */
  rise(): void;
  /** Makes a heap of the values appended. */
  arrange(): void;
  pop(): unknown;
  /** As `pop`, straight after a `rise`, whose value is taken out again if this throws. */
  popOrUndoPush(): unknown;
  clear(): void;
  clone(copy: Copier): Heap;
  /** A heap to take this one's place, in which `key` fits. */
  widenedFor(key: unknown): Heap;
}
