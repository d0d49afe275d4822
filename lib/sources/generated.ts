// Sources that make their values up.
import { increment, type Widened } from '../functional/arithmetic.js';
import type { RandomSource } from '../functional/callbacks.js';
import { type RandomEngine, toDraw } from '../functional/random.js';
import { requireIterable } from '../iterator/checks.js';
import { type SinglePassReader, Tape, TapeReader } from './reader.js';

/**
 * A function that gives `start` and then its successors: `+ 1` of a number or bigint, and otherwise
 * what the value's `inc()` returns.
 *
 * @param start The first value: a number, a bigint, or an object with `inc()`.
 * @example
 * const nextId = iotaGenerator(1n);
 * [nextId(), nextId()]; // => [1n, 2n]
 */
export function iotaGenerator<T>(start: T): () => Widened<T> {
  let started = false;
  return () => {
    if (started) start = increment(start);
    started = true;
    return start as Widened<T>;
  };
}

/**
 * A function that always gives `value`.
 *
 * @param value Any value. An object is shared, not copied.
 * @example
 * generateN(stringBuilder(), 3, repeatGenerator('ha')).toString(); // => 'hahaha'
 */
export function repeatGenerator<T>(value: T): () => T {
  return () => value;
}

/**
 * A function that gives one of `items`, each as likely as the others. A string's items are its code
 * points.
 *
 * @param items What to choose from: at least one.
 * @param random Gives numbers in `[0, 1)`, or is an engine.
 * @example
 * generateN(stringBuilder(), 2, randomGenerator('abc', () => 0.5)).toString(); // => 'bb'
 */
export function randomGenerator<T>(
  items: Iterable<T>,
  random?: RandomSource | RandomEngine,
): () => T {
  const draw = toDraw('randomGenerator', random);
  const choices = Array.from(requireIterable('randomGenerator', 'items', items));
  if (choices.length === 0)
    throw new RangeError('randomGenerator: items is empty; pass at least one');
  return () => choices[draw(choices.length)];
}

/**
 * Reads `start` and its successors, as {@link iotaGenerator} gives them, without end.
 *
 * @param start The first value: a number, a bigint, or an object with `inc()`.
 * @example
 * copyN(iotaReader(8), 3, stringBuilder(' ')).toString(); // => '8 9 10'
 */
export function iotaReader<T>(start: T): SinglePassReader<Widened<T>> {
  return new TapeReader(new Tape(iotaGenerator(start)));
}

/**
 * Reads `value` without end.
 *
 * @param value Any value. An object is shared, not copied.
 * @example
 * const xs = [7, 7];
 * equal(begin(xs), end(xs), repeatReader(7)); // => true
 */
export function repeatReader<T>(value: T): SinglePassReader<T> {
  return new TapeReader(new Tape(repeatGenerator(value)));
}
