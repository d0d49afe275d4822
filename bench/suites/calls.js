// Calls with a callback or on a short range, written as a user would write them.
import { runInThisContext } from 'node:vm';
import { bisectLeft, bisector, quickselect } from 'd3-array';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import TinyQueue from 'tinyqueue';
import {
  copyOf,
  doubles,
  flights,
  integer,
  listOf,
  numbersOf,
  random,
  records,
  word,
} from '../inputs.js';
import { orders, samples } from '../warm-up.js';

const { begin, end, greater } = h;

/** The peers, and the `ranges` forms, meet the containers and callbacks of the common warm-up. */
export function warmUp() {
  const keys = [(x) => x, (x) => Number(x), (x) => String(x), (x) => x ?? 0, (x) => [x][0]];
  for (const xs of listOf(4, samples).flat()) {
    const middle = xs[300];
    for (const key of keys) {
      const { left } = bisector(key);
      for (let i = 0; i < 50; i++) {
        left(xs, key(middle));
        bisectLeft(xs, middle);
        ranges.lowerBound(xs, key(middle), undefined, key);
        ranges.lowerBound(xs, middle);
      }
      ranges.countIf(xs, Boolean, key);
      ranges.max(xs, undefined, key);
    }
    for (const comp of orders) {
      const less = h.by((x) => x, comp);
      quickselect(xs.slice(), 300, 0, xs.length - 1, less);
      const queue = new TinyQueue([], less);
      for (const x of xs) queue.push(x);
      while (queue.length > 0) queue.pop();
      ranges.max(xs, comp);
      ranges.sort(xs.slice(0, 10), comp);
      ranges.nthElement(xs.slice(), 300, comp);
    }
  }
  for (const tuple of [
    () => [word(), integer(9)],
    () => [integer(9), integer(9)],
    () => [random(), random()],
  ]) {
    const tuples = listOf(600, tuple);
    ranges.makeHeap(tuples);
    ranges.sortHeap(tuples);
  }
}

const loop = (run, target) => [{ name: 'a hand-written loop', run, target }];
const arraySort = (run, target) => [{ name: '`Array#sort`', run, target }];

const sorts = [
  {
    work: '`sort`, 200k `number[]`, `(a, b) => a - b`',
    input: () => numbersOf(200_000, random),
    ours: (xs) => (h.sort(begin(xs), end(xs), (a, b) => a - b), xs),
    peers: arraySort((xs) => xs.sort((a, b) => a - b), 5),
  },
  {
    work: '`sort`, 200k `number[]`, `(a, b) => a - b` written in two places',
    input() {
      for (let i = 0; i < 3; i++) ranges.sort(numbersOf(200_000, random), (a, b) => a - b);
      return numbersOf(200_000, random);
    },
    ours: (xs) => (h.sort(begin(xs), end(xs), (a, b) => a - b), xs),
    peers: arraySort((xs) => xs.sort((a, b) => a - b)),
  },
  {
    work: '`sort`, 50k words, `localeCompare`',
    input: () => listOf(50_000, word),
    ours: (xs) => (ranges.sort(xs, (a, b) => a.localeCompare(b)), xs),
    peers: arraySort((xs) => xs.sort((a, b) => a.localeCompare(b))),
  },
  {
    work: '`ranges.nthElement`, 200k flights, comparator',
    input: flights,
    rounds: 31,
    ours: (xs) => (ranges.nthElement(xs, 100_000, (a, b) => a.distance - b.distance), xs),
    peers: [
      {
        name: 'd3 `quickselect`',
        target: 1.5,
        run: (xs) => quickselect(xs, 100_000, 0, xs.length - 1, (a, b) => a.distance - b.distance),
      },
    ],
    digest: (xs) => xs[100_000].distance,
  },
].map((row) => ({ ...row, fresh: copyOf }));

