import { LeastKeeper } from '../../algorithm/partial-sort.js';
import { Reservoir, sampleIn } from '../../algorithm/random.js';
import { backInserter } from '../../containers/inserters.js';
import { spanOfArray } from '../../engine/scratch.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { Comparator, RandomSource } from '../../functional/callbacks.js';
import { orderOf } from '../../functional/comparator.js';
import { isEngine, type RandomEngine, toDraw } from '../../functional/random.js';
import { requireOutput, WRITE } from '../../iterator/abilities.js';
import { requireCount } from '../../iterator/checks.js';
import { requireLength } from '../../iterator/limits.js';
import type {
  InputIterator,
  OutputIterator,
  RandomAccessReadWriter,
  Reader,
} from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { copyAs } from './copy.js';
import { inlet, Inlet } from './ends.js';
import { drain } from './loops.js';
import { unlessFailed } from './watch.js';

/**
 * @example
 * await toArray(reader('ab'), EOF); // => ['a', 'b']
 */
export async function toArray<T>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
): Promise<T[]> {
  const values: T[] = [];
  await drain(inlet('toArray', first, last), (value) =>
    requireLength('toArray', values.push(value)),
  );
  return values;
}

/**
 * @example
 * await makeString(reader([1, 2]), EOF); // => '12'
 */
export async function makeString(
  first: InputIterator<unknown>,
  last: InputIterator<unknown> | Eof,
): Promise<string> {
  let text = '';
  await drain(inlet('makeString', first, last), (value) => (text += String(value)));
  return text;
}

/**
 * @example
 * const top = [0, 0];
 * await partialSortCopy(reader([3, 9, 1, 7]), EOF, begin(top), end(top), greater);
 * top; // => [9, 7]
 */
export async function partialSortCopy<T, O extends RandomAccessReadWriter<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  outFirst: O & Reader<T>,
  outLast: O,
  comp?: Comparator<T>,
): Promise<O> {
  const input = inlet('partialSortCopy', first, last);
  const target = unwrapIndexed<T, O>('partialSortCopy', outFirst, outLast, WRITE, 'outFirst');
  const keeper = new LeastKeeper(target, orderOf('partialSortCopy', comp));
  if (target.size() > 0)
    await drain(input, (value) => keeper.offer(spanOfArray(target.name, [value])));
  return keeper.finish();
}

/**
 * @example
 * String(await sample(reader('ab'), EOF, stringBuilder(), 5)); // => 'ab'
 */
export async function sample<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  n: number,
  random?: RandomSource | RandomEngine,
): Promise<O> {
  const input = inlet('sample', first, last);
  const reservoir = new Reservoir<T>(requireCount('sample', 'n', n), toDraw('sample', random));
  requireOutput('sample', 'the destination', out);
  if (input.span.isMultiPass()) sampleIn(input.span, backInserter(reservoir.values), n, random);
  else if (n > 0 || isEngine(random)) {
    const choosing = drain(input, (value) => reservoir.offer(value));
    await unlessFailed([out], [input], choosing);
  }
  return copyAs(new Inlet(spanOfArray('sample', reservoir.values)), out);
}
