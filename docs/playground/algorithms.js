// What the playground offers. `call` is the argument list, both as it is shown and as it is passed.
import { isHeap, isPartitioned, isSorted } from 'halfopen/ranges';

/** Sample values, with what an algorithm takes for granted of them. */
const mixed = { values: '5 2 8 3 9 1 7 4 6' };
const repeats = { values: '3 3 1 5 5 5 2 3 4' };
const sorted = {
  values: '1 2 3 5 5 5 8 13 21 34 55 89',
  holds: ({ values }) => isSorted(values),
  assumes: 'sorted values',
};
const halves = {
  values: '1 4 5 8 2 4 6 7 9',
  holds: ({ values, middle }) =>
    isSorted(values.slice(0, middle)) && isSorted(values.slice(middle)),
  assumes: 'sorted values on each side of middle',
};
const partitioned = {
  values: '3 1 4 2 9 5 8 6 7',
  holds: ({ values, value }) => isPartitioned(values, (x) => x < value),
  assumes: 'that the values that pass come first',
};
const heap = {
  values: '9 7 8 4 6 1 5 2 3',
  holds: ({ values }) => isHeap(values),
  assumes: 'a heap',
};
const heapAndOne = {
  values: '8 7 5 4 6 1 3 2 9',
  holds: ({ values }) => isHeap(values.slice(0, -1)),
  assumes: 'a heap before the last value',
};
const lowFirst = { values: '3 1 4 9 2 6' };
const twins = { values: '1 2 3 4 1 2 9 4' };
const long = { values: '12 5 18 3 20 9 1 15 7 19 4 11 16 2 14 8 17 6 13 10' };
const nearlyLast = { values: '1 3 6 5 4 2' };

// prettier-ignore
const families = {
  'Query': [
    ['allOf', 'first, last, pred', lowFirst, 'Stops at the first value that fails.'],
    ['count', 'first, last, value', repeats, 'Looks at every value once.'],
  ],
  'Find': [
    ['find', 'first, last, value', repeats, 'Gives the first match, or last if there is none.'],
    ['findIfNot', 'first, last, pred', lowFirst, 'Gives the first value that fails.'],
    ['findLast', 'first, last, value', repeats, 'Starts from the end, if the iterator can step back.'],
    ['adjacentFind', 'first, last', { values: '4 1 3 6 6 2' }, 'Gives the first of two equal neighbours.'],
  ],
  'Compare': [
    ['mismatch', 'first, middle, middle, last', twins, 'Walks two ranges in step until they differ.'],
  ],
  'Copy and fill': [
    ['copy', 'middle, last, first', mixed, 'Moves a range to the left, over the values that were there.'],
    ['fill', 'first, last, value', mixed, 'Only writes.'],
  ],
  'Remove': [
    ['remove', 'first, last, value', repeats, 'Closes up what stays. The container keeps its size.'],
    ['removeIf', 'first, last, pred', mixed, 'Closes up the values that fail.'],
    ['unique', 'first, last', repeats, 'Keeps the first of each run of equal neighbours.'],
  ],
  'Reorder': [
    ['reverse', 'first, last', mixed, 'Swaps from both ends, so it has to step back.'],
    ['rotate', 'first, middle, last', mixed, 'Brings middle to the front.'],
  ],
  'Partition': [
    ['partition', 'first, last, pred', mixed, 'Puts the values that pass first, in any order.'],
    ['stablePartition', 'first, last, pred', mixed, 'Does the same, and keeps the order on each side.'],
    ['partitionPoint', 'first, last, pred', partitioned, 'Finds the boundary by bisection.'],
  ],
  'Sort': [
    ['sort', 'first, last', long, 'Splits round a pivot, and finishes short parts by insertion.'],
    ['stableSort', 'first, last', long, 'Makes sorted runs and merges them.'],
    ['partialSort', 'first, middle, last', mixed, 'Keeps the least values in a heap, then sorts that.'],
    ['nthElement', 'first, middle, last', long, 'Puts at middle the value that a sort would.'],
    ['isSortedUntil', 'first, last', { values: '1 3 3 6 8 4 9' }, 'Gives the end of the sorted start.'],
  ],
  'Binary search': [
    ['lowerBound', 'first, last, value', sorted, 'Gives the first value that is not less. Try it on a list: the same comparisons, many more steps.'],
    ['upperBound', 'first, last, value', sorted, 'Gives the first value that is greater.'],
    ['equalRange', 'first, last, value', sorted, 'Gives both bounds.'],
    ['binarySearch', 'first, last, value', sorted, 'Says whether the value is there.'],
  ],
  'Merge and set': [
    ['inplaceMerge', 'first, middle, last', halves, 'Joins two sorted runs into one.'],
    ['includes', 'first, middle, middle, last', { ...halves, values: '1 3 5 8 3 8' }, 'Says whether the first run has all of the second.'],
  ],
  'Heap': [
    ['makeHeap', 'first, last', mixed, 'Makes each value at i no less than those at 2i + 1 and 2i + 2.'],
    ['pushHeap', 'first, last', heapAndOne, 'Lifts the last value to its level.'],
    ['popHeap', 'first, last', heap, 'Moves the greatest value to the end, and mends the heap.'],
    ['sortHeap', 'first, last', heap, 'Pops until nothing is left.'],
  ],
  'Min and max': [
    ['minElement', 'first, last', mixed, 'Remembers a position, so one pass is not enough.'],
    ['minmaxElement', 'first, last', mixed, 'Takes the values in pairs, at three comparisons a pair.'],
  ],
  'Permutation': [
    ['nextPermutation', 'first, last', nearlyLast, 'Steps to the next order in the dictionary.'],
    ['prevPermutation', 'first, last', { values: '1 4 2 3 5 6' }, 'Steps to the order before.'],
  ],
  'Fold and scan': [
    ['accumulate', 'first, last, value', mixed, 'Adds each value to the first total.'],
    ['partialSum', 'first, last, first', mixed, 'Writes the running totals over the values.'],
  ],
};

export const algorithms = new Map(
  Object.entries(families).flatMap(([family, rows]) =>
    rows.map(([name, call, sample, summary]) => [
      name,
      { name, family, call: call.split(', '), sample, summary },
    ]),
  ),
);
