// One pass over a million numbers, in a Float64Array and in a plain array.
import * as h from 'halfopen';
import { copyOf, integer, numbersOf, random } from '../inputs.js';

const { begin, end } = h;
const SIZE = 1e6;
const ABSENT = -0.5;

const handWritten = {
  accumulate(xs) {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) sum += xs[i];
    return sum;
  },
  minElement(xs) {
    let best = 0;
    for (let i = 1, least = xs[0]; i < xs.length; i++) {
      if (xs[i] < least) least = xs[(best = i)];
    }
    return best;
  },
  partialSum(xs) {
    for (let i = 0, sum = 0; i < xs.length; i++) xs[i] = sum += xs[i];
    return xs;
  },
  count(xs, value) {
    let count = 0;
    for (let i = 0; i < xs.length; i++) if (xs[i] === value) count++;
    return count;
  },
  find(xs, value) {
    let i = 0;
    while (i < xs.length && xs[i] !== value) i++;
    return i;
  },
  reverse(xs) {
    for (let i = 0, j = xs.length - 1; i < j; i++, j--) {
      const value = xs[i];
      xs[i] = xs[j];
      xs[j] = value;
    }
    return xs;
  },
  unique(xs) {
    let size = 1;
    for (let i = 1; i < xs.length; i++) if (xs[i] !== xs[size - 1]) xs[size++] = xs[i];
    return size;
  },
  merge({ a, b, out }) {
    let [i, j, k] = [0, 0, 0];
    while (i < a.length && j < b.length) out[k++] = b[j] < a[i] ? b[j++] : a[i++];
    while (i < a.length) out[k++] = a[i++];
    while (j < b.length) out[k++] = b[j++];
    return { out, size: k };
  },
  setUnion({ a, b, out }) {
    let [i, j, k] = [0, 0, 0];
    while (i < a.length && j < b.length) {
      if (a[i] < b[j]) out[k++] = a[i++];
      else if (b[j] < a[i]) out[k++] = b[j++];
      else out[k++] = (j++, a[i++]);
    }
    while (i < a.length) out[k++] = a[i++];
    while (j < b.length) out[k++] = b[j++];
    return { out, size: k };
  },
  setIntersection({ a, b, out }) {
    let [i, j, k] = [0, 0, 0];
    while (i < a.length && j < b.length) {
      if (a[i] < b[j]) i++;
      else if (b[j] < a[i]) j++;
      else out[k++] = (j++, a[i++]);
    }
    return { out, size: k };
  },
  setDifference({ a, b, out }) {
    let [i, j, k] = [0, 0, 0];
    while (i < a.length) {
      if (j === b.length || a[i] < b[j]) out[k++] = a[i++];
      else if (!(b[j++] < a[i])) i++;
    }
    return { out, size: k };
  },
  setSymmetricDifference({ a, b, out }) {
    let [i, j, k] = [0, 0, 0];
    while (i < a.length && j < b.length) {
      if (a[i] < b[j]) out[k++] = a[i++];
      else if (b[j++] < a[i]) out[k++] = b[j - 1];
      else i++;
    }
    while (i < a.length) out[k++] = a[i++];
    while (j < b.length) out[k++] = b[j++];
    return { out, size: k };
  },
};

function rowsFor(kind, convert) {
  const uniform = () => convert(numbersOf(SIZE, random));
  const sorted = (size) =>
    convert(numbersOf(size, () => integer(size) + 0.5).sort((a, b) => a - b));
  const row = (name, ours, peer, extra) => ({
    work: `\`${name}\`, 1M ${kind}`,
    input: uniform,
    rounds: 21,
    ours,
    peers: [peer],
    ...extra,
  });
  const besideLoop = (name, ours, extra) =>
    row(
      name,
      ours,
      { name: 'a hand-written loop', run: (xs) => handWritten[name](xs, ABSENT), target: 0.67 },
      extra,
    );
  const besideMethod = (name, ours, method, run, extra) =>
    row(name, ours, { name: `\`${method}\``, run, target: 1 }, extra);
  const combining = (name) =>
    besideLoop(
      name,
      ({ a, b, out }) => ({
        out,
        size: h[name](begin(a), end(a), begin(b), end(b), begin(out)).index,
      }),
      {
        input: () => ({ a: sorted(SIZE / 2), b: sorted(SIZE / 2), out: uniform() }),
        digest: ({ out, size }) => out.slice(0, size),
      },
    );
  const mutates = { fresh: copyOf };

  return [
    besideLoop('accumulate', (xs) => h.accumulate(begin(xs), end(xs), 0)),
    besideLoop('minElement', (xs) => h.minElement(begin(xs), end(xs)).index),
    besideLoop('partialSum', (xs) => (h.partialSum(begin(xs), end(xs), begin(xs)), xs), mutates),
    besideLoop('count', (xs) => h.count(begin(xs), end(xs), ABSENT)),
    besideLoop('find', (xs) => h.find(begin(xs), end(xs), ABSENT).index),
    besideLoop('reverse', (xs) => (h.reverse(begin(xs), end(xs)), xs), mutates),
    besideLoop('unique', (xs) => h.unique(begin(xs), end(xs)).index, {
      ...mutates,
      input: () => sorted(SIZE),
    }),
    ...['merge', 'setUnion', 'setIntersection', 'setDifference', 'setSymmetricDifference'].map(
      combining,
    ),
    besideMethod(
      'countIf',
      (xs) => h.countIf(begin(xs), end(xs), (x) => x < 0.5),
      'filter().length',
      (xs) => xs.filter((x) => x < 0.5).length,
    ),
    besideMethod(
      'findIf',
      (xs) => h.findIf(begin(xs), end(xs), (x) => x < 0).index,
      'findIndex',
      (xs) => xs.findIndex((x) => x < 0) + SIZE + 1,
    ),
    besideMethod(
      'transform',
      (xs) => (h.transform(begin(xs), end(xs), begin(xs), (x) => x * 2), xs),
      'map',
      (xs) => xs.map((x) => x * 2),
      mutates,
    ),
    besideMethod(
      'removeIf',
      (xs) => h.removeIf(begin(xs), end(xs), (x) => x < 0.5).index,
      'filter',
      (xs) => xs.filter((x) => x >= 0.5).length,
      mutates,
    ),
    besideMethod(
      'partition',
      (xs) => h.partition(begin(xs), end(xs), (x) => x < 0.5).index,
      'filter, twice',
      (xs) => [xs.filter((x) => x < 0.5), xs.filter((x) => x >= 0.5)][0].length,
      mutates,
    ),
  ];
}

export const rows = [
  ...rowsFor('`Float64Array`', (xs) => Float64Array.from(xs)),
  ...rowsFor('`number[]`', (xs) => xs),
];
