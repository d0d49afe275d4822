// Runs an algorithm on a kind of array, and compares it with plain code: the sorts and searches with
// that below, and the rest of the catalogue with its general path, which libstdc++ vouches for.
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { allRows } from '../support/catalogue.js';
import { UserIterator } from '../support/containers.js';
import { dice, upTo } from '../support/values.js';
import { kinds, shapes } from './inputs.js';

const absence = (x) => (x === null ? 2 : +(x !== x));
const rising = (x, y) => absence(x) - absence(y) || (x < y ? -1 : +(x > y));
const falling = (x, y) => rising(y, x);

/** Each order that has a path of its own, with the same in plain words. */
const ORDERS = [
  [undefined, rising],
  [h.greater, falling],
  [h.descending, (x, y) => absence(x) - absence(y) || falling(x, y)],
  [h.missingFirst, (x, y) => absence(y) - absence(x) || rising(x, y)],
  [(x, y) => rising(x, y) < 0, rising],
  [h.by((x) => x), rising],
  [h.by((x) => x, falling), falling],
  [h.by(absence).thenBy((x) => x, rising), rising],
  [h.orderBy([{ key: (x) => x, comp: falling, descending: true }]), rising],
];

/** `seed` picks all that is not given: the values, and whether the range is a part of its array. */
function sceneOf({ kind: kindName, shape, size, seed }) {
  const kind = kinds[kindName];
  const roll = dice(seed);
  const margin = roll(2) * 3;
  const guards = upTo(margin, () => kind.element(99));
  return {
    kind,
    roll,
    margin,
    values: upTo(size, (i) => kind.element(shapes[shape](i, size, roll))),
    guarded: (values) => (margin ? guards.concat(values, guards) : values),
  };
}

function requireSame(actual, expected) {
  const isList = (value) => typeof value === 'object' && value !== null;
  if (!isList(actual) || !isList(expected)) {
    if (!Object.is(actual, expected)) throw new Error(`${actual} should be ${expected}`);
    return;
  }
  requireSame(actual.length, expected.length);
  for (let i = 0; i < actual.length; i++) requireSame(actual[i], expected[i]);
}

/** @param variant Picks the order. */
export function checkSorts(input, variant) {
  const { kind, roll, margin, values, guarded } = sceneOf(input);
  const [comp, plain] = ORDERS[variant % ORDERS.length];
  const indices = upTo(values.length).sort((i, j) => plain(values[i], values[j]));
  const sorted = indices.map((i) => values[i]);
  const partOf = (xs) => h.subrange(h.begin(xs).advance(margin), h.end(xs).advance(-margin));
  const after = (rearrange) => {
    const xs = kind.make(guarded(values));
    rearrange(margin ? partOf(xs) : xs);
    return xs;
  };

  for (const sort of [ranges.sort, ranges.stableSort])
    requireSame(
      after((xs) => sort(xs, comp)),
      guarded(sorted),
    );
  requireSame(
    after((xs) => ranges.sort(h.reversed(xs), comp)),
    guarded(sorted.toReversed()),
  );
  requireSame(
    after((xs) => ranges.applyPermutation(xs, indices)),
    guarded(sorted),
  );
  const unsorted = partOf(kind.make(guarded(values)));
  requireSame(ranges.sortedIndices(unsorted, comp), indices);
  if (values.length === 0) return;

  const nth = roll(values.length);
  requireSame(after((xs) => ranges.nthElement(xs, nth, comp))[margin + nth], sorted[nth]);
  const value = sorted[nth];
  requireSame(
    ranges
      .equalRange(partOf(kind.make(guarded(sorted))), value, comp)
      .map((it) => it.index - margin),
    [
      sorted.findIndex((x) => plain(x, value) === 0),
      sorted.findLastIndex((x) => plain(x, value) === 0) + 1,
    ],
  );
}

const digitOf = (x) => String(x).at(-1).charCodeAt(0);
const isKept = (x) => digitOf(x) % 3 !== 1;

