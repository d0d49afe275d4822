// Outputs that add to a container.
import type { IndexedReader } from '../engine/indexed-iterator.js';
import { ADDS_TO } from '../engine/output-access.js';
import { locate } from '../engine/place.js';
import type { Binary } from '../functional/operations.js';
import { requireEntry } from '../iterator/checks.js';
import type { ForwardIterator, Writer } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { isRange } from '../sources/begin-end.js';
import { output } from '../sources/outputs.js';
import { type Editor, editorOf } from './editors.js';

function outputInto<T>(
  name: string,
  target: unknown,
  write: (value: T) => unknown,
  isPush = false,
): Writer<T> {
  // A range knows a container of the library's by what its iterators point into.
  const container = isRange(target) ? locate(name, target.end())?.container : target;
  return Object.assign(output(name, write), { [ADDS_TO]: { container, isPush } });
}

function unfit(name: string, expected: string, container: unknown): TypeError {
  return new TypeError(`${name}: container must be ${expected}, not ${describe(container)}`);
}

/**
 * An output that appends to an array, a {@link List} or a deque.
 *
 * @param container An array, or anything with `pushBack`.
 * @example
 * const xs = [0];
 * copy(counting(1), counting(3), backInserter(xs));
 * xs; // => [0, 1, 2]
 */
export function backInserter<T>(container: T[] | { pushBack(value: T): unknown }): Writer<T> {
  if (Array.isArray(container))
    return outputInto('backInserter', container, (value) => container.push(value), true);
  if (typeof container?.pushBack !== 'function')
    throw unfit('backInserter', 'an array, a List or a Deque', container);
  return outputInto('backInserter', container, (value) => container.pushBack(value));
}

/**
 * An output that adds to the front of a list or a deque, so that the values end up in reverse.
 *
 * @param list Anything with `pushFront`.
 * @example
 * const list = new ForwardList<number>();
 * copy(counting(1), counting(4), frontInserter(list));
 * [...list]; // => [3, 2, 1]
 */
export function frontInserter<T>(list: { pushFront(value: T): unknown }): Writer<T> {
  if (typeof list?.pushFront !== 'function')
    throw unfit('frontInserter', 'a List, a ForwardList or a Deque', list);
  return outputInto('frontInserter', list, (value) => list.pushFront(value));
}

/**
 * An output that inserts before `pos`, in order. On an array each write moves all that follows, so
 * prefer {@link insert} for many values.
 *
 * @param array The array to insert into.
 * @param pos The position that is to follow what is written. It may be the end.
 * @example
 * const xs = [0, 9];
 * copy(counting(1), counting(3), inserter(xs, begin(xs).next()));
 * xs; // => [0, 1, 2, 9]
 */
export function inserter<T>(array: T[], pos: IndexedReader<T>): Writer<T>;
/**
 * An output that inserts before `pos` in a list or a deque, in order.
 *
 * @param container The list or the deque to insert into.
 */
export function inserter<T, I>(
  container: Iterable<T> & { insertRange(pos: I, values: never): I },
  pos: I,
): Writer<T>;
/**
 * An output that adds to a set of any kind, which has no use for a `hint`.
 *
 * @param set Anything with `add`.
 * @param hint Is ignored, so a call does the same without it.
 */
export function inserter<T>(
  set: Iterable<T> & { add(key: never): unknown },
  hint?: unknown,
): Writer<T>;
/**
 * An output that adds entries to a map. As in C++, a key that is there already keeps its value.
 *
 * @param map A `Map`, or a map of this library's that can be edited.
 * @param hint Is ignored, so a call does the same without it.
 */
export function inserter<K, V>(
  map: Iterable<[K, V]> &
    (
      | { set(key: never, value: never): unknown; has: unknown }
      | { insert(key: never, value: never): unknown; has: unknown }
    ),
  hint?: unknown,
): Writer<readonly [K, V]>;
export function inserter(container: unknown, pos?: unknown): Writer<never> {
  const own = Object(container) as Partial<
    Editor & Set<unknown> & Map<unknown, unknown> & { insert: Binary }
  >;
  if (Array.isArray(container) || typeof own.insertRange === 'function') {
    const editor = editorOf('inserter', container);
    let at = editor.insertRange(pos, []); // checks `pos` now
    return outputInto(
      'inserter',
      container,
      (value) => (at = (editor.insertRange(at, [value]) as ForwardIterator).next()),
    );
  }
  if (typeof own.has !== 'function' || typeof (own.add ?? own.insert ?? own.set) !== 'function')
    throw unfit('inserter', 'an array, a List, a Deque, a set or a map', container);
  if (own.add) return outputInto('inserter', container, (key) => own.add!(key));
  return outputInto<unknown>('inserter', container, (entry) => {
    const [key, value] = requireEntry('inserter', entry);
    if (own.insert) own.insert(key, value);
    else if (!own.has!(key)) own.set!(key, value);
  });
}
