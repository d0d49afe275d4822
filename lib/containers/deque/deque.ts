import type { IndexedReader, IndexedReadWriter } from '../../engine/indexed-iterator.js';
import type { Predicate } from '../../functional/callbacks.js';
import { toTest } from '../../functional/predicates.js';
import { requireInteger, requireIterable } from '../../iterator/checks.js';
import { NAME } from '../../iterator/describe.js';
import { type ReverseIterator, reverseIterator } from '../../sources/reverse-iterator.js';
import { requireOneValue } from '../arguments.js';
import { Container, nothingFor, twinOf, VAULT } from '../container.js';
import { type Copier, COPY } from '../copier.js';
import { changedMeanwhile, offsetAt } from '../keys.js';
import { cursorIn, cursorsToErase } from '../positions.js';
import { RingIterator } from './deque-iterator.js';
import { RingWalk } from './ring-walk.js';
import { Ring } from './ring.js';

const RING: unique symbol = Symbol();

/**
 * A sequence that grows and shrinks at both ends in amortised O(1), as `std::deque` does: a
 * random-access range. It serves as a queue and as a stack too.
 *
 * @example
 * const deque = new Deque([2, 3]);
 * deque.pushFront(1);
 * [deque.popBack(), deque.at(-1), deque.size]; // => [3, 2, 2]
 */
export class Deque<T> extends Container<T, Ring<T>, Deque<T>> {
  /** @param values The elements to start with. By default, none. */
  constructor(values?: Iterable<T> | null) {
    super(new Ring(RingIterator));
    for (const value of requireIterable('Deque', 'values', values ?? [])) this.pushBack(value);
  }

  get size(): number {
    const ring = this[RING];
    return ring.tail - ring.head;
  }

  override empty(): boolean {
    const ring = this[RING];
    return ring.head === ring.tail;
  }

  /** The first element. Throws a `RangeError` if there is none. */
  front(): T {
    const ring = filledRing('front', this);
    return ring.read(ring.head);
  }

  /** The last element. Throws a `RangeError` if there is none. */
  back(): T {
    const ring = filledRing('back', this);
    return ring.read(ring.tail - 1);
  }

  /** The element at `index`, or `undefined`. A negative index counts from the back. */
  at(index: number): T | undefined {
    const ring = this[RING];
    const offset = offsetAt(index, ring.tail - ring.head);
    return offset < 0 ? undefined : ring.read(ring.head + offset);
  }

  /** Replaces the element that `at(index)` gives. Throws a `RangeError` if there is none. */
  set(index: number, value: T): void {
    const offset = offsetAt(requireInteger('set', 'index', index), this.size);
    if (offset < 0) throw new RangeError(`set: ${index} is no index in a Deque of ${this.size}`);
    this[RING].write(this[RING].head + offset, value);
  }

  /** Adds an element at the front. */
  pushFront(value: T): void {
    requireOneValue('pushFront', arguments.length);
    this[RING].pushFront(value);
  }

  /** Adds an element at the back. */
  pushBack(value: T): void {
    requireOneValue('pushBack', arguments.length);
    this[RING].pushBack(value);
  }

  /** Erases the first element and returns it. Throws a `RangeError` if there is none. */
  popFront(): T {
    return filledRing('popFront', this).popFront();
  }

  /** Erases the last element and returns it. Throws a `RangeError` if there is none. */
  popBack(): T {
    return filledRing('popBack', this).popBack();
  }

  /**
   * Inserts a value before `pos`, and moves the elements on the shorter side.
   *
   * @returns The position of the new element.
   */
  insert(pos: IndexedReader<T>, value: T): IndexedReadWriter<T> {
    requireOneValue('insert', arguments.length - 1);
    return insertAll('insert', this, pos, [value]);
  }

  /** As {@link insert}, for the elements of an iterable. */
  insertRange(pos: IndexedReader<T>, values: Iterable<T>): IndexedReadWriter<T> {
    return insertAll(
      'insertRange',
      this,
      pos,
      Array.from(requireIterable('insertRange', 'values', values)),
    );
  }

  /**
   * Erases the one element at `first`, or those of `[first, last)`, and moves the shorter side.
   *
   * @returns The position after the elements erased.
   */
  erase(first: IndexedReader<T>, last?: IndexedReader<T>): IndexedReadWriter<T> {
    const ring = this[RING];
    return new RingIterator(ring, ring.close(...cursorsToErase(this, first, last)));
  }

  /** Erases the elements that pass `pred`, and returns their number. */
  removeIf(pred: Predicate<T>): number {
    const { [RING]: ring, size } = this;
    const { head, tail } = ring;
    const passes = toTest('removeIf', pred);
    const test = (value: T): boolean => {
      const answer = passes(value);
      if (ring.head === head && ring.tail === tail) return answer;
      throw changedMeanwhile('removeIf');
    };
    // All are asked before any moves, so that a `pred` that edits the deque loses nothing.
    const kept = [...new RingWalk(ring)].filter((value) => !test(value));
    kept.forEach((value, offset) => ring.write(head + offset, value));
    ring.close(head + kept.length, tail);
    return size - kept.length;
  }

  /** Erases every element. */
  clear(): void {
    this[RING].close(this[RING].head, this[RING].tail);
  }

  /** The position of the first element. */
  begin(): IndexedReadWriter<T> {
    return new RingIterator(this[RING], this[RING].head);
  }

  /** The position after the last element. */
  end(): IndexedReadWriter<T> {
    return new RingIterator(this[RING], this[RING].tail);
  }

  /** The position of the last element, walking backwards. */
  rbegin(): ReverseIterator<IndexedReadWriter<T>> {
    return reverseIterator(this.end());
  }

  /** The position where a backward walk ends. */
  rend(): ReverseIterator<IndexedReadWriter<T>> {
    return reverseIterator(this.begin());
  }

  /** Gives the elements from the front. It meets what the loop pushes at the back. */
  [Symbol.iterator](): IterableIterator<T> {
    return new RingWalk(this[RING]);
  }

  /** @internal */
  [COPY](copy: Copier): this {
    const ring = new Ring<T>(RingIterator);
    for (const value of new RingWalk(this[RING])) ring.pushBack(copy(value));
    return twinOf(this, ring, copy);
  }

  /**
   * A property, so that a reactive proxy wraps the ring, and sees the writes of iterators too.
   *
   * @internal
   */
  get [RING](): Ring<T> {
    return this[VAULT].state;
  }

  /** @internal */
  get [NAME](): string {
    return 'Deque';
  }
}

/** Reads the ring once for both the check and the work, as each read goes through the vault. */
function filledRing<T>(name: string, deque: Deque<T>): Ring<T> {
  const ring = deque[RING];
  if (ring.head === ring.tail) throw nothingFor(name, deque);
  return ring;
}

function insertAll<T>(
  name: string,
  deque: Deque<T>,
  pos: unknown,
  values: T[],
): IndexedReadWriter<T> {
  const ring = deque[RING];
  const at = cursorIn(name, 'pos', deque, pos);
  const start = values.length > 0 ? ring.open(at, values.length) : at;
  values.forEach((value, offset) => ring.write(start + offset, value));
  return new RingIterator(ring, start);
}
