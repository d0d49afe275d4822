import { copySpan } from '../../algorithm/copy.js';
import { backwards } from '../../engine/mirror.js';
import { unwrapMiddle } from '../../engine/unwrap-middle.js';
import { unwrapOpen } from '../../engine/unwrap-open.js';
import { unwrap } from '../../engine/unwrap.js';
import { BIDI, FORWARD, INPUT } from '../../iterator/abilities.js';
import { requireFunction, requireInteger } from '../../iterator/checks.js';
import type {
  BidiReader,
  ForwardReader,
  InputIterator,
  OutputIterator,
  Writer,
} from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { when } from '../../pipeline/eventually.js';
import { Inlet, inlet, inletOf, outlet } from './ends.js';
import { drain, repeat } from './loops.js';
import { unlessFailed } from './watch.js';

export async function copyAs<T, O>(input: Inlet<T>, out: O): Promise<O> {
  const output = outlet<T, O>(input.span.name, out, input);
  // Only a container can overlap another, and neither ever has to wait.
  if (input.span.container !== undefined && output.span.container !== undefined) {
    return output.span.wrap(copySpan(input.span, output.span));
  }
  await unlessFailed([out], [input], drain(input, output.put));
  return output.finish();
}

/**
 * @example
 * String(await copy(reader('abc'), EOF, stringBuilder())); // => 'abc'
 */
export async function copy<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
): Promise<O> {
  return copyAs(inlet('copy', first, last), out);
}

/**
 * @example
 * String(await move(reader('abc'), EOF, stringBuilder())); // => 'abc'
 */
export async function move<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
): Promise<O> {
  return copyAs(inlet('move', first, last), out);
}

/**
 * @example
 * String(await copyN(reader('abc'), 2, stringBuilder())); // => 'ab'
 */
export async function copyN<T, O extends OutputIterator<T>>(
  first: InputIterator<T>,
  n: number,
  out: O,
): Promise<O> {
  const size = Math.max(requireInteger('copyN', 'n', n), 0);
  const input = inletOf(unwrapOpen<T, unknown>('copyN', 'first', first, INPUT, size));
  if (input.span.container !== undefined) return copyAs(input, out);
  const output = outlet<T, O>('copyN', out, size);
  const copying = repeat(size, () => input.take(output.put));
  await unlessFailed([out], [input], copying);
  return output.finish();
}

/**
 * @example
 * String(await reverseCopy(begin('abc'), end('abc'), stringBuilder())); // => 'cba'
 */
export async function reverseCopy<T, O extends OutputIterator<T>>(
  first: BidiReader<T>,
  last: BidiReader<T>,
  out: O,
): Promise<O> {
  return copyAs(new Inlet(backwards(unwrap('reverseCopy', first, last, BIDI))), out);
}

/**
 * @example
 * String(await rotateCopy(begin('abc'), begin('abc').next(), end('abc'), stringBuilder())); // => 'bca'
 */
export async function rotateCopy<T, O extends OutputIterator<T>>(
  first: ForwardReader<T>,
  middle: ForwardReader<T>,
  last: ForwardReader<T>,
  out: O,
): Promise<O> {
  const range = unwrap('rotateCopy', first, last, FORWARD);
  const split = unwrapMiddle(range, middle);
  const output = outlet<T, O>('rotateCopy', out, range.size());
  await drain(new Inlet(range.part(split)), output.put);
  await drain(new Inlet(range.part(range.first, split)), output.put);
  return output.finish();
}

async function generateAs<T, O>(
  name: string,
  out: O,
  n: number,
  make: (put: (value: T) => unknown) => unknown,
): Promise<O> {
  const output = outlet<T, O>(name, out, requireInteger(name, 'n', n));
  await repeat(n, () => make(output.put));
  return output.finish();
}

/**
 * @example
 * String(await fillN(stringBuilder(), 3, '-')); // => '---'
 */
export async function fillN<T, O extends OutputIterator<T>>(
  out: O & Writer<T>,
  n: number,
  value: NoInfer<T>,
): Promise<O> {
  return generateAs<T, O>('fillN', out, n, (put) => put(value));
}

/**
 * @example
 * String(await generateN(stringBuilder(), 2, async () => 'ha')); // => 'haha'
 */
export async function generateN<T, O extends OutputIterator<T>>(
  out: O & Writer<T>,
  n: number,
  generator: () => NoInfer<T> | PromiseLike<NoInfer<T>>,
): Promise<O> {
  requireFunction('generateN', 'generator', generator);
  return generateAs<T, O>('generateN', out, n, (put) => when(generator(), put));
}
