// The ways into a loop. The build copies one of these with the loop and its binder, so that each
// copy makes its own callback and calls its own loop.
import type { Recipe } from '../functional/recipe.js';
import { accessTo } from './array-access.js';
import type { Cells } from './cells.js';
import type { IndexSpan, Span } from './span.js';

export type Loop = (...args: unknown[]) => unknown;
/** Makes a loop's callback. `direct` says that the copy meets only built-in ones, in one lane. */
export type Binder<F = unknown> = (recipe: Recipe, direct: boolean) => F;
/** Runs a loop. For one with no binder, `recipe` is merely the first further argument. */
export type Entry = (range: Span<unknown>, recipe: Recipe, ...rest: unknown[]) => unknown;
export type MakeEntry = (direct: boolean) => Entry;

export function throughAccess(loop: Loop, bind: Binder | undefined): MakeEntry {
  return (direct) =>
    (range, recipe, ...rest) =>
      loop(range.access, range.first, range.last, bind ? bind(recipe, direct) : recipe, ...rest);
}

export function onCells(loop: Loop, bind: Binder | undefined): MakeEntry {
  return (direct) =>
    (range, recipe, ...rest) =>
      loop(
        accessTo(range.container as Cells<unknown>),
        // Subtracting 0 tells V8 that a cursor is an integer, which it then keeps in a register.
        (range as IndexSpan).first - 0,
        range.last,
        bind ? bind(recipe, direct) : recipe,
        ...rest,
      );
}

/** Runs a loop on a bare array, in one of the default orders. */
export type ShortEntry<R = unknown> = (
  array: unknown,
  first: number,
  last: number,
  ...rest: unknown[]
) => R;
export type MakeShortEntry = (order: Recipe) => ShortEntry;

export function inDefaultOrder(loop: Loop, bind: Binder): MakeShortEntry {
  const entryWith =
    (less: unknown): ShortEntry =>
    (array, first, last, ...rest) =>
      loop(accessTo(array as Cells<unknown>), first, last, less, ...rest);
  return (order) => entryWith(bind(order, true));
}
