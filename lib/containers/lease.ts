// A container's calls are too short to look for a spare copy of its loop each time, as an algorithm
// does. So it keeps the copy that it has, and asks again now and then.
import type { Supply } from '../engine/copies.js';
import { Spares, textOf } from '../engine/spares.js';
import type { Recipe } from '../functional/recipe.js';

const CALLS_PER_LEASE = 256;
/** About as many comparisons as a call makes. */
const STEPS_PER_CALL = 16;

/** Gives an order its copy of a loop: a spare once it has earned one, and otherwise a shared one. */
export function perOrder<F>(supply: Supply<F>): (order: Recipe) => F {
  const spares = new Spares(supply);
  let shared: F | undefined;
  return ({ fn, proj1 }) =>
    spares.copyFor(`${textOf(fn)},${textOf(proj1)}`, CALLS_PER_LEASE * STEPS_PER_CALL) ??
    (shared ??= supply.take());
}

export class Lease<F> {
  private loop: F | undefined = undefined;
  private callsLeft = 0;

  constructor(private readonly renew: () => F) {}

  /** The loop for one call. */
  use(): F {
    if (--this.callsLeft < 0) {
      this.loop = this.renew();
      this.callsLeft = CALLS_PER_LEASE;
    }
    return this.loop!;
  }
}
