// Views of other ranges. Each has a form for random access and one for walking.
import { unwrap } from '../../engine/unwrap.js';
import { abilitiesOf, JUMP, REVISIT, STEP, WRITE } from '../../iterator/abilities.js';
import { requireFunction, requirePositive } from '../../iterator/checks.js';
import type {
  BidiReadWriter,
  ForwardIterator,
  InputIterator,
  Range,
} from '../../iterator/concepts.js';
import type { Eof } from '../../iterator/eof.js';
import { next, prev } from '../../iterator/stepping.js';
import type { IteratorOf, Source } from '../begin-end.js';
import { pinned } from '../pinning.js';
import {
  rbegin,
  rend,
  reverseFor,
  type ReverseIterator,
  type Reversible,
} from '../reverse-iterator.js';
import { indexedView, indexerOf } from './indexed.js';
import {
  type ElementOf,
  LiveView,
  type ReadView,
  requireSource,
  type View,
  type ViewLike,
} from './view.js';
import { type Stepper, walkView } from './walk.js';

/** Where the container of a `zipped` view names its ranges, so that a sort needs no tuples. */
export const COLUMNS: unique symbol = Symbol();

/** The iterators of a range under a view, typed with every member that the view may use. */
type Underlying = BidiReadWriter<unknown>;
type Readable = Range<InputIterator<unknown>, unknown>;

/** The walk that shows `range` as it is. */
export function plainWalk(name: string, range: Readable): Stepper<unknown, Underlying> {
  return {
    name,
    abilities: abilitiesOf(range.begin()),
    first: () => range.begin() as Underlying,
    last: () => range.end() as Underlying,
    same: (a, b) => a.equals(b),
    read: (it) => it.read(),
    write: (it, value) => it.write(value),
    next: (it) => it.next(),
    prev: (it) => it.prev(),
    pin: pinned,
  };
}

const lengthOf = (range: Readable): number =>
  unwrap('view', range.begin(), range.end(), STEP).size();

const sized = (size: () => number): { readonly length: number } => ({
  get length() {
    return size();
  },
});

/**
 * `[first, last)` as one value, which is iterable and which `halfopen/ranges` takes.
 *
 * @param first The position of the first element.
 * @param last The position after the last element.
 * @example
 * const xs = [1, 2, 2, 3];
 * [...subrange(...equalRange(begin(xs), end(xs), 2))]; // => [2, 2]
 */
export function subrange<I extends InputIterator<unknown> | ForwardIterator>(
  first: I,
  last: I,
): View<I>;
/**
 * All that a single-pass iterator has left, as one value.
 *
 * @param last `EOF`.
 */
export function subrange<I extends InputIterator<unknown>>(first: I, last: Eof): View<I, Eof>;
export function subrange<I extends InputIterator<unknown>>(
  first: I,
  last: unknown,
): View<I, unknown> {
  unwrap('subrange', first, last, STEP);
  return new LiveView(
    () => first,
    () => last,
  );
}

/**
 * A bidirectional range from its last element to its first.
 *
 * @param source An array, a typed array, a string, or a range whose iterators can step back.
 * @example
 * [...reversed('abc')]; // => ['c', 'b', 'a']
 */
export function reversed<S extends Reversible>(source: S): View<ReverseIterator<IteratorOf<S>>> {
  reverseFor('reversed', 'the start of source', requireSource('reversed', source).begin());
  return new LiveView(
    () => rbegin(source),
    () => rend(source),
  );
}

/**
 * Shows `fn` of each element, computed at every read. It cannot be written to.
 *
 * @param source An array, a typed array, a string or a range. Nothing is copied.
 * @param fn Gives what is shown for an element.
 * @example
 * [...mapped([1, 2, 3], (n) => n * n)]; // => [1, 4, 9]
 */
export function mapped<S extends Source, R>(
  source: S,
  fn: (value: ElementOf<S>) => R,
): ReadView<IteratorOf<S>, R>;
export function mapped(source: Source, mapping: (value: never) => unknown): unknown {
  const range = requireSource('mapped', source);
  const fn = requireFunction('mapped', 'fn', mapping) as (value: unknown) => unknown;
  const walk = plainWalk('mapped', range);
  if (!(walk.abilities & JUMP)) {
    return walkView({ ...walk, abilities: walk.abilities & ~WRITE, read: (it) => fn(it.read()) });
  }
  return indexedView(
    sized(() => lengthOf(range)),
    false,
    () => {
      const indexer = indexerOf(range);
      return { ...indexer, get: (index) => fn(indexer.get(index)) };
    },
  );
}

