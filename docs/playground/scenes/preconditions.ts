// What an algorithm takes for granted of its values, and how to make that so.
import { predicates } from './predicates.js';
import type { Settings, Value } from './types.js';

interface Precondition {
  assumes: string;
  /** Leaves values that meet the condition as they are. */
  arrange(settings: Settings): Partial<Settings>;
}

export const sorted = (values: Value[]): Value[] =>
  values.toSorted((a, b) => Number(a > b) - Number(a < b));

/** Lifts each value in turn, so that a heap stays as it is. */
function heaped(values: Value[]): Value[] {
  const heap = [...values];
  for (const index of heap.keys()) {
    for (let i = index; i > 0 && heap[(i - 1) >> 1] < heap[i]; i = (i - 1) >> 1)
      [heap[i], heap[(i - 1) >> 1]] = [heap[(i - 1) >> 1], heap[i]];
  }
  return heap;
}

const inOrder: Precondition = {
  assumes: 'sorted values',
  arrange: ({ values }) => ({ values: sorted(values) }),
};
const bothInOrder: Precondition = {
  assumes: 'sorted values in each input',
  arrange: ({ values, second }) => ({ values: sorted(values), second: sorted(second!) }),
};
const halves: Precondition = {
  assumes: 'sorted values on each side of middle',
  arrange: ({ values, middle }) => ({
    values: [values.slice(0, middle), values.slice(middle)].flatMap(sorted),
  }),
};
const heap: Precondition = {
  assumes: 'a heap',
  arrange: ({ values }) => ({ values: heaped(values) }),
};

const byFamily: Record<string, Precondition | undefined> = {
  'Binary search': inOrder,
  'Merge and set': bothInOrder,
};
const byName: Record<string, Precondition | undefined> = {
  inplaceMerge: halves,
  includes: halves,
  popHeap: heap,
  sortHeap: heap,
  pushHeap: {
    assumes: 'a heap before the last value',
    arrange: ({ values }) => ({ values: [...heaped(values.slice(0, -1)), ...values.slice(-1)] }),
  },
  partitionPoint: {
    assumes: 'that the values that pass come first',
    arrange: ({ values, test, value }) => ({
      values: [true, false].flatMap((side) =>
        values.filter((x) => predicates[test!].passes(x, value!) === side),
      ),
    }),
  },
};

const preconditionOf = ({ algorithm }: Settings): Precondition | undefined =>
  byName[algorithm.name] ?? byFamily[algorithm.family];

export const arranged = (settings: Settings): Settings => ({
  ...settings,
  ...preconditionOf(settings)?.arrange(settings),
});

/** What the algorithm assumes, if that is not so. */
export function brokenAssumption(settings: Settings): string | undefined {
  const inputs = ({ values, second }: Settings) => JSON.stringify([values, second]);
  if (inputs(arranged(settings)) !== inputs(settings)) return preconditionOf(settings)!.assumes;
}
