// Numbers, and the inputs on which a sort that is fast on random doubles could be slow.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { begin, end, greater, nthElement, rbegin, rend, sort, stableSort } from 'halfopen';
import quickselect from 'quickselect';
import timsort from 'timsort';
import tstl from 'tstl';
import { copyOf, doubles, flights, integer, listOf, numbersOf, random } from '../inputs.js';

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

const bench = join(import.meta.dirname, '..');

/** The peer in C++, where there is a compiler. */
function stdSort() {
  if (spawnSync('g++', ['--version']).error) return [];
  const cache = join(bench, '../node_modules/.cache');
  const program = join(cache, 'std-sort');
  let built = false;
  const run = (values) => {
    if (!built) {
      mkdirSync(cache, { recursive: true });
      execFileSync('g++', ['-O2', '-o', program, join(bench, 'std-sort.cpp')]);
      built = true;
    }
    return Number(execFileSync(program, { input: values }));
  };
  return [{ name: 'g++ -O2 `std::sort`', run, timesItself: true, target: 2 }];
}

const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const int64 = () => (BigInt(integer(2 ** 32)) << 32n) + BigInt(integer(2 ** 32));

const longRow = (what, input, target, ...others) =>
  row(`\`sort\`, ${what}`, input, {
    peers: [{ ...builtIn, target }, ...others],
    digest: (xs) => xs,
    rounds: 9,
  });
const filled =
  (Type, make, length = 1e6) =>
  () =>
    Type.from({ length }, make);

const longRows = [
  longRow('1M doubles', () => doubles(1e6), 2.5, ...stdSort()),
  longRow(
    '1M `Int32Array`',
    filled(Int32Array, () => integer(2 ** 32)),
    2.5,
  ),
  longRow(
    '200k flight delays in an `Int32Array`',
    () => Int32Array.from(flights(), (f) => f.delay),
    6,
  ),
  longRow(
    '1M bytes',
    filled(Uint8Array, () => integer(256)),
    8,
  ),
  longRow(
    '1M log-normal doubles',
    filled(Float64Array, () => Math.exp(2 * normal())),
    4,
  ),
  longRow(
    '1M doubles with 1% `NaN`',
    filled(Float64Array, () => (random() < 0.01 ? NaN : random())),
    4,
  ),
  longRow('1M `BigInt64Array`', filled(BigInt64Array, int64), 2.5),
  longRow(
    '1M `BigInt64Array` of times',
    filled(BigInt64Array, () => BigInt(1.7e15 + integer(1e13))),
    2.5,
  ),
  longRow('3M `BigInt64Array`', filled(BigInt64Array, int64, 3e6), 2.5),
  row('`sort`, 1M `number[]`', () => numbersOf(1e6, random), {
    peers: [{ name: 'timsort', run: (xs) => (timsort.sort(xs, (a, b) => a - b), xs), target: 4 }],
  }),
  {
    work: '`nthElement`, median of 1M doubles',
    input: () => 1e6,
    // New values each round: one input can be lucky for either side's pivots.
    fresh: (
      (inputs, runs) => (size) =>
        (inputs[runs++ >> 1] ??= doubles(size)).slice()
    )([], 0),
    ours: (xs) => (nthElement(begin(xs), begin(xs).advance(500_000), end(xs)), xs[500_000]),
    peers: [
      { name: 'quickselect', run: (xs) => (quickselect(xs, 500_000), xs[500_000]), target: 1.5 },
    ],
  },
];

export const rows = [
  ...longRows,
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