const shortSorts = [
  {
    work: '`ranges.sort`, 50k arrays of 8 doubles',
    input: () => listOf(50_000, () => numbersOf(8, random)),
    ours: (arrays) => (arrays.forEach((xs) => ranges.sort(xs)), arrays),
    peers: arraySort((arrays) => (arrays.forEach((xs) => xs.sort((a, b) => a - b)), arrays), 3),
  },
  {
    work: '`ranges.sort`, 10k arrays of 30 rows, comparator',
    input: () => listOf(10_000, () => records(30)),
    ours: (arrays) => (arrays.forEach((xs) => ranges.sort(xs, (a, b) => a.key - b.key)), arrays),
    peers: arraySort(
      (arrays) => (arrays.forEach((xs) => xs.sort((a, b) => a.key - b.key)), arrays),
    ),
  },
  {
    work: '`ranges.sort`, 10k `Float64Array`s of 64',
    input: () => listOf(10_000, () => doubles(64)),
    ours: (arrays) => (arrays.forEach((xs) => ranges.sort(xs)), arrays),
    peers: [
      {
        name: '`Float64Array#sort`',
        target: 1.2,
        run: (arrays) => (arrays.forEach((xs) => xs.sort()), arrays),
      },
    ],
  },
].map((row) => ({ ...row, fresh: (arrays) => arrays.map(copyOf) }));

const searches = [
  {
    work: '`lowerBound`, 1M look-ups in 1M doubles',
    input: () => ({ xs: doubles(1e6).sort(), wanted: doubles(1e6) }),
    rounds: 5,
    ours({ xs, wanted }) {
      let sum = 0;
      for (let i = 0; i < wanted.length; i++)
        sum += h.lowerBound(begin(xs), end(xs), wanted[i]).index;
      return sum;
    },
    peers: [
      {
        name: 'd3-array `bisectLeft`',
        target: 1.1,
        run({ xs, wanted }) {
          let sum = 0;
          for (let i = 0; i < wanted.length; i++) sum += bisectLeft(xs, wanted[i]);
          return sum;
        },
      },
    ],
  },
  {
    work: '`ranges.lowerBound`, 300k look-ups in 1,000 numbers',
    input: () => ({ xs: numbersOf(1000, random).sort((a, b) => a - b), wanted: doubles(300_000) }),
    ours({ xs, wanted }) {
      let sum = 0;
      for (let i = 0; i < wanted.length; i++) sum += ranges.lowerBound(xs, wanted[i]).index;
      return sum;
    },
    peers: [
      {
        name: 'd3 `bisectLeft`',
        target: 2.5,
        run({ xs, wanted }) {
          let sum = 0;
          for (let i = 0; i < wanted.length; i++) sum += bisectLeft(xs, wanted[i]);
          return sum;
        },
      },
    ],
  },
  {
    work: '`ranges.lowerBound`, 300k look-ups in 10k flights, projection',
    input: () => ({
      rows: flights()
        .slice(0, 10_000)
        .sort((a, b) => a.distance - b.distance),
      wanted: Int32Array.from({ length: 300_000 }, () => integer(3000)),
    }),
    ours({ rows, wanted }) {
      let sum = 0;
      for (let i = 0; i < wanted.length; i++)
        sum += ranges.lowerBound(rows, wanted[i], undefined, (row) => row.distance).index;
      return sum;
    },
    peers: [
      {
        name: 'd3 `bisector`',
        target: 2,
        run({ rows, wanted }) {
          const { left } = bisector((row) => row.distance);
          let sum = 0;
          for (let i = 0; i < wanted.length; i++) sum += left(rows, wanted[i]);
          return sum;
        },
      },
    ],
  },
];

