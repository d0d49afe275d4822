// The elements between two keys, for the sorted containers and the persistent maps.
import type { Less } from '../functional/operations.js';
import type { BidiIterator, Range } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { reverseIterator } from '../sources/reverse-iterator.js';
import { LiveView } from '../sources/views/view.js';

/** Which elements `between` gives, and in which direction. */
export interface BetweenOptions {
  /** Whether the keys that tie with `hi` belong to the range. */
  inclusive?: boolean;
  /** Whether it runs from `hi` down to `lo`. */
  reverse?: boolean;
}

/** A bound that is `undefined` is open. */
export interface KeyBounds {
  readonly lo: unknown;
  readonly hi: unknown;
  readonly inclusive: boolean;
  readonly reverse: boolean;
}

export function keyBounds(
  less: Less<never>,
  lo: unknown,
  hi: unknown,
  options: BetweenOptions = {},
): KeyBounds {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(
      `between: options must be { inclusive, reverse }, not ${describe(options)}`,
    );
  const reverse = Boolean(options.reverse);
  if (lo !== undefined && hi !== undefined && less(hi as never, lo as never))
    return { lo, hi: lo, inclusive: false, reverse };
  return { lo, hi, inclusive: Boolean(options.inclusive), reverse };
}

interface Ordered<I> extends Range<I> {
  lowerBound(key: unknown): I;
  upperBound(key: unknown): I;
}

export function startOfRange<I>(container: Ordered<I>, { lo }: KeyBounds): I {
  return lo === undefined ? container.begin() : container.lowerBound(lo);
}

export function endOfRange<I>(container: Ordered<I>, { hi, inclusive }: KeyBounds): I {
  if (hi === undefined) return container.end();
  return inclusive ? container.upperBound(hi) : container.lowerBound(hi);
}

/** `[first(), last())`, in the direction that the bounds ask for. */
export class KeyRange extends LiveView<unknown, unknown> {
  constructor(first: () => BidiIterator, last: () => BidiIterator, { reverse }: KeyBounds) {
    super(
      reverse ? () => reverseIterator(last()) : first,
      reverse ? () => reverseIterator(first()) : last,
    );
  }

  /** Its own elements, and not those of the container that it holds. */
  toJSON(): unknown[] {
    return [...this];
  }
}
