// Values by position, a block at a time. The objects of a big table lie all over memory. A short
// loop has the processor wait for many of them at once, where a long one would wait for each in turn.
import { VALUES } from '../engine/lanes.js';
import { arrayOfAny } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import type { Unary } from '../functional/operations.js';

export const BLOCK = 128;

/** Gives a new array of the values at the positions `tags[first]` up to `tags[last]`. */
export type Fetch = (tags: Uint32Array, first: number, last: number) => unknown[];

/** The values from `start` on: a block of them, or as many as there are before `last`. */
export function blockAt(fetch: Fetch, tags: Uint32Array, start: number, last: number): unknown[] {
  return fetch(tags, start, Math.min(start + BLOCK, last));
}

/** Takes the result of `touch`, which V8 would otherwise leave out. */
const sink = new Int32Array(1);

/** Brings the objects and strings among `values` into the cache. */
function touch(values: unknown[]): unknown[] {
  let strings = 0;
  for (let i = 0; i < values.length; i++) if (typeof values[i] === 'string') strings++;
  sink[0] = strings;
  return values;
}

export function fromArray(array: ArrayLike<unknown>, offset: number): Fetch {
  return (tags, first, last) => {
    const values = arrayOfAny(last - first);
    for (let i = first; i < last; i++) values[i - first] = array[offset + tags[i]];
    return touch(values);
  };
}

export function fromRange(range: IndexSpan): Fetch {
  if (range.lane === VALUES) return fromArray(range.array!, range.first);
  const { access, first: offset } = range;
  return (tags, first, last) => {
    const values = arrayOfAny(last - first);
    for (let i = first; i < last; i++) values[i - first] = access.read(offset + tags[i]);
    return values;
  };
}

export function keysFrom(fetch: Fetch, key: Unary): Fetch {
  return (tags, first, last) => {
    const values = fetch(tags, first, last);
    for (let i = 0; i < values.length; i++) values[i] = key(values[i]);
    return touch(values);
  };
}

/** Holds values that may be worked out only once. */
export class Held {
  private values: unknown[] | undefined;

  constructor(private readonly size: number) {}

  keep(position: number, value: unknown): void {
    (this.values ??= arrayOfAny(this.size))[position] = value;
  }

  /** As `fetch`, but it keeps all that it gives. */
  keeping(fetch: Fetch): Fetch {
    return (tags, first, last) => {
      const values = fetch(tags, first, last);
      for (let i = first; i < last; i++) this.keep(tags[i], values[i - first]);
      return values;
    };
  }

  readonly fetch: Fetch = (tags, first, last) => fromArray(this.values!, 0)(tags, first, last);
}
