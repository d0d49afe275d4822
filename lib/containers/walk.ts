// What `for…of` gets from a container. V8 inlines the `next` of a class, and never a generator's.
import { INSPECT } from '../iterator/describe.js';

function inheritingFromIterator<C extends { prototype: object }>(base: C): C {
  const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  Object.setPrototypeOf(base.prototype, iteratorPrototype);
  return base;
}

class PlainWalk {
  [Symbol.iterator](): this {
    return this;
  }

  /** Keeps a reactive proxy away, which would wrap the elements too. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  [INSPECT](): string {
    return '[Iterator]';
  }
}

/** Like the iterator of a `Map`, it has `map`, `filter` and the rest where the runtime has them. */
export const ContainerWalk = inheritingFromIterator(PlainWalk);

/** What a walk gives of each element of a set or a map. */
export type Part = 'key' | 'value' | 'entry';
