import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { begin, by, end, nthElement, sort, stableSort } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import quickselect from 'quickselect';
import timsort from 'timsort';
import { copyOf, doubles, integer, listOf, numbersOf, random, records, word } from '../inputs.js';

const bench = join(import.meta.dirname, '..');
const timedBy =
  (command, ...args) =>
  (values) =>
    Number(execFileSync(command, args, { input: values }));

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
    return timedBy(program)(values);
  };
  return [{ name: 'g++ -O2 `std::sort`', run, timesItself: true, target: 2 }];
}

const inPlace = (algorithm, comp) => (xs) => (algorithm(begin(xs), end(xs), comp), xs);
const projected = (algorithm) => (xs) => (algorithm(xs, undefined, (x) => x.key), xs);
const builtIn = (name, target) => ({ name: `\`${name}#sort()\``, run: (xs) => xs.sort(), target });
const byKey = (a, b) => a.key - b.key;

const objectRow = (algorithm, style, ours, target) => ({
  work: `\`${algorithm}\`, 200k objects, ${style}`,
  input: () => records(200_000),
  fresh: copyOf,
  ours,
  peers: [{ name: '`Array#sort(cmp)`', run: (xs) => xs.sort((a, b) => a.key - b.key), target }],
});

export const rows = [
  {
    work: '`sort`, 1M `Float64Array`',
    input: () => doubles(1e6),
    fresh: copyOf,
    ours: inPlace(sort),
    peers: [
      builtIn('Float64Array', 2.5),
      ...stdSort(),
      {
        name: 'itself in a fresh process',
        run: timedBy(process.execPath, join(bench, 'fresh-sort.js')),
        timesItself: true,
        target: 0.67,
      },
    ],
  },
  {
    work: '`sort`, 1M `Int32Array`',
    input: () => Int32Array.from({ length: 1e6 }, () => integer(2 ** 32)),
    fresh: copyOf,
    ours: inPlace(sort),
    peers: [builtIn('Int32Array', 2.5)],
  },
  {
    work: '`sort`, 1M `number[]`',
    input: () => numbersOf(1e6, random),
    fresh: copyOf,
    ours: inPlace(sort),
    peers: [{ name: 'timsort', run: (xs) => (timsort.sort(xs, (a, b) => a - b), xs), target: 4 }],
  },
  {
    work: '`sort`, 200k strings',
    input: () => listOf(200_000, word),
    fresh: copyOf,
    ours: inPlace(sort),
    peers: [builtIn('Array', 1.3)],
  },
  objectRow('sort', 'comparator', inPlace(sort, byKey), 1.3),
  objectRow('stableSort', 'comparator', inPlace(stableSort, byKey), 1.2),
  objectRow(
    'sort',
    '`by` key',
    inPlace(
      sort,
      by((x) => x.key),
    ),
    4,
  ),
  objectRow(
    'stableSort',
    '`by` key',
    inPlace(
      stableSort,
      by((x) => x.key),
    ),
    4,
  ),
  objectRow('sort', 'projection', projected(ranges.sort), 4),
  objectRow('stableSort', 'projection', projected(ranges.stableSort), 4),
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
