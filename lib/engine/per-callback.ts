// As `perLane`, with spares for busy callbacks.
import { blame } from '../functional/order.js';
import type { Recipe } from '../functional/recipe.js';
import { type Stock, Supply } from './copies.js';
import {
  type Binder,
  type Entry,
  type Loop,
  type MakeEntry,
  onCells,
  throughAccess,
} from './entries.js';
import { INDEXED_LANES, LANES } from './lanes.js';
import { isDirect, Lanes, type LaneStocks, type LoopOver, type OnSpan } from './per-lane.js';
import type { Span } from './span.js';
import { Spares, textOf } from './spares.js';

/** A shorter call would not repay the look-up. */
export const MIN_STEPS = 32;
/** After a look-up that finds no spare, this many steps go by without another. */
const PAUSE = 512;

/** About how often a call runs its callback, from the size of its range and its next argument. */
type Steps = (size: number, other: Span<unknown>) => number;

interface CallbackStocks extends LaneStocks {
  readonly indexedSpares: Stock<MakeEntry>;
  readonly otherSpares: Stock<MakeEntry>;
}

export function perCallback<T, C, F, X extends unknown[], R>(
  loop: LoopOver<T, C, [F, ...X], R>,
  bind: Binder<NoInfer<F>>,
  stepsOf?: Steps,
): OnSpan<T, C, [Recipe, ...X], R>;
export function perCallback(
  written: unknown,
  bind: Binder,
  stepsOf: Steps = (size) => size,
  stocks?: CallbackStocks,
): Entry {
  const loop = written as Loop;
  const lanes = new Lanes(loop, bind, stocks);
  const indexed = sparesOf(onCells(loop, bind), stocks?.indexedSpares);
  const others = sparesOf(throughAccess(loop, bind), stocks?.otherSpares);
  let pause = 0;

  function entryFor(range: Span<unknown>, recipe: Recipe, other: unknown): Entry {
    const { lane } = range;
    if (isDirect(range, recipe)) return lanes.entryFor(lane, true);
    const steps = stepsOf(range.extent(), other as Span<unknown>);
    if (steps < MIN_STEPS || (pause -= steps) > 0) return lanes.entryFor(lane, false);
    // A short call also stands for those of the pause before it.
    const spare = spareFor(
      lane < INDEXED_LANES ? indexed : others,
      lane,
      recipe,
      Math.max(steps, PAUSE),
    );
    pause = spare ? 0 : PAUSE;
    return spare ?? lanes.entryFor(lane, false);
  }

  return (range, recipe, other, ...rest) => {
    try {
      return entryFor(range, recipe, other)(range, recipe, other, ...rest);
    } catch (error) {
      throw blame(range.name, error);
    }
  };
}

function sparesOf(written: MakeEntry, stock: Stock<MakeEntry> | undefined): Spares<Entry> {
  const entries = stock && { size: stock.size, load: (index: number) => stock.load(index)(false) };
  return new Spares(new Supply(written(false), entries));
}

function spareFor(
  spares: Spares<Entry>,
  lane: number,
  recipe: Recipe,
  steps: number,
): Entry | undefined {
  const { fn, proj1, proj2, inverted, vetted } = recipe;
  const text = textOf(fn) + textOf(proj1) + (proj2 === proj1 ? '' : textOf(proj2));
  return spares.copyFor(text, steps, lane + LANES * (+inverted + 2 * +vetted));
}
