import {
  abilitiesOf,
  INPUT,
  JUMP,
  requireAbilities,
  REVISIT,
  STEP_BACK,
  WRITE,
} from '../iterator/abilities.js';
import { requireFunction, requireIterable } from '../iterator/checks.js';
import type { RandomAccessReadWriter } from '../iterator/concepts.js';
import { begin, end, type Source } from '../sources/begin-end.js';
import { Court } from './law.js';

type It = RandomAccessReadWriter<unknown> & { less?(other: It): boolean };

const court = new Court('checkIterator');
const at = (index: number): string => `position ${index}`;

/** The laws about two positions are tried on all pairs of at most this many. */
const SAMPLED = 40;

/**
 * Checks the laws of every concept whose members the range's iterators have. Writing is tried too,
 * and undone.
 *
 * @param makeRange Gives a range that holds `expected`.
 * @param expected The elements that the range should have, in order.
 * @throws Error that names the first broken law and the position.
 * @example
 * checkIterator(() => new List([1, 2, 3]), [1, 2, 3]); // => undefined
 */
export function checkIterator(makeRange: () => Source, expected: Iterable<unknown>): void {
  const values = Array.from(requireIterable('checkIterator', 'expected', expected));
  const range = requireFunction('checkIterator', 'makeRange', makeRange)();
  const [first, last] = [begin(range), end(range)] as It[];
  const abilities = requireAbilities('checkIterator', 'the start of the range', first, INPUT);
  const positions = checkOnePass(first, last, values);
  if (!(abilities & REVISIT)) return;

  values.forEach((value, i) => {
    court.expect('next() leaves a position where it was', at(i), () => positions[i].read(), value);
    court.expect(
      'next() always leads to the same place',
      at(i),
      () => positions[i].next().equals(positions[i + 1]),
      true,
    );
  });
  const pairs = pairsOf(positions.length);
  for (const [i, j] of pairs) {
    court.expect(
      'only the same position is equal',
      `positions ${i} and ${j}`,
      () => positions[i].equals(positions[j]),
      i === j,
    );
  }
  positions[values.length] = last;
  if (abilities & STEP_BACK) checkSteppingBack(positions, values);
  if (abilities & JUMP) for (const [i, j] of pairs) checkJump(positions, values, i, j);
  if (abilities & WRITE) checkWriting(positions, values);
}

/** Gives every position met, the end included. */
function checkOnePass(first: It, last: unknown, values: unknown[]): It[] {
  const positions = [first];
  for (let i = 0; ; i++) {
    const it = positions[i];
    court.expect(
      'a step keeps the category',
      at(i),
      () => abilitiesOf(it) === abilitiesOf(first),
      true,
    );
    court.expect(
      'the end comes just after the last element',
      at(i),
      () => it.equals(last),
      i === values.length,
    );
    court.expect('a position equals itself', at(i), () => it.equals(it), true);
    if (i === values.length) return positions;
    court.expect('a walk reads the elements in order', at(i), () => it.read(), values[i]);
    court.expect('read() does not move', at(i), () => it.read(), values[i]);
    positions.push(court.attempt('next() steps over an element', at(i), () => it.next()));
  }
}

function checkSteppingBack(positions: It[], values: unknown[]): void {
  values.forEach((value, i) => {
    const back = court.attempt('prev() undoes next()', at(i + 1), () => positions[i + 1].prev());
    court.expect(
      'prev() undoes next()',
      at(i + 1),
      () => [back.equals(positions[i]), back.read()],
      [true, value],
    );
    court.expect(
      'prev() leaves a position where it was',
      at(i + 1),
      () => positions[i + 1].equals(positions[i]),
      false,
    );
  });
}

function checkJump(positions: It[], values: unknown[], i: number, j: number): void {
  const [from, to, where] = [positions[i], positions[j], `positions ${i} and ${j}`];
  court.expect('distance(to) is to - this', where, () => from.distance(to), j - i);
  court.expect('advance(n) is n steps', where, () => from.advance(j - i).equals(to), true);
  if (j < values.length)
    court.expect('advance(n) is n steps', where, () => from.advance(j - i).read(), values[j]);
  if (from.less) court.expect('less() agrees with distance()', where, () => from.less!(to), i < j);
}

function checkWriting(positions: It[], values: unknown[]): void {
  values.forEach((value, i) => {
    const other = values[(i + 1) % values.length];
    court.expect(
      'read() gives what was written',
      at(i),
      () => (positions[i].write(other), positions[i].read()),
      other,
    );
    try {
      for (const j of [i - 1, i + 1].filter((j) => j in values)) {
        court.expect('write() changes one element', at(i), () => positions[j].read(), values[j]);
      }
    } finally {
      positions[i].write(value);
    }
    court.expect('read() gives what was written', at(i), () => positions[i].read(), value);
  });
}

function pairsOf(count: number): [number, number][] {
  const taken = Math.min(count, SAMPLED);
  const indices = Array.from({ length: taken }, (_, k) =>
    Math.round((k * (count - 1)) / Math.max(taken - 1, 1)),
  );
  return indices.flatMap((i) => indices.map((j): [number, number] => [i, j]));
}
