import { IndexAccess } from '../../engine/access.js';
import {
  IndexedIterator,
  type IndexedReader,
  type IndexedReadWriter,
  type Kind,
} from '../../engine/indexed-iterator.js';
import { GENERAL } from '../../engine/lanes.js';
import { unwrapIndexed } from '../../engine/unwrap.js';
import type { InputIterator, Range } from '../../iterator/concepts.js';
import { describe } from '../../iterator/describe.js';
import { LiveView, type View } from './view.js';

/** Reads and writes by an offset from the start. */
export interface Indexer<T> {
  get(index: number): T;
  set(index: number, value: T): void;
}

class IndexerAccess<T> extends IndexAccess<T> {
  constructor(
    private readonly indexer: Indexer<T>,
    readonly iteratorAt: (index: number) => unknown,
  ) {
    super();
  }
  read(index: number): T {
    return this.indexer.get(index);
  }
  write(index: number, value: T): void {
    this.indexer.set(index, value);
  }
}

/**
 * Every random-access view. `container` gives its size, and is what its iterators have in common.
 */
export function indexedView<T>(
  container: { readonly length: number },
  writable: boolean,
  indexer: () => Indexer<T>,
): View<IndexedIterator<T>> {
  const at = (index: number): IndexedIterator<T> => {
    const access = new IndexerAccess(indexer(), at);
    const kind: Kind<T> = {
      lane: GENERAL,
      writable,
      length: () => container.length,
      read: (_, index) => access.read(index),
      access: () => access,
    };
    return new IndexedIterator(container, kind, index);
  };
  return new LiveView(
    () => at(0),
    () => at(container.length),
  );
}

/** A random-access range as it is now. */
export function indexerOf<T>(
  range: Range<InputIterator<T>, unknown>,
): Indexer<T> & { length: number } {
  const { access: a, first, last } = unwrapIndexed<T, unknown>('view', range.begin(), range.end());
  return {
    length: last - first,
    get: (index) => a.read(first + index),
    set: (index, value) => a.write(first + index, value),
  };
}

/**
 * A random-access view of anything with a `length` and either `get(i)` or numeric keys. With
 * `get(i)`, it is writable if there is a `set(i, value)` too.
 *
 * @param source What holds the elements. Nothing is copied.
 * @example
 * const cells = { length: 3, 0: 'c', 1: 'a', 2: 'b' };
 * const view = indexed<string>(cells);
 * sort(begin(view), end(view));
 * [...view]; // => ['a', 'b', 'c']
 */
export function indexed<T>(source: {
  readonly length: number;
  get(index: number): T;
  set(index: number, value: T): unknown;
}): View<IndexedReadWriter<T>>;
/** A read-only view of something with a `length` and `get(i)`, but no `set`. */
export function indexed<T>(source: {
  readonly length: number;
  get(index: number): T;
}): View<IndexedReader<T>>;
/** A view of an array, which can be written to. */
export function indexed<T>(source: T[]): View<IndexedReadWriter<T>>;
/** A read-only view of a read-only array. */
export function indexed<T>(source: readonly T[]): View<IndexedReader<T>>;
/** A read-only view of the UTF-16 units of a string. */
export function indexed(source: string): View<IndexedReader<string>>;
/** A view of anything else with a `length` and numeric keys, which can be written to. */
export function indexed<T>(source: ArrayLike<T>): View<IndexedReadWriter<T>>;
export function indexed<T>(source: { readonly length: number }): View<IndexedReader<T>> {
  if (!Number.isSafeInteger(source?.length) || source.length < 0) {
    throw new TypeError(`indexed: source must have a length, which ${describe(source)} has not`);
  }
  const methods = source as Partial<Indexer<T>>;
  if (typeof methods.get === 'function') {
    return indexedView(source, typeof methods.set === 'function', () => methods as Indexer<T>);
  }
  const cells = source as T[];
  return indexedView<T>(source, typeof source !== 'string', () => ({
    get: (index) => cells[index],
    set: (index, value) => (cells[index] = value),
  }));
}
