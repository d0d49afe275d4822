import { emptyArrayOfAny } from '../../engine/scratch.js';

/** These stand for a key that has been erased, and for one that is in `parts`. */
const GONE = Symbol();
const PACKED = Symbol();

/** A longer array is no tuple, and every other key would pay for its room. */
const MAX_WIDTH = 8;

const NO_PARTS = new Int32Array(0);

const isInt32 = (part: unknown): boolean => typeof part === 'number' && Object.is(part | 0, part);

/**
 * The keys of a table, by index. Tuples of small integers, such as the cells of a grid, are stored
 * as bare numbers: as arrays they would take twice the memory, and keep the garbage collector busy.
 */
export class KeyColumn {
  private readonly keys = emptyArrayOfAny<unknown>();
  /** The length of the first key, if that was packed. Only keys as long as it follow it. */
  private width = 0;
  private parts = NO_PARTS;

  /** @param isDefault Whether the equality is the default, under which an array is a copy. */
  constructor(readonly isDefault: boolean) {}

  /** It counts those erased. */
  get length(): number {
    return this.keys.length;
  }

  at(index: number): unknown {
    const key = this.keys[index];
    return key === PACKED ? this.unpack(index) : key;
  }

  /** Whether `key` is plainly the one at `index`. If not, it takes an equality to tell. */
  isPlainly(index: number, key: unknown): boolean {
    const stored = this.keys[index];
    if (stored === PACKED) return Array.isArray(key) && this.hasParts(index, key);
    return (
      typeof key === 'number' &&
      typeof stored === 'number' &&
      stored === key &&
      this.isDefault === true
    );
  }

  push(key: unknown): void {
    this.keys.push(Array.isArray(key) && this.isDefault && this.pack(key) ? PACKED : key);
  }

  erase(index: number): void {
    this.keys[index] = GONE;
  }

  isErased(index: number): boolean {
    return this.keys[index] === GONE;
  }

  private unpack(index: number): number[] {
    const { width, parts } = this;
    const tuple = new Array<number>(width);
    for (let i = 0; i < width; i++) tuple[i] = parts[index * width + i];
    return tuple;
  }

  private hasParts(index: number, key: unknown[]): boolean {
    const { width, parts } = this;
    for (let i = 0; i < width; i++) if (key[i] !== parts[index * width + i]) return false;
    return key.length === width;
  }

  private pack(key: unknown[]): boolean {
    const { length } = key;
    const index = this.keys.length;
    if (length > MAX_WIDTH || (index > 0 && length !== this.width)) return false;
    if (key.constructor !== Array) return false;
    for (let i = 0; i < length; i++) if (!isInt32(key[i])) return false;
    this.width = length;
    if (this.parts.length < (index + 1) * length) {
      const parts = new Int32Array(2 * (index + 4) * length);
      parts.set(this.parts);
      this.parts = parts;
    }
    for (let i = 0; i < length; i++) this.parts[index * length + i] = key[i] as number;
    return true;
  }
}
