import { INSPECT, type Inspect, NAME } from '../iterator/describe.js';
import { type Copier, COPY } from './copier.js';

/** What all the containers of `halfopen/containers` have in common. */
export abstract class Container<T> implements Iterable<T> {
  /** The number of elements, in O(1). */
  abstract get size(): number;

  /** Gives the elements in order. */
  abstract [Symbol.iterator](): IterableIterator<T>;

  /** @internal */
  abstract get [NAME](): string;

  /** @internal */
  abstract [COPY](copy: Copier): unknown;

  /** Whether there is no element. */
  empty(): boolean {
    return this.size === 0;
  }

  /** The elements in a new array, from which the container can be made again. */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return `${this[NAME]} ${inspect([...this], { ...options, depth })}`;
  }

  /** @internal */
  protected nothingFor(name: string): RangeError {
    return new RangeError(`${name}: the ${this[NAME]} is empty; check size first`);
  }
}

/**
 * A container whose state `S` is a web of objects. A reactive proxy would wrap each of those, and
 * so break their identity; it leaves a sealed state alone, and watches the count of edits instead.
 */
export abstract class SealedContainer<T, S extends object> extends Container<T> {
  private readonly sealed: S;
  private edits = 0;

  /** @internal */
  constructor(state: S) {
    super();
    this.sealed = Object.seal(state);
  }

  /** @internal */
  protected get state(): S {
    void this.edits;
    return this.sealed;
  }

  /** @internal */
  protected edited<R>(result: R): R {
    this.edits = (this.edits + 1) & 0xfffffff;
    return result;
  }
}
