import type { IndexedReader, IndexedReadWriter } from '../../engine/indexed-iterator.js';
import { unwrap } from '../../engine/unwrap.js';
import { abilitiesOf, INPUT, JUMP } from '../../iterator/abilities.js';
import type {
  BidiIterator,
  BidiReader,
  BidiReadWriter,
  ForwardIterator,
  ForwardReader,
  ForwardReadWriter,
  InputIterator,
  RandomAccessIterator,
  Range,
  Reader,
  Writer,
} from '../../iterator/concepts.js';
import { INSPECT, NAME } from '../../iterator/describe.js';
import type { Eof } from '../../iterator/eof.js';
import { begin, end, type IteratorOf, type Source } from '../begin-end.js';
import { pinned } from '../pinning.js';

/** The type that an iterator reads. */
export type ValueOf<I> = I extends Reader<infer T> ? T : never;

/** A range that shows the elements of another without copying them. */
export interface View<I, E = I> extends Range<I, E>, Iterable<ValueOf<I>> {}

/** A read-only view of `T` in the category of the iterator `I`, or of the weakest of several. */
export type ReadView<I, T> = [I] extends [RandomAccessIterator]
  ? View<IndexedReader<T>>
  : [I] extends [BidiIterator]
    ? View<BidiReader<T>>
    : [I] extends [ForwardIterator]
      ? View<ForwardReader<T>>
      : View<InputIterator<T>, Eof>;

/** A view of `T` in the category of the iterator `I`, which is writable if `I` is. */
export type ViewLike<I, T> = [I] extends [Writer<never> & RandomAccessIterator]
  ? View<IndexedReadWriter<T>>
  : [I] extends [Writer<never> & BidiIterator]
    ? View<BidiReadWriter<T>>
    : [I] extends [Writer<never> & ForwardIterator]
      ? View<ForwardReadWriter<T>>
      : ReadView<I, T>;

/** The type of the elements of anything that {@link begin} takes. */
export type ElementOf<S> = ValueOf<IteratorOf<S>>;

/** Asks for its ends at each use, so that it follows a container that changes. */
export class LiveView<I, E> implements View<I, E> {
  constructor(
    readonly begin: () => I,
    readonly end: () => E,
  ) {}

  get [NAME](): string {
    return 'View';
  }

  /** It shows no element, as to read one may run the user's code or use up a source. */
  [INSPECT](): string {
    return '[View]';
  }

  *[Symbol.iterator](): Iterator<ValueOf<I>> {
    let it = this.begin() as InputIterator<ValueOf<I>>;
    const goesByIndex = (abilitiesOf(it) & JUMP) !== 0;
    for (let last = this.end(); !it.equals(last);) {
      const here = pinned(it);
      yield here.read();
      // The end of a key range or of a backward walk stands on an element, so an edit may move it.
      if (!goesByIndex) last = this.end();
      it = here.next();
    }
  }
}

/** Checks that `source` is a range that can be read. */
export function requireSource(
  name: string,
  source: Source,
): Range<InputIterator<unknown>, unknown> {
  const range = { begin: () => begin(source) as InputIterator<unknown>, end: () => end(source) };
  unwrap(name, range.begin(), range.end(), INPUT);
  return range;
}