const heapRow = (what, input, comp) => ({
  work: `\`pushHeap\` then \`popHeap\`, 100k ${what}, \`greater\``,
  input,
  ours(values) {
    const heap = values.slice(0, 0);
    for (let i = 0; i < values.length; i++) {
      heap.push(values[i]);
      h.pushHeap(begin(heap), end(heap), greater);
    }
    const popped = values.slice(0, 0);
    while (heap.length > 0) {
      h.popHeap(begin(heap), end(heap), greater);
      popped.push(heap.pop());
    }
    return popped;
  },
  peers: [
    {
      name: 'tinyqueue',
      target: 1,
      run(values) {
        const queue = new TinyQueue([], comp);
        for (let i = 0; i < values.length; i++) queue.push(values[i]);
        const popped = values.slice(0, 0);
        while (queue.length > 0) popped.push(queue.pop());
        return popped;
      },
    },
  ],
});

function handWrittenNextPermutation(xs) {
  let i = xs.length - 2;
  while (i >= 0 && xs[i] >= xs[i + 1]) i--;
  if (i >= 0) {
    let j = xs.length - 1;
    while (xs[j] <= xs[i]) j--;
    const value = xs[i];
    xs[i] = xs[j];
    xs[j] = value;
  }
  for (let low = i + 1, high = xs.length - 1; low < high; low++, high--) {
    const value = xs[low];
    xs[low] = xs[high];
    xs[high] = value;
  }
  return i >= 0;
}

const permutationRow = (form, ours) => ({
  work: `\`nextPermutation\`, all orders of 10, ${form}`,
  input: () => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
  fresh: copyOf,
  ours,
  peers: [
    {
      name: 'a hand-written function',
      target: 0.5,
      run(xs) {
        let orders = 1;
        while (handWrittenNextPermutation(xs)) orders++;
        return orders;
      },
    },
  ],
});

const permutations = [
  permutationRow('with the iterators made once', (xs) => {
    const first = begin(xs);
    const last = end(xs);
    let orders = 1;
    while (h.nextPermutation(first, last)) orders++;
    return orders;
  }),
  permutationRow('in `ranges`', (xs) => {
    let orders = 1;
    while (ranges.nextPermutation(xs)) orders++;
    return orders;
  }),
  permutationRow('with `begin` and `end` at each call', (xs) => {
    let orders = 1;
    while (h.nextPermutation(begin(xs), end(xs))) orders++;
    return orders;
  }),
];

const passes = [
  {
    work: '`countIf`, 1M doubles, of which 1% pass',
    input: () => doubles(1e6),
    ours: (xs) => h.countIf(begin(xs), end(xs), (x) => x < 0.01),
    peers: loop((xs) => {
      let count = 0;
      for (let i = 0; i < xs.length; i++) if (xs[i] < 0.01) count++;
      return count;
    }, 0.8),
  },
  {
    work: '`transform`, 1M doubles',
    input: () => ({ xs: doubles(1e6), out: new Float64Array(1e6) }),
    ours: ({ xs, out }) => (h.transform(begin(xs), end(xs), begin(out), (x) => 2 * x + 1), out),
    peers: loop(({ xs, out }) => {
      for (let i = 0; i < xs.length; i++) out[i] = 2 * xs[i] + 1;
      return out;
    }, 0.8),
    digest: copyOf,
  },
  {
    work: '`accumulate`, a field of 200k flights',
    input: flights,
    ours: (xs) => h.accumulate(begin(xs), end(xs), 0, (sum, flight) => sum + flight.distance),
    peers: loop((xs) => {
      let sum = 0;
      for (let i = 0; i < xs.length; i++) sum += xs[i].distance;
      return sum;
    }, 0.8),
  },
  {
    work: '`ranges.max`, 200k flights, projection',
    input: flights,
    ours: (xs) => ranges.max(xs, undefined, (flight) => flight.delay),
    peers: loop((xs) => {
      let best = xs[0];
      for (let i = 1; i < xs.length; i++) if (xs[i].delay > best.delay) best = xs[i];
      return best;
    }),
  },
  {
    work: '`ranges.copyIf`, 200k flights, `backInserter`',
    input: flights,
    ours(xs) {
      const late = [];
      ranges.copyIf(xs, h.backInserter(late), (flight) => flight.delay > 15);
      return late;
    },
    peers: [{ name: '`filter`', run: (xs) => xs.filter((flight) => flight.delay > 15) }],
  },
].map((row) => ({ ...row, rounds: 41 }));

