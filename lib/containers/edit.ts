// An algorithm sees only iterators, so it cannot change a container's size. These functions do.
import type { IndexedReader, IndexedReadWriter } from '../engine/indexed-iterator.js';
import { locate } from '../engine/place.js';
import { requireAbilities, STEP } from '../iterator/abilities.js';
import { isIterable } from '../iterator/checks.js';
import type { ForwardIterator, Range } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { requireOneValue } from './arguments.js';
import { editorOf } from './editors.js';
import type { LinkedList } from './list/linked-list.js';

/**
 * Erases `[first, last)` from an array, a list or another container. Given one iterator, it cuts
 * from there to the end, whereas {@link eraseAt} and a container's own `erase(pos)` remove one.
 *
 * @param list The list to erase from.
 * @param first The position of the first element to erase. By default, the start.
 * @param last The position after the last to erase. By default, the end.
 * @returns The position after the elements erased.
 * @complexity Linear in the elements erased, and in an array in those that follow.
 * @example
 * const xs = [1, 1, 2];
 * erase(xs, unique(begin(xs), end(xs)));
 * xs; // => [1, 2]
 */
export function erase<T, I>(list: LinkedList<T, I>, first?: I, last?: I): I;
/**
 * Erases `[first, last)` from a deque, or from a sorted or a hashed container.
 *
 * @param container The container to erase from.
 */
export function erase<I>(
  container: Range<I> & { erase(first: never, last: never): unknown },
  first?: I,
  last?: I,
): I;
/**
 * Erases `[first, last)` from an array, and moves the elements that follow.
 *
 * @param array The array to erase from.
 */
export function erase<T>(
  array: T[],
  first?: IndexedReader<T>,
  last?: IndexedReader<T>,
): IndexedReadWriter<T>;
export function erase(container: unknown, first?: unknown, last?: unknown): unknown {
  const editor = editorOf('erase', container);
  return editor.erase(
    first === undefined ? editor.begin() : first,
    last === undefined ? editor.end() : last,
  );
}

/**
 * Erases the one element at `pos`: `v.erase(pos)` in C++.
 *
 * @param list The list to erase from.
 * @param pos The position of the element.
 * @returns The position of the element that followed it.
 * @complexity In an array, linear in the elements that follow.
 * @example
 * const xs = [1, 2, 3];
 * eraseAt(xs, begin(xs).next()).read(); // => 3
 * xs; // => [1, 3]
 */
export function eraseAt<T, I>(list: LinkedList<T, I>, pos: I): I;
/**
 * Erases the one element at `pos` from a deque, or from a sorted or a hashed container.
 *
 * @param container The container to erase from.
 */
export function eraseAt<I>(
  container: Range<I> & { erase(first: never, last: never): unknown },
  pos: I,
): I;
/**
 * Erases the one element at `pos` from an array, and moves the elements that follow.
 *
 * @param array The array to erase from.
 */
export function eraseAt<T>(array: T[], pos: IndexedReader<T>): IndexedReadWriter<T>;
export function eraseAt(container: unknown, pos: unknown): unknown {
  const editor = editorOf('eraseAt', container);
  requireAbilities('eraseAt', 'pos', pos, STEP);
  const place = locate('eraseAt', pos);
  if (place && place.cursor === place.end)
    throw new RangeError('eraseAt: pos must be at an element, not at the end');
  return editor.erase(pos, (pos as ForwardIterator).next());
}

/**
 * Inserts values before `pos` in an array, a list or a deque.
 *
 * @param array The array to insert into.
 * @param pos The position that is to follow what is new. It may be the end.
 * @returns The position of the first new element, or of `pos` if there is none.
 * @complexity Linear in the values, and in an array in the elements that follow.
 * @example
 * const xs = [1, 4];
 * insert(xs, begin(xs).next(), [2, 3]).index; // => 1
 * xs; // => [1, 2, 3, 4]
 */
export function insert<T>(
  array: T[],
  pos: IndexedReader<T>,
  values: Iterable<NoInfer<T>>,
): IndexedReadWriter<T>;
/**
 * Inserts values before `pos` in a list or a deque.
 *
 * @param container The list or the deque to insert into.
 */
export function insert<T, I>(
  container: Iterable<T> & Range<I> & { pushFront: unknown },
  pos: I,
  values: Iterable<NoInfer<T>>,
): I;
export function insert(container: unknown, pos: unknown, values: Iterable<unknown>): unknown {
  const editor = editorOf('insert', container);
  if (isIterable(values)) return editor.insertRange(pos, values);
  throw new TypeError(
    `insert: values must be an iterable, not ${describe(values)}; see insertAt for one value`,
  );
}

/**
 * Inserts one value before `pos`: `v.insert(pos, value)` in C++.
 *
 * @param array The array to insert into.
 * @param pos The position that is to follow what is new. It may be the end.
 * @returns The position of the new element.
 * @complexity In an array, linear in the elements that follow.
 * @example
 * const xs = [1, 3];
 * insertAt(xs, lowerBound(begin(xs), end(xs), 2), 2).index; // => 1
 * xs; // => [1, 2, 3]
 */
export function insertAt<T>(
  array: T[],
  pos: IndexedReader<T>,
  value: NoInfer<T>,
): IndexedReadWriter<T>;
/**
 * Inserts one value before `pos` in a list or a deque.
 *
 * @param container The list or the deque to insert into.
 */
export function insertAt<T, I>(
  container: Iterable<T> & Range<I> & { pushFront: unknown },
  pos: I,
  value: NoInfer<T>,
): I;
export function insertAt(container: unknown, pos: unknown, value: unknown): unknown {
  requireOneValue('insertAt', arguments.length - 2);
  return editorOf('insertAt', container).insertRange(pos, [value]);
}