/**
 * Shows the first element and every `step`-th after it.
 *
 * @param source An array, a typed array, a string or a range. Nothing is copied.
 * @param step The distance between two elements that are shown: 1 or more.
 * @example
 * const xs = [5, 0, 3, 0, 1];
 * const evenPlaces = strided(xs, 2);
 * sort(begin(evenPlaces), end(evenPlaces));
 * xs; // => [1, 0, 3, 0, 5]
 */
export function strided<S extends Source>(
  source: S,
  step: number,
): ViewLike<IteratorOf<S>, ElementOf<S>>;
export function strided(source: Source, step: number): unknown {
  const range = requireSource('strided', source);
  requirePositive('strided', 'step', step);
  const walk = plainWalk('strided', range);
  if (walk.abilities & JUMP) {
    const container = sized(() => Math.ceil(lengthOf(range) / step));
    return indexedView(container, Boolean(walk.abilities & WRITE), () => {
      const { get, set } = indexerOf(range);
      return { get: (index) => get(index * step), set: (index, value) => set(index * step, value) };
    });
  }
  return walkView({
    ...walk,
    next(it) {
      it = it.next();
      for (let n = 1; n < step && !it.equals(range.end()); n++) it = it.next();
      return it;
    },
    // The last stride may be short, and only a count of the elements tells by how much.
    prev: (it) => prev(it, it.equals(range.end()) ? lengthOf(range) % step || step : step),
  });
}

/**
 * Shows ranges side by side as tuples, for as long as the shortest lasts. Writing a tuple writes to
 * each range, so sorting the view sorts parallel arrays together.
 *
 * @param sources Arrays, typed arrays, strings or ranges: one for each place of a tuple.
 * @example
 * const ages = [40, 20, 30];
 * const names = ['Ann', 'Bo', 'Cy'];
 * const people = zipped(ages, names);
 * sort(begin(people), end(people));
 * names; // => ['Bo', 'Cy', 'Ann']
 */
export function zipped<S extends [Source, ...Source[]] | Source[]>(
  ...sources: S
): ViewLike<IteratorOf<S[number]>, { [K in keyof S]: ElementOf<S[K]> }>;
export function zipped(...sources: Source[]): unknown {
  if (sources.length === 0) throw new TypeError('zipped: pass at least one range');
  const ranges = sources.map((source) => requireSource('zipped', source));
  const each = ranges.map((range) => abilitiesOf(range.begin()));
  // A frozen array would refuse its part of a tuple only after the others had taken theirs.
  const frozen = sources.some((source) => Array.isArray(source) && Object.isFrozen(source));
  const abilities = each.reduce((common, own) => common & own, frozen ? ~WRITE : ~0);
  const size = (): number => Math.min(...ranges.map(lengthOf));
  if (abilities & JUMP) {
    const container = Object.assign(sized(size), { [COLUMNS]: ranges });
    return indexedView<unknown[]>(container, Boolean(abilities & WRITE), () => {
      const columns = ranges.map(indexerOf);
      return {
        get: (index) => columns.map((column) => column.get(index)),
        set: (index, tuple) => columns.forEach((column, k) => column.set(index, tuple[k])),
      };
    });
  }
  const first = (): Underlying[] => ranges.map((range) => range.begin() as Underlying);
  const last = (): Underlying[] => ranges.map((range) => range.end() as Underlying);
  // Asking whether single-pass input has ended takes a value from it, so the others are asked
  // first.
  const asked = [...each.keys()].sort((j, k) => (each[k] & REVISIT) - (each[j] & REVISIT));
  const same = (a: Underlying[], b: Underlying[]): boolean => asked.some((k) => a[k].equals(b[k]));
  return walkView<unknown[], Underlying[]>({
    name: 'zipped',
    abilities,
    first,
    last,
    same,
    read: (its) => its.map((it) => it.read()),
    write: (its, tuple) => its.forEach((it, k) => it.write(tuple[k])),
    next: (its) => its.map((it) => it.next()),
    pin(its) {
      const pins = its.map(pinned);
      return pins.some((it, k) => it !== its[k]) ? pins : its;
    },
    // The ends of ranges that differ in length are not side by side.
    prev: (its) =>
      (same(its, last()) ? first().map((it) => next(it, size())) : its).map((it) => it.prev()),
  });
}