/** A row once more, after its algorithm has met many other busy callbacks. */
const lateRow = (row, keepBusy) => ({
  ...row,
  work: `${row.work}, after 80 other busy callbacks`,
  input() {
    for (let i = 0; i < 80; i++) keepBusy((text) => runInThisContext(`${text} + 0 * ${i}`));
    return row.input();
  },
});

const lateComers = [
  lateRow(passes[0], (fn) => ranges.countIf(doubles(3e5), fn('(x) => x < 0.5'))),
  lateRow(passes[1], (fn) => ranges.transform(doubles(3e5), begin(doubles(3e5)), fn('(x) => x'))),
  lateRow(sorts[0], (fn) => ranges.sort(numbersOf(2e4, random), fn('(a, b) => a - b'))),
];

const bigintRow = {
  work: '`min` and `max` of two bigints, 1M times',
  input: () => listOf(1000, () => BigInt(integer(2 ** 50))),
  ours(xs) {
    let [low, high] = xs;
    for (let i = 0; i < 1e6; i++) {
      low = h.min(xs[i % 1000], xs[i % 999]);
      high = h.max(high, low);
    }
    return [low, high];
  },
  peers: [
    {
      name: 'the operator',
      target: 0.67,
      run(xs) {
        let [low, high] = xs;
        for (let i = 0; i < 1e6; i++) {
          low = xs[i % 999] < xs[i % 1000] ? xs[i % 999] : xs[i % 1000];
          high = high < low ? low : high;
        }
        return [low, high];
      },
    },
  ],
};

/** Each has a text of its own, as in a large program. */
const manyCallbacks = listOf(40, (i) => runInThisContext(`(x) => x < ${i / 4000}`));

const crowds = [
  {
    work: '`ranges.countIf`, 40 busy callbacks over 100k doubles',
    input: () => numbersOf(100_000, random),
    ours: (xs) => manyCallbacks.map((pred) => ranges.countIf(xs, pred)),
    peers: [
      {
        name: '`filter().length`',
        run: (xs) => manyCallbacks.map((pred) => xs.filter(pred).length),
      },
    ],
  },
  ...[20, 100, 600].map((size) => ({
    work: `\`ranges.countIf\`, a fresh closure for each call on ${size} rows`,
    input: () => ({ rows: records(size), limits: numbersOf(2e6 / size, () => random() / 10) }),
    ours: ({ rows, limits }) =>
      limits.map((limit) => ranges.countIf(rows, (row) => row.key < limit)),
    peers: [
      {
        name: '`filter().length`',
        run: ({ rows, limits }) =>
          limits.map((limit) => rows.filter((row) => row.key < limit).length),
      },
    ],
  })),
];

export const rows = [
  ...sorts,
  ...shortSorts,
  ...searches,
  heapRow(
    'pairs',
    () => listOf(100_000, (i) => [integer(1e6), i]),
    (a, b) => a[0] - b[0] || a[1] - b[1],
  ),
  heapRow(
    'numbers',
    () => numbersOf(100_000, random),
    (a, b) => a - b,
  ),
  ...permutations,
  ...passes,
  ...lateComers,
  bigintRow,
  {
    work: '`ranges.max`, 200k arrays of 4 numbers',
    input: () => listOf(200_000, () => numbersOf(4, random)),
    rounds: 21,
    ours(arrays) {
      let sum = 0;
      for (let i = 0; i < arrays.length; i++) sum += ranges.max(arrays[i]);
      return sum;
    },
    peers: loop((arrays) => {
      let sum = 0;
      for (let i = 0; i < arrays.length; i++) {
        const xs = arrays[i];
        let max = xs[0];
        for (let k = 1; k < xs.length; k++) if (xs[k] > max) max = xs[k];
        sum += max;
      }
      return sum;
    }, 0.5),
  },
  ...crowds,
];
