import type { Cell, Place, Value } from '../scenes/types.js';
import type { Recorder } from './recorder.js';

/**
 * A value in a box, so that its comparisons can be told from those of a counter. The library's
 * default order, equality and arithmetic ask an object's own methods.
 */
export class Item {
  readonly #recorder: Recorder;

  /** @param from Where it was read. */
  constructor(
    recorder: Recorder,
    readonly cell: Cell,
    readonly from?: Place,
  ) {
    this.#recorder = recorder;
  }

  less(other: unknown): boolean {
    return this.#recorder.compare('<', this, other);
  }
  equals(other: unknown): boolean {
    return this.#recorder.compare('===', this, other);
  }
  add(other: unknown): Item {
    return this.#made((unboxed(this) as number) + (unboxed(other) as number));
  }
  sub(other: unknown): Item {
    return this.#made((unboxed(this) as number) - (unboxed(other) as number));
  }
  valueOf(): Value {
    return this.cell.value;
  }
  toString(): string {
    return String(this.cell.value);
  }
  toJSON(): Value {
    return this.cell.value;
  }

  #made(value: Value): Item {
    return new Item(this.#recorder, { value });
  }
}

export const unboxed = (x: unknown): unknown => (x instanceof Item ? x.cell.value : x);

export const isValue = (x: unknown): x is Value => typeof x === 'number' || typeof x === 'string';
