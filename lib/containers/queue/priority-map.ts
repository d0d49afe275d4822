import type { Comparator } from '../../functional/callbacks.js';
import { NAME } from '../../iterator/describe.js';
import { requireGiven } from '../arguments.js';
import {
  Container,
  EDITED,
  nothingFor,
  traversal,
  type Traversal,
  twinOf,
  VAULT,
} from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { entriesOf, forEachEntry } from '../entries.js';
import { EntryHeap } from './entry-heap.js';

/**
 * A queue whose priorities change. As in a {@link PriorityQueue}, its top is the greatest priority
 * or, with `greater`, the least. Ties come out in the order of their latest `set`. Keys match as
 * those of a {@link HashMap} do. An edit takes O(log n).
 *
 * It is iterable, in the order of the latest `set`, and is no range.
 *
 * @example
 * const due = new PriorityMap([['wash', 2], ['cook', 5]], greater);
 * due.set('cook', 1);
 * [due.pop(), due.get('wash')]; // => [['cook', 1], 2]
 */
export class PriorityMap<K, P> extends Container<[K, P], EntryHeap> {
  /**
   * Of two entries with one key, the later wins. `comp` orders the priorities.
   *
   * @param entries The `[key, priority]` pairs to start with. By default, none.
   */
  constructor(entries?: Iterable<readonly [K, P]> | null, comp?: Comparator<P>) {
    super(new EntryHeap(comp));
    for (const [key, priority] of entriesOf('PriorityMap', entries))
      heapOf(this).set('PriorityMap', key, priority);
  }

  get size(): number {
    return heapOf(this).table.size;
  }

  /** Whether a key equals `key`. */
  has(key: K): boolean {
    return heapOf(this).table.has('has', key);
  }

  /** The priority of `key`, or `undefined`. */
  get(key: K): P | undefined {
    const { table } = heapOf(this);
    const index = table.find('get', key);
    return index < 0 ? undefined : (table.values![index] as P);
  }

  /**
   * Adds `key` or changes its priority. Either way, it goes behind the keys that tie with it.
   *
   * @param priority The key's new priority.
   */
  set(key: K, priority: P): this {
    requireGiven('set', 'priority', arguments.length > 1);
    heapOf(this).set('set', key, priority);
    this[EDITED] = true;
    return this;
  }

  /** Erases `key`, and says whether it was there. */
  delete(key: K): boolean {
    const heap = heapOf(this);
    const index = heap.table.find('delete', key);
    if (index < 0) return false;
    heap.erase('delete', index);
    this[EDITED] = true;
    return true;
  }

  /** The entry that `pop` would give. Throws a `RangeError` if there is none. */
  top(): [key: K, priority: P] {
    const heap = heapOf(this);
    if (heap.table.size === 0) throw nothingFor('top', this);
    return heap.table.elementAt(heap.top) as [K, P];
  }

  /** Erases the top entry and returns it. Throws a `RangeError` if there is none. */
  pop(): [key: K, priority: P] {
    const heap = heapOf(this);
    if (heap.table.size === 0) throw nothingFor('pop', this);
    const entry = heap.table.elementAt(heap.top) as [K, P];
    heap.erase('pop', heap.top);
    this[EDITED] = true;
    return entry;
  }

  /** Erases every entry. */
  clear(): void {
    heapOf(this).clear();
    this[EDITED] = true;
  }

  /** Gives the keys in the order of their latest `set`. */
  keys(): Traversal<K> {
    return traversal(walk(this, ([key]) => key));
  }

  /** Gives the priorities in the order of their latest `set`. */
  values(): Traversal<P> {
    return traversal(walk(this, ([, priority]) => priority));
  }

  /** Gives each `[key, priority]` in the order of their latest `set`. */
  entries(): Traversal<[K, P]> {
    return traversal(walk(this, (entry) => entry));
  }

  /** Calls `fn` with each priority and its key, as `Map#forEach` does. */
  forEach(fn: (priority: P, key: K, container: this) => unknown, thisArg?: unknown): void {
    forEachEntry(this, this.entries(), fn, thisArg);
  }

  /**
   * Gives the entries in the order of their latest `set`, which takes O(n log n) to start. The loop
   * may edit the map: it meets the keys that were there at its start and have not been erased.
   */
  [Symbol.iterator](): Traversal<[K, P]> {
    return traversal(walk(this, (entry) => entry));
  }

  /** @internal */
  [COPY](copy: Copier): this {
    return twinOf(this, heapOf(this).copied(copy), copy);
  }

  /** @internal */
  get [NAME](): string {
    return 'PriorityMap';
  }
}

function heapOf(map: Container<unknown, EntryHeap>): EntryHeap {
  void map[EDITED];
  return map[VAULT].state;
}

function* walk<K, P, R>(map: PriorityMap<K, P>, part: (entry: [K, P]) => R): IterableIterator<R> {
  for (const entry of heapOf(map).entries()) yield part(entry as [K, P]);
}
