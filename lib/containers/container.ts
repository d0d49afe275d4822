// The contract of every container, stated once. test/containers/contract.test.js holds each to it.
//
// A container has no member with a name but those that the manual lists, so that a subclass may use
// any other. Its state is in a vault, and what works on that is a function of the module.
import { INSPECT, type Inspect, NAME } from '../iterator/describe.js';
import { type Copier, COPY, same } from './copier.js';
import { requireLength } from '../iterator/limits.js';
import { printed, type PrintOptions } from './printing.js';

/**
 * The iterator that a `Set` or a `Map` gives under the program's `lib`: with `map`, `filter` and the
 * rest where that has them.
 */
export type Traversal<T> = ReturnType<ReadonlySet<T>['values']>;

/** For a generator or a `ContainerWalk`, which inherit all that the runtime gives such an iterator. */
export const traversal = <T>(walk: IterableIterator<T>): Traversal<T> => walk as Traversal<T>;

export const VAULT: unique symbol = Symbol();
/** A reading member reads this property, and an edit sets it: a reactive proxy sees no more. */
export const EDITED: unique symbol = Symbol();
/** The key of the method that gives what `[[Elements]]` shows. */
export const SHOWN: unique symbol = Symbol();

/** Keeps a state, which depends on the edits that led to it, from being compared or frozen. */
class Vault<S> {
  readonly #state: S;

  constructor(state: S) {
    this.#state = state;
  }

  get state(): S {
    if (#state in this) return this.#state;
    throw new TypeError('this container was copied field by field; use its clone(), or copyOf');
  }

  // A tag keeps a reactive proxy away, through which the field could not be read. Under lodash, two
  // objects with a tag are unequal unless it is writable.
  static {
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: 'Vault', writable: true });
  }
}

/** A test's deep equality and `structuredClone` go by own properties, so the elements are one. */
const ELEMENTS = '[[Elements]]';
const ELEMENTS_GETTER: PropertyDescriptor = {
  enumerable: true,
  get(this: Container<unknown, unknown, unknown>) {
    return this[SHOWN]();
  },
};

/** Names what Jest copies of an object to show a failure. Otherwise it follows every getter. */
const SHOWN_BY_JEST: unique symbol = Symbol.for('@jest/serializableProperties');

/**
 * What all containers have in common: elements `T`, in a hidden state `S`. A clone has the type
 * `Clone` if there is one, which lets a subclass write a `clone` that names its own class.
 */
export abstract class Container<T, S, Clone = never> implements Iterable<T> {
  /** @internal */
  readonly [VAULT]: Vault<S>;

  /** @internal */
  constructor(state: S) {
    this[VAULT] = new Vault(state);
    Object.defineProperty(this, ELEMENTS, ELEMENTS_GETTER);
  }

  /** The number of elements, in O(1). */
  abstract get size(): number;

  /** Gives the elements in order. */
  abstract [Symbol.iterator](): IterableIterator<T>;

  /** @internal */
  abstract get [NAME](): string;

  /** @internal */
  abstract [COPY](copy: Copier): this;

  /** Whether there is no element. */
  empty(): boolean {
    return this.size === 0;
  }

  /** The elements in a new array, from which the container can be made again. */
  toJSON(): T[] {
    return listed(this);
  }

  /**
   * An independent container of the same class, order and fields, which shares the elements. It
   * calls no constructor. For a deep copy, see `copyOf`.
   */
  clone(): [Clone] extends [never] ? this : Clone {
    return this[COPY](same) as never;
  }

  /** @internal */
  get [EDITED](): boolean {
    return false;
  }
  /** @internal */
  set [EDITED](_: boolean) {}

  /** @internal */
  [SHOWN](): unknown {
    return listed(this);
  }

  /** @internal */
  get [SHOWN_BY_JEST](): string[] {
    return Object.keys(this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: PrintOptions, inspect?: Inspect): string {
    return printed(this, depth, options, inspect);
  }
}

function listed<T>(container: Container<T, unknown, unknown>): T[] {
  requireLength('toJSON', container.size);
  return [...container];
}

/** A container of a class around a state. No constructor runs but the one above. */
export function around<C>(Class: { prototype: C }, state: unknown): C {
  return Reflect.construct(Container, [state], Class as never);
}

/** A container around a state, with the class of `source` and the fields that a subclass added. */
export function twinOf<C extends object>(source: C, state: unknown, copy: Copier): C {
  const twin: C = around(source.constructor, state);
  for (const key of Reflect.ownKeys(source)) {
    if (key === VAULT || key === ELEMENTS) continue;
    const field = Object.getOwnPropertyDescriptor(source, key)!;
    if ('value' in field) Object.assign(field, { value: copy(field.value), writable: true });
    Object.defineProperty(twin, key, { ...field, configurable: true });
  }
  return twin;
}

export function nothingFor(
  name: string,
  container: Container<unknown, unknown, unknown>,
): RangeError {
  return new RangeError(`${name}: the ${container[NAME]} is empty; check size first`);
}
