// What `for…of` gets from a container. V8 inlines the `next` of a class, and never a generator's.

class Steps {
  [Symbol.iterator](): this {
    return this;
  }
}

const builtInOr = (fallback: typeof Steps): typeof Steps =>
  (globalThis as { Iterator?: typeof Steps }).Iterator ?? fallback;

/** Like the iterator of a `Map`, it has `map`, `filter` and the rest where the runtime has them. */
export const Walk = builtInOr(Steps);

/** What a walk gives of each element of a set or a map. */
export type Part = 'key' | 'value' | 'entry';
