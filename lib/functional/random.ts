import { requireFunction } from '../iterator/checks.js';
import { describe } from '../iterator/printable.js';
import type { RandomSource } from './callbacks.js';

/** From a random source to a function that draws an integer in `[0, bound)`. */
export function toDraw(
  name: string,
  random: RandomSource = Math.random,
): (bound: number) => number {
  requireFunction(name, 'random', random);
  return (bound) => {
    const fraction = random();
    if (typeof fraction === 'number' && fraction >= 0 && fraction < 1) {
      return Math.floor(fraction * bound);
    }
    throw new RangeError(
      `${name}: random must return a number in [0, 1), not ${describe(fraction)}`,
    );
  };
}
