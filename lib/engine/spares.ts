// V8 inlines a callback only where it has seen no other, which makes a loop several times faster.
// So a callback that keeps a loop busy gets a spare copy to itself, for good: a copy cannot be made
// to forget what it has seen. A callback is known by its text, so none is kept alive.
import type { Supply } from './copies.js';

/** A fresh copy is slow until V8 has compiled it, so it must be earned with this many steps. */
const PRICE = 2 ** 18;
/** The most callbacks whose steps are counted at one time. */
const MAX_COUNTED = 256;

/** Closures of one literal share a text, and V8 inlines them as one. */
export const textOf = (fn: unknown): string =>
  fn === undefined ? '' : Function.prototype.toString.call(fn);

interface Owner<F> {
  readonly text: string;
  readonly use: number;
  readonly copy: F;
}

/**
 * Two calls that teach V8 the same things have the same `text`, which is that of their callbacks,
 * and the same `use`, a number for all else: the lane, and how the callback is bound.
 */
export class Spares<F> {
  /** A list with the busiest in front, as hashing a text takes longer than a few comparisons. */
  private readonly owners: Owner<F>[] = [];
  private readonly steps = new Map<string, number>();

  constructor(private readonly supply: Supply<F>) {}

  /** The copy for such a call, if it has one or earns one with these steps. */
  copyFor(text: string, steps: number, use = 0): F | undefined {
    const { owners } = this;
    for (let i = 0; i < owners.length; i++) {
      const owner = owners[i];
      if (owner.use !== use || owner.text !== text) continue;
      owners[i] = owners[i >> 1];
      owners[i >> 1] = owner;
      return owner.copy;
    }
    if (this.supply.isSpent) return undefined;
    steps += this.steps.get(use + text) ?? 0;
    if (this.steps.size === MAX_COUNTED) this.steps.clear();
    this.steps.set(use + text, steps);
    if (steps < PRICE) return undefined;
    const copy = this.supply.take();
    owners.push({ text, use, copy });
    return copy;
  }
}
