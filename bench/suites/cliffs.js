// Inputs on which a sort that is fast on random doubles could be slow.
import { begin, end, greater, rbegin, rend, sort, stableSort } from 'halfopen';
import tstl from 'tstl';
import { copyOf, doubles, integer, listOf, numbersOf, random } from '../inputs.js';

const SIZE = 100_000;
const patterns = {
  random,
  sorted: (i) => i,
  reversed: (i) => SIZE - i,
  'all equal': () => 7,
  'four values': () => integer(4),
  'organ pipe': (i) => Math.min(i, SIZE - i),
  'nearly sorted': (i) => (integer(100) === 0 ? integer(SIZE) : i),
  'log-uniform': () => 2 ** (100 * random()),
};

const sorted = (xs, comp) => (sort(begin(xs), end(xs), comp), xs);
const builtIn = { name: 'the built-in', run: (xs) => xs.sort() };
const viaTstl = (less) => ({
  name: 'tstl',
  mayFail: true,
  run(xs) {
    const vector = tstl.Vector.wrap(Array.from(xs));
    tstl.sort(vector.begin(), vector.end(), less);
    return vector.data();
  },
});

const row = (work, input, extra) => ({
  work,
  input,
  fresh: copyOf,
  ours: sorted,
  peers: [builtIn],
  digest: (xs) => Array.from(xs),
  rounds: 5,
  ...extra,
});

const patternRows = Object.entries(patterns).flatMap(([name, make]) => [
  row(`100k doubles, ${name}`, () => Float64Array.from(numbersOf(SIZE, make)), {
    peers: [builtIn, viaTstl((a, b) => a < b)],
  }),
  row(`100k objects, comparator, ${name}`, () => listOf(SIZE, (i) => ({ key: make(i) })), {
    ours: (xs) => sorted(xs, (a, b) => a.key - b.key),
    peers: [{ ...builtIn, run: (xs) => xs.sort((a, b) => a.key - b.key) }],
    digest: (xs) => xs.map((x) => x.key),
  }),
]);

/** Short arrays are timed by the batch. */
function sizeRow(size) {
  const count = Math.ceil(SIZE / size);
  const title = `${count > 1 ? `${count} × ` : ''}${size.toLocaleString('en')} doubles`;
  return row(title, () => listOf(count, () => doubles(size)), {
    fresh: (batch) => batch.map(copyOf),
    ours: (batch) => batch.map((xs) => sorted(xs)),
    peers: [{ ...builtIn, run: (batch) => batch.map((xs) => xs.sort()) }],
    digest: (batch) => batch,
    rounds: size > 1e6 ? 3 : 9,
  });
}

const kindRow = (kind, convert = Number) =>
  row(`100k \`${kind.name}\``, () =>
    kind.from(numbersOf(SIZE, () => integer(2 ** 32)).map((x) => convert(x))),
  );
const descending = { name: 'the built-in, reversed', run: (xs) => xs.sort().reverse() };

const plainRow = (state, prepare) =>
  row(`100k \`number[]\`${state}`, () => (prepare(), numbersOf(SIZE, random)), {
    peers: [{ ...builtIn, run: (xs) => xs.sort((a, b) => a - b) }],
  });

export const rows = [
  ...patternRows,
  ...[16, 100, 1000, 10_000, 1e7].map(sizeRow),
  ...[Int8Array, Uint8Array, Int16Array, Uint16Array].map((kind) => kindRow(kind)),
  ...[Int32Array, Uint32Array, Float32Array].map((kind) => kindRow(kind)),
  kindRow(Uint8ClampedArray, (x) => x % 256),
  ...[BigInt64Array, BigUint64Array].map((kind) => kindRow(kind, BigInt)),
  row('100k doubles, `greater`', () => doubles(SIZE), {
    ours: (xs) => sorted(xs, greater),
    peers: [descending],
  }),
  row('100k doubles, reverse iterators', () => doubles(SIZE), {
    ours: (xs) => (sort(rbegin(xs), rend(xs)), xs),
    peers: [descending],
  }),
  row('100k doubles, comparator', () => doubles(SIZE), {
    ours: (xs) => sorted(xs, (a, b) => a - b),
    peers: [{ ...builtIn, run: (xs) => xs.sort((a, b) => a - b) }],
  }),
  plainRow('', () => {}),
  plainRow(', after one of boxed numbers', () => {
    for (let i = 0; i < 20; i++) sorted(Object.values({ ...numbersOf(1000, random), last: 0 }));
  }),
  row('100k doubles, `stableSort`', () => doubles(SIZE), {
    ours: (xs) => (stableSort(begin(xs), end(xs)), xs),
  }),
];
