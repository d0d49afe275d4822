// From a range argument straight to a span.
import { kindOf } from '../engine/kinds.js';
import { type IndexSpan, type Span, wholeOf } from '../engine/span.js';
import { unwrapMiddle } from '../engine/unwrap-middle.js';
import { type Pair, unwrapSecond } from '../engine/unwrap-pair.js';
import { unwrap } from '../engine/unwrap.js';
import { abilitiesOf, INPUT, RANDOM_ACCESS, WRITE } from '../iterator/abilities.js';
import { isIterable, requireIterable } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { EOF } from '../iterator/eof.js';
import { begin, end, isRange, type Source } from '../sources/begin-end.js';
import { reader } from '../sources/reader.js';
import type { Item, PositionIn } from './types.js';

type SpanOf<R> = Span<Item<R>, PositionIn<R>>;

/** A range that has positions of its own, whose iterators must meet `needs`. */
export function spanOf<R>(name: string, range: R, needs: number, label = 'range'): SpanOf<R> {
  const kind = kindOf(range);
  if (kind !== undefined && (!(needs & WRITE) || kind.writable === true))
    return wholeOf(name, range, kind);
  return spanOfOther(name, range, needs, label);
}

function spanOfOther<R>(name: string, range: R, needs: number, label: string): SpanOf<R> {
  if (hasPositions(range))
    return unwrap(name, begin(range) as never, end(range), needs, `begin(${label})`);
  throw new TypeError(
    `${name}: ${label} must be an array, a string or an object with begin() and end(), not ${describe(range)}` +
      (isIterable(range) ? '; one pass is not enough here, so copy it into an array' : ''),
  );
}

const hasPositions = (range: unknown): range is Source =>
  kindOf(range) !== undefined || isRange(range);

/** A random-access range, whose cursors are always integers. */
export function indexSpanOf<R>(
  name: string,
  range: R,
  alsoNeeds = 0,
  label?: string,
): IndexSpan<PositionIn<R>> {
  return spanOf(name, range, RANDOM_ACCESS | alsoNeeds, label) as IndexSpan<PositionIn<R>>;
}

/** The cursor of a position that is given as an iterator or as an offset. */
export function cursorAt<C>(
  range: Span<unknown, unknown, C>,
  position: unknown,
  label = 'middle',
): C {
  if (typeof position !== 'number') return unwrapMiddle(range, position, label);
  // `end(v) - 1` is no integer either.
  if (!Number.isInteger(position))
    throw new RangeError(
      `${range.name}: ${label} must be an integer or an iterator; step with prev(it) or advance(it, n)`,
    );
  const size = range.size();
  if (position >= 0 && position <= size) return range.nthCursor(position + 0);
  throw new RangeError(`${range.name}: ${label} must be from 0 to ${size}, not ${position}`);
}

type Use<R, A extends unknown[], X> = (range: SpanOf<R>, ...args: A) => X;

/** Runs `use` on any iterable, and closes that on the way out. */
export function over<R, A extends unknown[], X>(
  name: string,
  range: R,
  use: Use<R, A, X>,
  ...args: A
): X {
  const kind = kindOf(range);
  return kind !== undefined
    ? use(wholeOf(name, range, kind), ...args)
    : overOther(name, range, true, use, args);
}

/** As `over`, but it leaves the iterable open unless `use` throws: the result points into it. */
export function into<R, A extends unknown[], X>(
  name: string,
  range: R,
  use: Use<R, A, X>,
  ...args: A
): X {
  const kind = kindOf(range);
  return kind !== undefined
    ? use(wholeOf(name, range, kind), ...args)
    : overOther(name, range, false, use, args);
}

function overOther<R, A extends unknown[], X>(
  name: string,
  range: R,
  closes: boolean,
  use: Use<R, A, X>,
  args: A,
): X {
  if (isRange(range)) return use(spanOfOther(name, range, INPUT, 'range'), ...args);
  const first = reader(requireIterable(name, 'range', range) as Iterable<unknown>);
  let result: X;
  try {
    result = use(unwrap(name, first, EOF, INPUT) as SpanOf<R>, ...args);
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

/** Runs `use` on two iterables, and closes both. */
export function overBoth<A extends unknown[], X>(
  name: string,
  range1: unknown,
  range2: unknown,
  use: (one: Span<unknown>, two: Span<unknown>, ...args: A) => X,
  ...args: A
): X {
  return over(name, range1, (one) => over(name, range2, (two) => use(one, two, ...args)));
}

/** Whether a second range is given by its start alone. */
export function isStart(range: unknown): boolean {
  return (abilitiesOf(range) & INPUT) === INPUT && !isRange(range);
}

/** Runs `use` on two iterables, of which the second may be given by its start. */
export function overPair<R, S, X>(
  name: string,
  range1: R,
  range2: S,
  use: (pair: Pair<unknown, unknown, PositionIn<R>, PositionIn<S>>) => X,
  open = over,
): X {
  return open(name, range1, (one) =>
    isStart(range2)
      ? use({
          one,
          two: unwrapSecond(one, range2 as PositionIn<S>, INPUT, 'range2'),
          bounded: false,
        })
      : open(name, range2, (two) => use({ one, two, bounded: true })),
  );
}

/** Two multi-pass ranges, of which the second may be given by its start. */
export function pairOf<S>(
  name: string,
  range1: unknown,
  range2: S,
  needs: number,
): Pair<unknown, unknown, unknown, PositionIn<S>> {
  const one = spanOf(name, range1, needs, 'range1');
  const bounded = !isStart(range2);
  const two = bounded
    ? spanOf(name, range2, needs, 'range2')
    : unwrapSecond(one, range2 as PositionIn<S>, needs, 'range2');
  return { one, two, bounded };
}
