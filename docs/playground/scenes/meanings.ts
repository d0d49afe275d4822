// What the right result of each algorithm means, in a sentence.
import { counted, labelOf, labelsOf } from './narration.js';
import { predicates } from './predicates.js';
import { resultOf, valuesOf } from './replay.js';
import type { Outcome, Settings } from './types.js';

function factsOf(settings: Settings, outcome: Outcome) {
  const xs = valuesOf(outcome.rows.xs).map(labelOf);
  const [at, to] = outcome.positions.map(({ index }) => index);
  const value = labelOf(settings.value);
  return {
    xs,
    /** The positions that were returned. */
    at,
    to,
    found: at < xs.length,
    answer: outcome.plain,
    value,
    middle: settings.middle!,
    passing: settings.test && predicates[settings.test].words(value),
    result: labelsOf(resultOf(settings, outcome)),
  };
}

type Meaning = (facts: ReturnType<typeof factsOf>) => string;

/** For a search, which gives `last` if there is nothing to find. */
const sought =
  (hit: Meaning, miss: Meaning): Meaning =>
  (f) =>
    f.found ? hit(f) : `Not found: ${miss(f)}, so the result is last.`;
const firstThatIs = (kind: Meaning): Meaning =>
  sought(
    (f) => `${f.xs[f.at]} is the first value ${kind(f)}.`,
    (f) => `there is no value ${kind(f)}`,
  );
const match = (which: string): Meaning =>
  sought(
    (f) => `This is the ${which} ${f.value}.`,
    (f) => `no value is ${f.value}`,
  );
const occurrence = (which: string): Meaning =>
  sought(
    () => `The second input ${which} occurs here.`,
    () => 'the second input does not occur',
  );
const made =
  (what: string): Meaning =>
  (f) =>
    `${what}: ${f.result}.`;
const permutation =
  (step: string, end: string, other: string): Meaning =>
  (f) =>
    f.answer
      ? `${f.result} is the ${step} order.`
      : `That was the ${end} order, so it wraps round to the ${other}.`;

const kept: Meaning = (f) => `What stays is ${f.result}. The cells from here on are leftovers.`;
const split: Meaning = (f) => `The values before it are ${f.passing}, and the rest are not.`;
const inOrder: Meaning = () => 'The values are in order.';
const isHeap: Meaning = (f) =>
  f.xs.length > 0 ? `It is a heap, with the greatest value, ${f.xs[0]}, on top.` : 'It is empty.';
const totals = made('The running totals');
const totalsBefore = made('The totals before each value');

// prettier-ignore
const meanings: Record<string, Meaning> = {
  allOf: (f) => `${f.answer ? 'Every' : 'Not every'} value is ${f.passing}.`,
  count: (f) => `${f.value} occurs ${counted(Number(f.answer), 'time')}.`,
  find: match('first'),
  findIfNot: firstThatIs((f) => `that is not ${f.passing}`),
  findLast: match('last'),
  adjacentFind: sought((f) => `${f.xs[f.at]} is the first value that equals the next.`, () => 'no neighbours are equal'),
  search: occurrence('first'),
  findEnd: occurrence('last'),
  mismatch: (f) => f.at < f.middle && f.to < f.xs.length ? `${f.xs[f.at]} and ${f.xs[f.to]} are the first pair to differ.` : 'No pair differs before a range ends.',
  equal: (f) => `The two inputs ${f.answer ? 'hold the same values' : 'differ'}.`,
  copy: (f) => `The copy of ${counted(f.at, 'value')} ends here.`,
  copyIf: (f) => `The values that are ${f.passing}: ${f.result}.`,
  transform: made('Each value, added to itself'),
  fill: (f) => `Every cell holds ${f.value}.`,
  remove: kept,
  removeIf: kept,
  unique: kept,
  reverse: () => 'The values are in the opposite order.',
  rotate: (f) => f.middle === 0 || f.at === 0 ? 'One part is empty, so nothing moved.' : `${f.xs[0]} has come to the front, and the old front, ${f.xs[f.at]}, is here.`,
  partition: split,
  stablePartition: split,
  partitionPoint: split,
  sort: inOrder,
  stableSort: () => 'The values are in order, and equal ones stand as they stood.',
  partialSort: (f) => `The least ${counted(f.middle, 'value')} came first, in order. The rest are in no order.`,
  partialSortCopy: made('The least values that fit, in order'),
  nthElement: (f) => f.middle < f.xs.length ? `${f.xs[f.middle]} is where a sort would put it, with nothing greater before it and nothing less after.` : 'middle is last, so there is no value to place.',
  isSortedUntil: (f) => f.found ? `${f.xs[f.at]} is the first value less than the one before it.` : 'All the values are in order, so the result is last.',
  lowerBound: firstThatIs((f) => `not less than ${f.value}`),
  upperBound: firstThatIs((f) => `greater than ${f.value}`),
  equalRange: (f) => f.at < f.to ? `Between them ${f.value} occurs ${counted(f.to - f.at, 'time')}.` : `Not found: the range is empty, and lies where ${f.value} would go.`,
  binarySearch: (f) => f.answer ? `${f.value} is there.` : `Not found: no value is ${f.value}.`,
  merge: made('Both inputs, in order'),
  inplaceMerge: inOrder,
  includes: (f) => `The first run ${f.answer ? 'has all' : 'lacks some'} of the second.`,
  setUnion: made('What is in either input'),
  setIntersection: made('What is in both inputs'),
  setDifference: made('What is in the first input alone'),
  setSymmetricDifference: made('What is in one input alone'),
  isHeapUntil: (f) => f.found ? `${f.xs[f.at]} is the first value greater than its parent.` : 'All of it is a heap, so the result is last.',
  makeHeap: isHeap,
  pushHeap: isHeap,
  popHeap: (f) => `The greatest value, ${f.xs.at(-1)}, has left the heap, which ends just before it.`,
  sortHeap: () => 'The heap is used up, and the values are in order.',
  minElement: sought((f) => `${f.xs[f.at]} is the least value.`, () => 'the range is empty'),
  minmaxElement: sought((f) => `${f.xs[f.at]} is the least value, and ${f.xs[f.to]} the greatest.`, () => 'the range is empty'),
  nextPermutation: permutation('next', 'last', 'first'),
  prevPermutation: permutation('previous', 'first', 'last'),
  accumulate: (f) => `That is ${f.value} with every value added to it.`,
  partialSum: totals,
  inclusiveScan: totals,
  exclusiveScan: totalsBefore,
  transformInclusiveScan: totals,
  transformExclusiveScan: totalsBefore,
  adjacentDifference: made('The first value, and then each difference'),
};

export const meaningOf = (settings: Settings, outcome: Outcome): string =>
  meanings[settings.algorithm.name](factsOf(settings, outcome));
