// Which copy of a loop suits this container and this callback? As written, all copies are one
// function, which is correct. scripts/copy-loops.js repeats its text, as a C++ compiler instantiates
// a template, and puts the result in the place of `asWritten`: that changes nothing but the speed.
import { indirect, type Recipe } from '../functional/recipe.js';
import type { Access } from './access.js';
import { DIRECT, DIRECT_LANES, GENERAL, type Stock, USUAL } from './lanes.js';
import type { Span } from './span.js';

export type Loop = (...args: never[]) => unknown;
export type Binder = (recipe: Recipe, direct: boolean) => unknown;
/** The entry to one copy of a loop. Its further arguments are spelt out, as a rest array costs. */
export type Run = (
  range: Span<unknown>,
  recipe: Recipe,
  w: never,
  x: never,
  y: never,
  z: never,
) => unknown;
/** Gives a copy by its number. In Node, the first call loads a file. */
export type Copies = (index: number, direct: boolean) => Run;

export function asWritten(loop: Loop, bind: Binder | undefined): Copies {
  const run = loop as (...args: unknown[]) => unknown;
  return (_, direct) => (range, recipe, w, x, y, z) =>
    run(range.access, range.first, range.last, bind ? bind(recipe, direct) : recipe, w, x, y, z);
}

/** The build's `asWritten`. A lane that has no copy shares that of `GENERAL`. */
export function oneOf(all: readonly (((direct: boolean) => Run) | undefined)[]): Copies {
  return (index, direct) => (all[index] ?? all[GENERAL]!)(direct);
}

/** `count` copies of any function, by number. */
export function copies<F>(written: F, count: number): (index: number) => F;
export function copies<F>(written: F): (index: number) => F {
  return () => written;
}

/** A loop over `[first, last)` and further arguments `X`, and the same as a function of a span. */
export type LoopOver<T, C, X extends unknown[], R> = (
  a: Access<T, C>,
  first: C,
  last: C,
  ...rest: X
) => R;
export type OnSpan<T, C, X extends unknown[], R> = (range: Span<T, unknown, C>, ...rest: X) => R;

/** A loop with no callback, run in the lane of its range. */
export function perLane<T, C, X extends unknown[], R>(
  loop: LoopOver<T, C, X, R>,
  bind?: undefined,
  stock?: Stock,
): OnSpan<T, C, X, R>;
/** A loop whose callback `bind` makes from a recipe. */
export function perLane<T, C, F, X extends unknown[], R>(
  loop: LoopOver<T, C, [F, ...X], R>,
  bind: (recipe: Recipe, direct: boolean) => NoInfer<F>,
  stock?: Stock,
): OnSpan<T, C, [Recipe, ...X], R>;
export function perLane(loop: Loop, bind?: Binder, stock = USUAL): Run {
  return inLanes(asWritten(loop, bind), bind !== undefined && stock.direct);
}

export function inLanes(copyAt: Copies, hasDirect: boolean): Run {
  const runs = new Array<Run | undefined>(DIRECT + DIRECT_LANES);
  return (range, recipe, w, x, y, z) => {
    const index = hasDirect === true && isDirect(range, recipe) ? DIRECT + range.lane : range.lane;
    return (runs[index] ??= copyAt(index, index >= DIRECT))(range, recipe, w, x, y, z);
  };
}

export const isDirect = ({ lane }: Span<unknown>, { builtIn }: Recipe): boolean =>
  builtIn === true && lane < DIRECT_LANES;

/** Keeps a loop over several ranges out of its direct copy, unless they share a lane. */
export function across(recipe: Recipe, a: Span<unknown>, b: Span<unknown>, c = b): Recipe {
  return !recipe.builtIn || (a.lane === b.lane && a.lane === c.lane) ? recipe : indirect(recipe);
}
