import { perLane } from '../engine/per-lane.js';
import { spanOfArray } from '../engine/scratch.js';
import type { Span } from '../engine/span.js';
import { unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap, unwrapIndexed } from '../engine/unwrap.js';
import type { RandomSource } from '../functional/callbacks.js';
import {
  isEngine,
  type RandomEngine,
  toDraw,
  toFallingDraw,
  toRisingDraw,
} from '../functional/random.js';
import { recipe } from '../functional/recipe.js';
import { INPUT, requireOutput, WRITE } from '../iterator/abilities.js';
import { requireCount } from '../iterator/checks.js';
import type {
  InputIterator,
  OutputIterator,
  RandomAccessReadWriter,
} from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';
import * as loops from '../loops/index.js';
import { copyIn } from './copy.js';
import { forEachIn } from './for-each.js';

/**
 * Reorders a range so that every order is equally likely.
 *
 * @param random Gives numbers in `[0, 1)`, or is an engine, which gives the order of libstdc++.
 * @complexity Exactly n - 1 swaps.
 * @example
 * const cards = [1, 2, 3];
 * shuffle(begin(cards), end(cards), () => 0);
 * cards; // => [3, 1, 2]
 */
export function shuffle<T>(
  first: RandomAccessReadWriter<T>,
  last: RandomAccessReadWriter<T>,
  random?: RandomSource | RandomEngine,
): void {
  shuffleIn(unwrapIndexed('shuffle', first, last, WRITE), random);
}

/**
 * Copies `n` elements, or all if there are fewer, with every choice equally likely. From a
 * multi-pass range they keep their order.
 *
 * @param n How many elements to choose.
 * @param random Gives numbers in `[0, 1)`, or is an engine, which gives the choice of libstdc++.
 * @returns The position after the last element written.
 * @complexity One pass, with at most one call of `random` per element.
 * @example
 * sample(begin('abcd'), end('abcd'), stringBuilder(), 2, () => 0).toString(); // => 'ab'
 */
export function sample<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  n: number,
  random?: RandomSource | RandomEngine,
): O {
  return sampleIn(unwrap('sample', first, last, INPUT), out, n, random);
}

const shuffling = perLane(loops.shuffle);

export function shuffleIn(
  range: Span<unknown, unknown, number>,
  random?: RandomSource | RandomEngine,
): void {
  shuffling(range, toRisingDraw('shuffle', range.size(), random));
}

/** A fair sample of up to `size` of the values offered, however many they turn out to be. */
export class Reservoir<T> {
  readonly values: T[] = [];
  private offered = 0;

  constructor(
    private readonly size: number,
    private readonly draw: (bound: number) => number,
  ) {}

  offer(value: T): void {
    const slot = this.offered < this.size ? this.offered : this.draw(this.offered + 1);
    if (slot < this.size) this.values[slot] = value;
    this.offered++;
  }
}

export function sampleIn<O>(
  range: Span<unknown>,
  out: O,
  n: number,
  random?: RandomSource | RandomEngine,
): O {
  let wanted = requireCount('sample', 'n', n);

  if (!range.isMultiPass()) {
    requireOutput('sample', 'the destination', out); // before the input is used up
    const reservoir = new Reservoir(wanted, toDraw('sample', random));
    // libstdc++ draws for each element even when it wants none.
    if (wanted > 0 || isEngine(random))
      forEachIn(
        range,
        recipe('sample', (value: unknown) => reservoir.offer(value)),
      );
    return copyIn(spanOfArray('sample', reservoir.values), out);
  }

  // Selection sampling (Knuth's algorithm S): take each element with the odds wanted : left.
  const { access: a } = range;
  let left = range.size();
  const draw = toFallingDraw('sample', left, random);
  const target = unwrapOutput('sample', out, Math.min(wanted, left));
  let to = target.first;
  for (let from = range.first; wanted > 0 && left > 0; from = a.next(from), left--) {
    if (draw(left) >= wanted) continue;
    to = target.access.put(to, a.read(from));
    wanted--;
  }
  return target.wrap(to);
}
