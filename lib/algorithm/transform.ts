import { sharedLane } from '../engine/choose-lane.js';
import { perLane } from '../engine/lanes.js';
import type { Span } from '../engine/span.js';
import { unwrapCounted, unwrapOutput } from '../engine/unwrap-open.js';
import { unwrap } from '../engine/unwrap.js';
import { INPUT } from '../iterator/abilities.js';
import { requireFunction } from '../iterator/checks.js';
import type { InputIterator, OutputIterator, Writer } from '../iterator/concepts.js';
import type { Eof } from '../iterator/eof.js';

const transformLoop = perLane(
  () =>
    <T, R, C, D>(
      { access: a, first, last }: Span<T, unknown, C>,
      { access: b, first: out }: Span<R, unknown, D>,
      op: (value: T) => R,
    ): D => {
      for (; !a.same(first, last); first = a.next(first)) out = b.put(out, op(a.read(first)));
      return out;
    },
);

/** Writes `op` of each element, in order, and gives the position after the last result. */
export function transformInto<T, R, O>(
  name: string,
  range: Span<T>,
  out: O & Writer<R>,
  op: (value: T) => R,
): O {
  const target = unwrapOutput<R, O>(name, out, range);
  return target.wrap(transformLoop[sharedLane(range, target)](range, target, op));
}

/** Makes a function of one element out of `op`, by taking its second argument from `second`. */
export function pairedWith<T, U, R>(second: Span<U>, op: (a: T, b: U) => R): (value: T) => R {
  const { access: b } = second;
  let cursor = second.first;
  let started = false;
  return (value) => {
    if (started) cursor = b.next(cursor); // only now, so that single-pass input is not read ahead
    started = true;
    return op(value, b.read(cursor));
  };
}

/**
 * Writes `op(element)` for each element, in order. The destination may be the source itself.
 *
 * @returns The position after the last result.
 * @complexity Exactly n calls of `op`.
 * @example
 * const xs = [1, 2, 3];
 * transform(begin(xs), end(xs), begin(xs), (n) => n * n);
 * xs; // => [1, 4, 9]
 */
export function transform<T, O extends OutputIterator<R>, R = never>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  out: O,
  op: (value: T) => R,
): O;
/** Writes `op(a, b)` for each element `a` and its counterpart `b` from `first2` on. */
export function transform<T, U, O extends OutputIterator<R>, R = never>(
  first1: InputIterator<T>,
  last1: InputIterator<T> | Eof,
  first2: InputIterator<U>,
  out: O,
  op: (a: T, b: U) => R,
): O;
export function transform<T, U, R, O>(
  first: InputIterator<T>,
  last: InputIterator<T> | Eof,
  ...rest: [O & Writer<R>, (value: T) => R] | [InputIterator<U>, O & Writer<R>, (a: T, b: U) => R]
): O {
  const range = unwrap('transform', first, last, INPUT);
  if (rest.length !== 3) {
    return transformInto<T, R, O>(
      'transform',
      range,
      rest[0],
      requireFunction('transform', 'op', rest[1]),
    );
  }
  const [first2, out, op] = rest;
  const second = unwrapCounted('transform', 'first2', first2, INPUT, range);
  return transformInto<T, R, O>(
    'transform',
    range,
    out,
    pairedWith(second, requireFunction('transform', 'op', op)),
  );
}
