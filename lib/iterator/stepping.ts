import { JUMP, READ, requireAbilities, REVISIT, STEP, STEP_BACK, WRITE } from './abilities.js';
import { requireInteger } from './checks.js';
import type {
  BidiIterator,
  ForwardIterator,
  InputIterator,
  RandomAccessIterator,
  ReadWriter,
} from './concepts.js';

/**
 * The position `n` steps after `it`. A negative `n` needs a bidirectional iterator.
 *
 * @complexity One jump with random access, otherwise n steps.
 * @example
 * next(begin(new List(['a', 'b', 'c'])), 2).read(); // => 'c'
 */
export function next<I extends InputIterator<unknown> | ForwardIterator>(it: I, n = 1): I {
  return step('next', it, requireInteger('next', 'n', n));
}

/**
 * The position `n` steps before `it`.
 *
 * @complexity One jump with random access, otherwise n steps.
 * @example
 * prev(end('abc')).read(); // => 'c'
 */
export function prev<I extends BidiIterator>(it: I, n = 1): I {
  return step('prev', it, 0 - requireInteger('prev', 'n', n));
}

/**
 * Gives the position `n` steps after `it`. Iterators are immutable, so unlike `std::advance` it
 * leaves `it` where it was: write `it = advance(it, n)`.
 *
 * @complexity One jump with random access, otherwise n steps.
 * @example
 * advance(begin('abc'), 2).read(); // => 'c'
 */
export function advance<I extends InputIterator<unknown> | ForwardIterator>(it: I, n: number): I {
  return step('advance', it, requireInteger('advance', 'n', n));
}

function step<I>(name: string, it: I, n: number): I {
  const abilities = requireAbilities(name, 'it', it, n < 0 ? STEP | REVISIT | STEP_BACK : STEP);
  if (abilities & JUMP) return (it as RandomAccessIterator).advance(n) as I;
  let position = it as BidiIterator;
  for (; n > 0; n--) position = position.next();
  for (; n < 0; n++) position = position.prev();
  return position as I;
}

/**
 * Exchanges the elements at two positions, which may be in two containers.
 *
 * @param a One position, which can be read and written.
 * @param b The other.
 * @complexity Two reads and two writes.
 * @example
 * const xs = [1, 2, 3];
 * iterSwap(begin(xs), end(xs).prev());
 * xs; // => [3, 2, 1]
 */
export function iterSwap<T>(a: ReadWriter<T>, b: ReadWriter<T>): void {
  requireAbilities('iterSwap', 'a', a, READ | WRITE);
  requireAbilities('iterSwap', 'b', b, READ | WRITE);
  const fromA = a.read();
  a.write(b.read());
  try {
    b.write(fromA);
  } catch (error) {
    a.write(fromA); // `b` may be in a frozen array
    throw error;
  }
}
