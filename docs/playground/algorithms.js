// What the playground offers. This and the samples are JavaScript, as Node reads them to link the
// reference to the scenes.
import {
  halves,
  heap,
  heapAndOne,
  long,
  lowFirst,
  mixed,
  nearlyLast,
  partitioned,
  pattern,
  repeats,
  sorted,
  squares,
  twins,
  twoSorted,
} from './scenes/samples.js';

/** @import { Algorithm, Category, Sample } from './scenes/types.js' */

const TWO = 'first1, last1, first2, last2';
const [READS, WRITES] = [false, true];

/**
 * @typedef {[name: string, call: string, category: Category, writes: boolean, loop: string,
 *   sample: Sample, summary: string]} Row
 * @type {Record<string, Row[]>}
 */
// prettier-ignore
const families = {
  'Query': [
    ['allOf', 'first, last, pred', 'input', READS, 'find', lowFirst, 'Stops at the first value that fails.'],
    ['count', 'first, last, value', 'input', READS, 'visit', repeats, 'Looks at every value once.'],
  ],
  'Find': [
    ['find', 'first, last, value', 'input', READS, 'find', repeats, 'Gives the first match, or last if there is none.'],
    ['findIfNot', 'first, last, pred', 'input', READS, 'find', lowFirst, 'Gives the first value that fails.'],
    ['findLast', 'first, last, value', 'forward', READS, 'find', repeats, 'Remembers the latest match, so one pass is not enough.'],
    ['adjacentFind', 'first, last', 'forward', READS, 'find', { values: '4 1 3 6 6 2' }, 'Gives the first of two equal neighbours.'],
    ['search', TWO, 'forward', READS, 'search', pattern, 'Gives the place where the second input first occurs in the first.'],
    ['findEnd', TWO, 'forward', READS, 'search', pattern, 'Gives the place where the second input last occurs in the first.'],
  ],
  'Compare': [
    ['mismatch', 'first, middle, middle, last', 'input', READS, 'compare', twins, 'Walks two ranges in step until they differ. Here both lie in one container.'],
    ['equal', TWO, 'input', READS, 'compare', { values: '1 2 3 4 5', second: '1 2 3 9 5' }, 'Says whether two inputs hold the same values.'],
  ],
  'Copy and fill': [
    ['copy', 'middle, last, first', 'input', WRITES, 'transform', mixed, 'Moves a range to the left, over the values that were there.'],
    ['copyIf', 'first, last, out, pred', 'input', READS, 'filter', mixed, 'Sends the values that pass to an output, which grows.'],
    ['transform', 'first, last, out, op', 'input', READS, 'transform', mixed, 'Sends what a function makes of each value.'],
    ['fill', 'first, last, value', 'forward', WRITES, 'transform', mixed, 'Only writes.'],
  ],
  'Remove': [
    ['remove', 'first, last, value', 'forward', WRITES, 'filter', repeats, 'Closes up what stays. The container keeps its size.'],
    ['removeIf', 'first, last, pred', 'forward', WRITES, 'filter', mixed, 'Closes up the values that fail.'],
    ['unique', 'first, last', 'forward', WRITES, 'filter', repeats, 'Keeps the first of each run of equal neighbours.'],
  ],
  'Reorder': [
    ['reverse', 'first, last', 'bidi', WRITES, 'reorder', mixed, 'Swaps from both ends, so it has to step back.'],
    ['rotate', 'first, middle, last', 'forward', WRITES, 'reorder', mixed, 'Brings middle to the front.'],
  ],
  'Partition': [
    ['partition', 'first, last, pred', 'forward', WRITES, 'partition', mixed, 'Puts the values that pass first, in any order.'],
    ['stablePartition', 'first, last, pred', 'forward', WRITES, 'partition', mixed, 'Puts the values that pass first, and keeps the order on each side.'],
    ['partitionPoint', 'first, last, pred', 'forward', READS, 'bisect', partitioned, 'Finds the boundary by bisection.'],
  ],
  'Sort': [
    ['sort', 'first, last', 'randomAccess', WRITES, 'quicksort', long, 'Splits round a pivot, and sorts each side.'],
    ['stableSort', 'first, last', 'randomAccess', WRITES, 'merge-sort', long, 'Sorts each half, and merges the two.'],
    ['partialSort', 'first, middle, last', 'randomAccess', WRITES, 'heap', mixed, 'Keeps the least values in a heap, then sorts that.'],
    ['partialSortCopy', 'first, last, outFirst, outLast', 'input', READS, 'heap', mixed, 'Keeps a heap of the least values in the output, so one pass over the input is enough.'],
    ['nthElement', 'first, middle, last', 'randomAccess', WRITES, 'select', long, 'Puts at middle the value that a sort would.'],
    ['isSortedUntil', 'first, last', 'forward', READS, 'find', { values: '1 3 3 6 8 4 9' }, 'Gives the end of the sorted start.'],
  ],
  'Binary search': [
    ['lowerBound', 'first, last, value', 'forward', READS, 'bisect', sorted, 'Gives the first value that is not less. On a list it makes the same comparisons, and many more steps.'],
    ['upperBound', 'first, last, value', 'forward', READS, 'bisect', sorted, 'Gives the first value that is greater.'],
    ['equalRange', 'first, last, value', 'forward', READS, 'bisect', sorted, 'Gives the start and the end of the values that equal value.'],
    ['binarySearch', 'first, last, value', 'forward', READS, 'bisect', sorted, 'Says whether the value is there.'],
  ],
  'Merge and set': [
    ['merge', `${TWO}, out`, 'input', READS, 'merge', twoSorted, 'Takes the lesser of the two front values. The first input wins a tie.'],
    ['inplaceMerge', 'first, middle, last', 'forward', WRITES, 'merge', halves, 'Joins two sorted runs into one, through a buffer. C++ and the library ask for prev() too.'],
    ['includes', 'first, middle, middle, last', 'input', READS, 'merge', { ...halves, values: '1 3 5 8 3 8' }, 'Says whether the first run has all of the second. Here both lie in one container.'],
    ['setUnion', `${TWO}, out`, 'input', READS, 'merge', twoSorted, 'Merges, but sends only one of each matched pair.'],
    ['setIntersection', `${TWO}, out`, 'input', READS, 'merge', twoSorted, 'Sends one of each matched pair, and nothing else.'],
    ['setDifference', `${TWO}, out`, 'input', READS, 'merge', twoSorted, 'Sends the values of the first input that find no match.'],
    ['setSymmetricDifference', `${TWO}, out`, 'input', READS, 'merge', twoSorted, 'Sends the values of either input that find no match.'],
  ],
  'Heap': [
    ['isHeapUntil', 'first, last', 'randomAccess', READS, 'heap', { values: '9 7 5 4 6 8 3 2 1' }, 'Gives the first value that is greater than its parent.'],
    ['makeHeap', 'first, last', 'randomAccess', WRITES, 'heap', mixed, 'Makes each value at i no less than those at 2i + 1 and 2i + 2.'],
    ['pushHeap', 'first, last', 'randomAccess', WRITES, 'heap', heapAndOne, 'Lifts the last value to its level.'],
    ['popHeap', 'first, last', 'randomAccess', WRITES, 'heap', heap, 'Moves the greatest value to the end, and mends the heap.'],
    ['sortHeap', 'first, last', 'randomAccess', WRITES, 'heap', heap, 'Pops until nothing is left.'],
  ],
  'Min and max': [
    ['minElement', 'first, last', 'forward', READS, 'extremes', mixed, 'Remembers a position, so one pass is not enough.'],
    ['minmaxElement', 'first, last', 'forward', READS, 'extremes', mixed, 'Takes the values in pairs, at three comparisons a pair.'],
  ],
  'Permutation': [
    ['nextPermutation', 'first, last', 'bidi', WRITES, 'permute', nearlyLast, 'Steps to the next order in the dictionary.'],
    ['prevPermutation', 'first, last', 'bidi', WRITES, 'permute', { values: '1 4 2 3 5 6' }, 'Steps to the order before.'],
  ],
  'Fold and scan': [
    ['accumulate', 'first, last, value', 'input', READS, 'fold', mixed, 'Adds each value to the first total.'],
    ['partialSum', 'first, last, first', 'input', WRITES, 'fold', mixed, 'Writes the running totals over the values.'],
    ['inclusiveScan', 'first, last, out', 'input', READS, 'fold', mixed, 'Sends each running total, with the value at hand in it.'],
    ['exclusiveScan', 'first, last, out, value', 'input', READS, 'fold', mixed, 'Sends the total of all that came before, starting from value.'],
    ['transformInclusiveScan', 'first, last, out, plus, op', 'input', READS, 'fold', mixed, 'An inclusive scan of what a function makes of each value.'],
    ['transformExclusiveScan', 'first, last, out, value, plus, op', 'input', READS, 'fold', mixed, 'An exclusive scan of what a function makes of each value.'],
    ['adjacentDifference', 'first, last, out', 'input', READS, 'fold', squares, 'Sends each value less the one before, which undoes a scan.'],
  ],
};

/** @type {Map<string, Algorithm>} */
export const algorithms = new Map(
  Object.entries(families).flatMap(([family, rows]) =>
    rows.map(([name, call, category, writes, loop, sample, summary]) => [
      name,
      { name, family, call: call.split(', '), category, writes, loop, sample, summary },
    ]),
  ),
);
