// V8 inlines a callback only where it has seen no other, which makes a loop several times faster.
// So a callback that keeps a loop busy gets a spare copy to itself, for good: a copy cannot be made
// to forget what it has seen. A callback is known by its text, so none is kept alive.
import type { Recipe } from '../functional/recipe.js';
import {
  asWritten,
  type Binder,
  type Copies,
  inLanes,
  isDirect,
  type Loop,
  type LoopOver,
  type OnSpan,
  type Run,
} from './copies.js';
import { INDEXED_LANES, type Stock, USUAL } from './lanes.js';
import type { Span } from './span.js';

/** A fresh copy is slow until V8 has compiled it, so it must be earned with this many steps. */
const PRICE = 2 ** 18;
/** A shorter call would not repay the look-up. */
export const MIN_STEPS = 32;
/** After a look-up that finds no spare, this many steps go by without another. */
const PAUSE = 512;
/** The most callbacks whose steps are counted at one time. */
const MAX_COUNTED = 256;

/** Closures of one literal share a text, and V8 inlines them as one. */
export const textOf = (fn: unknown): string =>
  fn === undefined ? '' : Function.prototype.toString.call(fn);

/**
 * Hands out `count` copies. Two calls that teach V8 the same things have the same `text`, which is
 * that of their callbacks, and the same `use`, a number for all else: the lane and the way round.
 */
export class Spares<F> {
  /** A list, because hashing a text takes longer than comparing it with all of these. */
  private readonly owners: { text: string; use: number; copy: F }[] = [];
  private readonly steps = new Map<string, number>();

  constructor(
    private readonly count: number,
    private readonly copyAt: (index: number) => F,
  ) {}

  /** The copy for such a call, if it has one or earns one with these steps. */
  copyFor(text: string, steps: number, use = 0): F | undefined {
    const { owners } = this;
    for (const owner of owners) if (owner.use === use && owner.text === text) return owner.copy;
    if (owners.length === this.count) return undefined;
    steps += this.steps.get(use + text) ?? 0;
    if (this.steps.size === MAX_COUNTED) this.steps.clear();
    this.steps.set(use + text, steps);
    if (steps < PRICE) return undefined;
    const copy = this.copyAt(owners.length);
    owners.push({ text, use, copy });
    return copy;
  }
}

/** About how often a call runs its callback, from the size of its range and its second range. */
type Steps = (size: number, other: Span<unknown>) => number;

/** As `perLane`, with spare copies for busy callbacks. */
export function perCallback<T, C, F, X extends unknown[], R>(
  loop: LoopOver<T, C, [F, ...X], R>,
  bind: (recipe: Recipe, direct: boolean) => NoInfer<F>,
  stock?: Stock,
  stepsOf?: Steps,
): OnSpan<T, C, [Recipe, ...X], R>;
export function perCallback(loop: Loop, bind: Binder, stock = USUAL, stepsOf?: Steps): Run {
  const written = asWritten(loop, bind);
  return withSpares(written, written, ...stock.spares, stepsOf);
}

export function withSpares(
  laneAt: Copies,
  spareAt: Copies,
  indexedCount: number,
  otherCount: number,
  stepsOf?: Steps,
): Run {
  const inLane = inLanes(laneAt, true);
  const sparesFrom = (start: number, count: number): Spares<Run> =>
    new Spares(count, (index) => spareAt(start + index, false));
  let indexed: Spares<Run> | undefined;
  let others: Spares<Run> | undefined;
  let pause = 0;

  const spareFor = (lane: number, recipe: Recipe, steps: number): Run | undefined => {
    const spares =
      lane < INDEXED_LANES
        ? (indexed ??= sparesFrom(0, indexedCount))
        : (others ??= sparesFrom(indexedCount, otherCount));
    const { fn, proj1, proj2, inverted } = recipe;
    const text = textOf(fn) + textOf(proj1) + (proj2 === proj1 ? '' : textOf(proj2));
    // A short call also stands for those of the pause before it.
    const spare = spares.copyFor(text, Math.max(steps, PAUSE), inverted ? ~lane : lane);
    pause = spare ? 0 : PAUSE;
    return spare;
  };

  return (range, recipe, w, x, y, z) => {
    if (isDirect(range, recipe)) return inLane(range, recipe, w, x, y, z);
    const steps = stepsOf ? stepsOf(range.extent(), w) : range.extent();
    const spare =
      steps < MIN_STEPS || (pause -= steps) > 0 ? undefined : spareFor(range.lane, recipe, steps);
    return (spare ?? inLane)(range, recipe, w, x, y, z);
  };
}
