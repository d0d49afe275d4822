import type { IndexedReader } from '../engine/indexed-iterator.js';
import { requireInteger, twoContainers } from '../iterator/checks.js';
import { Position } from '../iterator/position.js';

class Counting extends Position implements IndexedReader<number> {
  constructor(readonly index: number) {
    super();
  }

  get multiPass(): true {
    return true;
  }
  read(): number {
    return this.index;
  }
  next(): this {
    return this.advance(1);
  }
  prev(): this {
    return this.advance(-1);
  }
  advance(n: number): this {
    return counting(this.index + requireInteger('advance', 'n', n)) as this;
  }
  distance(to: unknown): number {
    if (to instanceof Counting) return to.index - this.index;
    throw twoContainers('counting');
  }
  equals(other: unknown): boolean {
    return this.distance(other) === 0;
  }
  less(other: unknown): boolean {
    return this.distance(other) > 0;
  }
  protected override rank(): number {
    return this.index;
  }
  toString(): string {
    return `counting(${this.index})`;
  }
}

/**
 * The position of `n` among the safe integers, which reads as `n`. It has random access, so a
 * binary search can look for an answer with no array of candidates.
 *
 * @param n A safe integer.
 * @example
 * partitionPoint(counting(0), counting(1e15), (n) => n * n < 2e12).read(); // => 1414214
 */
export function counting(n: number): IndexedReader<number> {
  return new Counting(requireInteger('counting', 'n', n) + 0); // `+ 0` turns -0 into 0
}
