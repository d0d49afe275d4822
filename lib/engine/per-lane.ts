// Runs a loop in the copy for the lane of its range. A lane takes its copy on first use.
import { blame } from '../functional/order.js';
import { indirect, type Recipe } from '../functional/recipe.js';
import type { Access } from './access.js';
import { type Stock, Supply } from './copies.js';
import {
  type Binder,
  type Entry,
  type Loop,
  type MakeEntry,
  onCells,
  throughAccess,
} from './entries.js';
import { DIRECT_LANES, INDEXED_LANES, LANES } from './lanes.js';
import type { Span } from './span.js';

/** A loop over `[first, last)` and further arguments `X`, and the same as a function of a span. */
export type LoopOver<T, C, X extends unknown[], R> = (
  a: Access<T, C>,
  first: C,
  last: C,
  ...rest: X
) => R;
export type OnSpan<T, C, X extends unknown[], R> = (range: Span<T, unknown, C>, ...rest: X) => R;

export interface LaneStocks {
  readonly indexedLanes: Stock<MakeEntry>;
  readonly otherLanes: Stock<MakeEntry>;
}

/** The copies of one loop that its lanes have taken. */
export class Lanes {
  /** By lane, and then the direct ones. */
  private readonly entries = new Array<Entry | undefined>(LANES + DIRECT_LANES);
  private readonly indexed: Supply<MakeEntry>;
  private readonly others: Supply<MakeEntry>;

  constructor(loop: Loop, bind: Binder | undefined, stocks: LaneStocks | undefined) {
    this.indexed = new Supply(onCells(loop, bind), stocks?.indexedLanes);
    this.others = new Supply(throughAccess(loop, bind), stocks?.otherLanes);
  }

  entryFor(lane: number, direct: boolean): Entry {
    const index = direct ? LANES + lane : lane;
    return (this.entries[index] ??= (lane < INDEXED_LANES ? this.indexed : this.others).take()(
      direct,
    ));
  }
}

/** A loop with no callback. */
export function perLane<T, C, X extends unknown[], R>(
  loop: LoopOver<T, C, X, R>,
): OnSpan<T, C, X, R>;
/** A loop whose callback `bind` makes from a recipe. */
export function perLane<T, C, F, X extends unknown[], R>(
  loop: LoopOver<T, C, [F, ...X], R>,
  bind: Binder<NoInfer<F>>,
): OnSpan<T, C, [Recipe, ...X], R>;
export function perLane(loop: unknown, bind?: Binder, stocks?: LaneStocks): Entry {
  const lanes = new Lanes(loop as Loop, bind, stocks);
  return (range, recipe, ...rest) => {
    const entry = lanes.entryFor(range.lane, bind !== undefined && isDirect(range, recipe));
    try {
      return entry(range, recipe, ...rest);
    } catch (error) {
      throw blame(range.name, error);
    }
  };
}

export const isDirect = ({ lane }: Span<unknown>, { builtIn }: Recipe): boolean =>
  builtIn === true && lane < DIRECT_LANES;

/** Keeps a loop over several ranges out of its direct copy, unless they share a lane. */
export function across(recipe: Recipe, a: Span<unknown>, b: Span<unknown>, c = b): Recipe {
  return !recipe.builtIn || (a.lane === b.lane && a.lane === c.lane) ? recipe : indirect(recipe);
}
