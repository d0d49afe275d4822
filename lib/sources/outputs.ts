import type { IndexedReader } from '../engine/indexed-iterator.js';
import { requireFunction, requireString } from '../iterator/checks.js';
import type { Writer } from '../iterator/concepts.js';
import { describe, Printable } from '../iterator/printable.js';
import { indexIn } from './edit.js';
import type { List } from './list/list.js';
import type { ListIterator } from './list/node-iterator.js';

/** An output with no position: it does something with each value. */
export class Output<T> extends Printable implements Writer<T> {
  constructor(
    readonly write: (value: T) => unknown,
    readonly toString: () => string,
  ) {
    super();
  }
}

const output = <T>(name: string, write: (value: T) => unknown): Writer<T> =>
  new Output(write, () => `${name}()`);

function unfit(name: string, expected: string, container: unknown): TypeError {
  return new TypeError(`${name}: container must be ${expected}, not ${describe(container)}`);
}

/**
 * An output that appends to an array or a {@link List}.
 *
 * @example
 * const xs = [0];
 * copy(counting(1), counting(3), backInserter(xs));
 * xs; // => [0, 1, 2]
 */
export function backInserter<T>(container: T[] | { pushBack(value: T): unknown }): Writer<T> {
  if (Array.isArray(container)) return output('backInserter', (value) => container.push(value));
  if (typeof container?.pushBack !== 'function')
    throw unfit('backInserter', 'an array or a List', container);
  return output('backInserter', (value) => container.pushBack(value));
}

/**
 * An output that adds to the front of a list, so that the values end up in reverse.
 *
 * @example
 * const list = new ForwardList<number>();
 * copy(counting(1), counting(4), frontInserter(list));
 * [...list]; // => [3, 2, 1]
 */
export function frontInserter<T>(list: { pushFront(value: T): unknown }): Writer<T> {
  if (typeof list?.pushFront !== 'function')
    throw unfit('frontInserter', 'a List or a ForwardList', list);
  return output('frontInserter', (value) => list.pushFront(value));
}

/**
 * An output that inserts before `pos`, in order. On an array each write moves all that follows, so
 * prefer {@link insert} for many values.
 *
 * @example
 * const xs = [0, 9];
 * copy(counting(1), counting(3), inserter(xs, begin(xs).next()));
 * xs; // => [0, 1, 2, 9]
 */
export function inserter<T>(array: T[], pos: IndexedReader<T>): Writer<T>;
export function inserter<T>(list: List<T>, pos: ListIterator<T>): Writer<T>;
/** An output that adds to a set. */
export function inserter<T>(set: Set<T>): Writer<T>;
/** An output that adds entries to a map. As in C++, a key that is there already keeps its value. */
export function inserter<K, V>(map: Map<K, V>): Writer<readonly [K, V]>;
export function inserter(container: unknown, pos?: unknown): Writer<never> {
  if (container instanceof Set) return output('inserter', (value) => container.add(value));
  if (container instanceof Map) {
    return output<unknown>('inserter', (entry) => {
      if (!Array.isArray(entry)) {
        throw new TypeError(`inserter: a Map takes [key, value] entries, not ${describe(entry)}`);
      }
      if (!container.has(entry[0])) container.set(entry[0], entry[1]);
    });
  }
  if (Array.isArray(container)) {
    let index = indexIn('inserter', 'pos', container, pos);
    return output('inserter', (value) => container.splice(index++, 0, value));
  }
  const list = container as List<unknown>;
  if (typeof list?.insertRange !== 'function')
    throw unfit('inserter', 'an array, a List, a Set or a Map', list);
  const at = list.insertRange(pos as ListIterator<unknown>, []); // checks `pos` now
  return output('inserter', (value) => list.insert(at, value));
}

/**
 * An output that calls `fn` with each value. The algorithms of `halfopen/async` wait for a promise
 * that it returns.
 *
 * @example
 * let sum = 0;
 * copy(counting(1), counting(4), callbackWriter((n: number) => (sum += n)));
 * sum; // => 6
 */
export function callbackWriter<T>(fn: (value: T) => unknown): Writer<T> {
  requireFunction('callbackWriter', 'fn', fn);
  return output('callbackWriter', (value) => fn(value));
}

/** Turns each value that it is given into text, with `delimiter` before all but the first. */
export function delimited(name: string, delimiter: string): (value: unknown) => string {
  requireString(name, 'delimiter', delimiter);
  let separator = '';
  return (value) => {
    const text = separator + String(value);
    separator = delimiter;
    return text;
  };
}

/**
 * An output that writes each value as text, with `delimiter` between values. Unlike
 * `std::ostream_iterator`, it puts none after the last.
 *
 * @example
 * const chunks: string[] = [];
 * copy(counting(1), counting(4), textWriter({ write: (text) => chunks.push(text) }, ', '));
 * chunks.join(''); // => '1, 2, 3'
 */
export function textWriter(
  sink: { write(text: string): unknown },
  delimiter = '',
): Writer<unknown> {
  requireFunction('textWriter', 'sink.write', sink?.write);
  const format = delimited('textWriter', delimiter);
  return output('textWriter', (value) => sink.write(format(value)));
}

/** An output that collects text. */
export interface StringBuilder extends Writer<unknown> {
  /** All that has been written. */
  toString(): string;
}

/**
 * An output that joins the values into a string, with `delimiter` between them.
 *
 * @example
 * copy(counting(1), counting(4), stringBuilder('-')).toString(); // => '1-2-3'
 */
export function stringBuilder(delimiter = ''): StringBuilder {
  const format = delimited('stringBuilder', delimiter);
  let text = '';
  return new Output(
    (value) => (text += format(value)),
    () => text,
  );
}
