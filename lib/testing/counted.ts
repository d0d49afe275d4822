import { requireFunction } from '../iterator/checks.js';

/**
 * Wraps a function so that it counts its calls in `calls`, which you may reset.
 *
 * @param fn Any function. It gets the same arguments, and its result is passed on.
 * @example
 * const comp = counted((a: number, b: number) => a < b);
 * minElement(counting(0), counting(10), comp);
 * comp.calls; // => 9
 */
export function counted<A extends unknown[], R>(
  fn: (...args: A) => R,
): ((...args: A) => R) & { calls: number } {
  requireFunction('counted', 'fn', fn);
  const counting = (...args: A): R => (counting.calls++, fn(...args));
  counting.calls = 0;
  return counting;
}
