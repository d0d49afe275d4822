// In a short call, most of the time goes to its span, its recipe and the choice of a copy. So its
// door first tries a shortcut, which is small enough for V8 to inline into the caller. That takes a
// common array in a default order, and gives null for all else, such as a bad argument.
import { FALLING, RISING } from '../functional/comparator.js';
import type { Less } from '../functional/operations.js';
import { greater } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import type { LoopOver } from './copies.js';
import { IndexedIterator, type Kind } from './indexed-iterator.js';
import { holdsNumbers, kindOf, KINDS } from './kinds.js';
import { DIRECT_LANES, NUMBERS, VALUES } from './lanes.js';

/** A copy of a loop that takes a bare array, and a direction in the place of its callback. */
type OnArray<R> = (
  array: unknown,
  first: number,
  last: number,
  falling: boolean,
  ...rest: unknown[]
) => R;

export interface Shortcut<R> {
  readonly inLane: readonly OnArray<R>[];
  /** One of those. V8 inlines a function that it finds in a field, but not one in an array. */
  readonly numbers: OnArray<R>;
  /** The most elements that it takes. */
  readonly longest: number;
}

export function shortcut<R>(
  loop: LoopOver<unknown, number, [Less<unknown>, ...never[]], R>,
  bind: (recipe: Recipe, direct: boolean) => Less<unknown>,
  longest?: number,
): Shortcut<R> {
  const written: OnArray<R> = (array, first, last, falling, ...rest) => {
    const less = bind(falling ? FALLING : RISING, true);
    return loop(kindOf(array)!.access(array, ''), first, last, less, ...(rest as never[]));
  };
  return shortcutOf(() => written, longest);
}

/** The build's `shortcut`. */
export function shortcutOf<R>(
  copyAt: (lane: number) => OnArray<R>,
  longest = 2 ** 30 - 1,
): Shortcut<R> {
  const inLane = Array.from({ length: DIRECT_LANES }, (_, lane) => copyAt(lane));
  return { inLane, numbers: inLane[NUMBERS], longest };
}

export const isPlainOrder = (comp: unknown, proj?: unknown): boolean =>
  proj === undefined && (comp === undefined || comp === greater);

/** @param backwards Whether the loop is to see the order the other way round. */
export function onArray<R>(
  run: Shortcut<R>,
  range: unknown,
  comp: unknown,
  proj: unknown,
  backwards: boolean,
): R | null {
  if (!isPlainOrder(comp, proj)) return null;
  const falling = (comp === greater) !== backwards;
  if (!Array.isArray(range)) return onAll(run, kindOf(range), range, falling);
  if (!holdsNumbers(range)) return onAll(run, KINDS[VALUES], range, falling);
  return range.length <= run.longest ? run.numbers(range, 0, range.length, falling) : null;
}

/** `x` and `y` are the further arguments of the loop. */
export function onAll<R>(
  run: Shortcut<R>,
  kind: Kind | undefined,
  array: unknown,
  falling: boolean,
  x?: unknown,
  y?: unknown,
): R | null {
  if (kind === undefined || kind.lane >= DIRECT_LANES) return null;
  const length = kind.length(array);
  return length > 0 && length <= run.longest
    ? run.inLane[kind.lane](array, 0, length, falling, x, y)
    : null;
}

/** As `onArray`, for a shortcut that takes any length. */
export function between<R>(
  run: Shortcut<R>,
  first: unknown,
  last: unknown,
  comp: unknown,
  backwards: boolean,
): R | null {
  if (!(first instanceof IndexedIterator && last instanceof IndexedIterator)) return null;
  const { container, kind, index } = first;
  const stop = last.index;
  if (container !== last.container || index < 0 || index >= stop || !isPlainOrder(comp))
    return null;
  const falling = (comp === greater) !== backwards;
  if (kind.lane === NUMBERS)
    return stop <= (container as number[]).length
      ? run.numbers(container, index, stop, falling)
      : null;
  return kind.lane < DIRECT_LANES && stop <= kind.length(container)
    ? run.inLane[kind.lane](container, index, stop, falling)
    : null;
}
