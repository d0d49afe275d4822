// From one range argument to the `first, last` that an algorithm takes.
import { distance } from '../algorithm/distance.js';
import { abilitiesOf, INPUT } from '../iterator/abilities.js';
import { isIterable, requireInteger, requireIterable } from '../iterator/checks.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { EOF } from '../iterator/eof.js';
import { describe } from '../iterator/printable.js';
import { next } from '../iterator/stepping.js';
import { arrayIterator } from '../sources/array.js';
import { isRange } from '../sources/begin-end.js';
import { reader } from '../sources/reader.js';
import type { Item, PositionIn } from './types.js';

/** Typed to suit every algorithm: the public signature has already asked for the right concept. */
export type At<R> = PositionIn<R> & RandomAccessReadWriter<Item<R>>;

function ownBounds<R>(range: R): [At<R>, At<R>] | undefined {
  const first = arrayIterator(range, false);
  if (first) return [first, arrayIterator(range, true)] as unknown as [At<R>, At<R>];
  return isRange(range) ? ([range.begin(), range.end()] as [At<R>, At<R>]) : undefined;
}

export function bounds<R>(name: string, range: R): [At<R>, At<R>] {
  const own = ownBounds(range);
  if (own) return own;
  throw new TypeError(
    `${name}: range must be an array, a string or an object with begin() and end(), not ${describe(range)}` +
      (isIterable(range) ? '; one pass is not enough here, so copy it into an array' : ''),
  );
}

/** `first, middle, last`, for a middle that is an iterator or an offset. */
export function boundsAround<R>(
  name: string,
  label: string,
  range: R,
  middle: unknown,
): [At<R>, At<R>, At<R>] {
  const [first, last] = bounds(name, range);
  if (typeof middle !== 'number') return [first, middle as At<R>, last];
  const size = distance(first, last);
  if (requireInteger(name, label, middle) >= 0 && middle <= size)
    return [first, next(first, middle), last];
  throw new RangeError(`${name}: ${label} must be from 0 to ${size}, not ${middle}`);
}

type Use<R, X> = (first: At<R>, last: At<R>) => X;

/**
 * Runs `use` on any iterable, and leaves that open unless `use` throws: the result points into it.
 */
export function into<R, X>(name: string, range: R, use: Use<R, X>, closes = false): X {
  const own = ownBounds(range);
  if (own) return use(...own);
  const first = reader(requireIterable(name, 'range', range) as Iterable<unknown>);
  let result: X;
  try {
    result = use(...([first, EOF] as unknown as [At<R>, At<R>]));
  } catch (error) {
    try {
      first.close();
    } catch {
      // As in `for…of`, the first error is the one to report.
    }
    throw error;
  }
  if (closes) first.close();
  return result;
}

/** Runs `use` on any iterable, and closes that on the way out. */
export function over<R, X>(name: string, range: R, use: Use<R, X>): X {
  return into(name, range, use, true);
}

type UseBoth<R, S, X> = (first1: At<R>, last1: At<R>, first2: At<S>, last2: At<S>) => X;

export function overBoth<R, S, X>(name: string, range1: R, range2: S, use: UseBoth<R, S, X>): X {
  return over(name, range1, (...one) => over(name, range2, (...two) => use(...one, ...two)));
}

/** `first2, last2` for a second range, or `first2` alone for one that is given by its start. */
export type Second<S> = [first2: At<S>, last2?: At<S>];

/** Opens a second range with `open`, unless it is an iterator already. */
export function second<S, X>(
  name: string,
  range: S,
  use: (...two: Second<S>) => X,
  open = over,
): X {
  return (abilitiesOf(range) & INPUT) === INPUT && !isRange(range)
    ? use(range as At<S>)
    : open(name, range, use);
}