function prepared(values, given, middle) {
  const sorted = (xs, order = rising) => xs.toSorted(order);
  if (given === 'sorted') return sorted(values);
  if (given === 'halves')
    return [...sorted(values.slice(0, middle)), ...sorted(values.slice(middle))];
  if (given === 'partitioned') return sorted(values, (x, y) => isKept(y) - isKept(x));
  if (given === 'heap') return sorted(values, falling);
  if (given === 'heapAndOne') return [...sorted(values.slice(0, -1), falling), ...values.slice(-1)];
  return values;
}

/** All that a call shows: its result or its error, and every array that it was given. */
function outcomeOf(row, input, iteratorAt) {
  const { kind, roll, margin, values, guarded } = sceneOf(input);
  const middle = roll(values.length);
  const a = prepared(values, row.given, middle);
  const arrays = [];
  const range = (elements) => {
    arrays.push(kind.make(guarded(elements)));
    return [margin, margin + elements.length].map((at) => iteratorAt(arrays.at(-1), at));
  };
  const room = (size) => range(upTo(size, () => kind.element(0)));
  const mix = (x, y) => kind.element(digitOf(x) + 2 * digitOf(y));
  let count = 0;
  const makers = {
    A: () => range(a),
    Am: ([first, last] = range(a)) => [first, first.advance(middle), last],
    a: () => range(a).slice(0, 1),
    B: () => range(row.name === 'isPermutation' ? a.toReversed() : a.slice(middle, middle + 40)),
    b: () => range([...a.slice(0, middle), ...a.slice(middle).reverse()]).slice(0, 1),
    out: () => room(a.length + 40).slice(0, 1),
    outEnd: () => room(a.length).slice(1),
    OUT: () => room(middle),
    n: () => [middle],
    value: () => [middle < a.length ? a[middle] : kind.element(1)],
    newValue: () => [kind.element(7)],
    init: () => [kind.element(5)],
    pred: () => [isKept],
    comp: () => [rising],
    eq: () => [(x, y) => digitOf(x) === digitOf(y)],
    op: () => [mix],
    fn: () => [(x) => mix(x, x)],
    visit: () => [(x) => (count += digitOf(x))],
    generator: () => [() => kind.element(count++)],
    indices: () => [upTo(a.length, (i) => (i + middle) % a.length)],
    random: () => [() => roll(64) / 64],
  };
  const aliases = { out2: 'out', threeWay: 'comp', follows: 'eq', mix: 'op' };
  const args = row.args.flatMap((arg) => makers[aliases[arg] ?? arg]());
  const plainly = (x) => (Array.isArray(x) ? x.map(plainly) : x?.read ? (x.index ?? x.at) : x);
  try {
    const result = plainly(h[row.name](...args));
    return [typeof result === 'function' ? count : result, arrays];
  } catch (error) {
    return [error.name];
  }
}

function checkRow(row, input) {
  requireSame(
    outcomeOf(row, input, (array, at) => h.begin(array).advance(at)),
    outcomeOf(row, input, (array, at) => new UserIterator(array, at)),
  );
}

/** Runs a check, and says on what it failed. */
export function naming(input, check) {
  try {
    check(input);
  } catch (error) {
    throw new Error(`${JSON.stringify(input)}: ${error.message}`, { cause: error });
  }
}

const SHAPES = Object.keys(shapes);

/**
 * The sorts on each kind at each size, and the catalogue likewise. Shapes and orders take turns.
 *
 * @param options.turns How many of those each size gets.
 * @param options.stride The catalogue takes only one in so many sizes, and a different one each time.
 */
export function describeFastPaths(sizes, { turns, stride }) {
  let seed = 0;
  const inputOf = (kind, size) => ({
    kind,
    size,
    seed: ++seed,
    shape: SHAPES[seed % SHAPES.length],
  });

  for (const kind of Object.keys(kinds)) {
    const inputs = sizes.flatMap((size) => upTo(turns, () => inputOf(kind, size)));
    it(`sort and search ${kind} as plain code does`, () => {
      for (const input of inputs) naming(input, () => checkSorts(input, input.seed));
    });
  }
  for (const row of stride ? allRows : []) {
    const inputs = Object.keys(kinds)
      .flatMap((kind) => sizes.map((size) => inputOf(kind, size)))
      .filter((input) => input.seed % stride === 0);
    it(`do what the general path does: ${row.id}`, () => {
      for (const input of inputs) naming(input, () => checkRow(row, input));
    });
  }
}
