// Real tables, sorted as people sort them, beside the built-in with the best comparator for the job.
import { readFileSync } from 'node:fs';
import { by, collated, descending, orderBy, zipped } from 'halfopen';
import * as ranges from 'halfopen/ranges';
import wordListPath from 'word-list';
import { copyOf, dataset, flights, integer, listOf, random, records } from '../inputs.js';

const SIZE = 200_000;

function shuffled(values) {
  for (let i = 1; i < values.length; i++) {
    const k = integer(i + 1);
    [values[i], values[k]] = [values[k], values[i]];
  }
  return values;
}

/** As from a file: each row and each string in one piece, in the order of the rows. */
const reread = (values) => JSON.parse(JSON.stringify(values));

const words = () => shuffled(readFileSync(wordListPath, 'utf8').split('\n')).slice(0, SIZE);

/** 20,000 flights have a date and an airport. These are ten years of them. */
function datedFlights() {
  const year = (offset) =>
    JSON.parse(dataset('flights-20k.json')).map(({ date, origin }) => ({
      date: new Date(date.replace('2001', 2001 + offset)),
      origin,
    }));
  return shuffled(listOf(10, year).flat());
}

/** Drawn from 3,201 films, of which 1,331 name no director. */
function films() {
  const all = JSON.parse(dataset('movies.json'));
  const film = () => ({ director: all[integer(all.length)].Director, gross: integer(1e8) });
  return reread(listOf(SIZE, film));
}

function urls() {
  const sections = ['docs/reference/api', 'docs/guides', 'blog/2026'];
  const url = (name) => `https://www.example.org/en-GB/${sections[integer(3)]}/${name}.html`;
  return reread(words().map(url));
}

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const { compare: collate } = new Intl.Collator('en');

/** Both sides meet other keys first. */
export function warmUp() {
  const rows = listOf(3000, (id) => ({ id, name: `n${integer(99)}`, at: new Date(integer(1e9)) }));
  const keys = [
    (row) => row.id % 97,
    (row) => row.name,
    (row) => row.at,
    (row) => (row.id % 9 ? row.id / 7 : null),
    (row) => [row.id % 5, row.name],
    (row) => row.id % 2 === 0,
  ];
  for (const key of keys) {
    for (const other of keys) ranges.stableSort(rows.slice(), by(key).thenBy(other, descending));
    ranges.sort(rows.slice(), undefined, key);
    ranges.smallest(rows, 10, undefined, key);
    rows.toSorted(by(key));
  }
}

/** `ours` is the comparator for the library, and `theirs` that for the built-in. */
const rowOf = (work, input, ours, theirs, target, sort = ranges.stableSort) => ({
  work,
  input,
  fresh: copyOf,
  ours: (xs) => (sort(xs, ours), xs),
  peers: [{ name: '`Array#sort`', run: (xs) => xs.sort(theirs), target }],
});
const comparingRow = (work, input, comp, target) => rowOf(work, input, comp, comp, target);

const byDistance = (a, b) => a.distance - b.distance;
const byDelayThenDistance = (a, b) => a.delay - b.delay || b.distance - a.distance;
const delayThenDistance = by((flight) => flight.delay).thenBy((f) => f.distance, descending);
const byKey = (a, b) => a.key - b.key;

const comparators = [
  comparingRow('`stableSort`, 200k flights, a comparator', flights, byDistance, 2),
  comparingRow(
    '`stableSort`, 200k flights, a comparator of two keys',
    flights,
    byDelayThenDistance,
    2,
  ),
  comparingRow('`stableSort`, 200k distinct keys, a comparator', () => records(SIZE), byKey, 2.5),
  comparingRow('`stableSort`, 200k words, a comparator', words, byText),
  comparingRow(
    '`stableSort`, 200k rows in 20 runs, a comparator',
    () => listOf(20, () => records(SIZE / 20).sort(byKey)).flat(),
    byKey,
    1,
  ),
  comparingRow(
    '`stableSort`, 200k rows with 1% out of place, a comparator',
    () => listOf(SIZE, (i) => ({ key: integer(100) === 0 ? integer(SIZE) : i })),
    byKey,
    1,
  ),
  {
    ...rowOf('`sort`, 200k flights, a comparator', flights, byDistance, byDistance, 2, ranges.sort),
    digest: (xs) => xs.map((flight) => flight.distance),
  },
];

const ownComparators = [
  rowOf(
    '200k films by `collated` director, then a number',
    films,
    by((film) => film.director, collated('en')).thenBy((film) => film.gross),
    ({ director: a, gross: x }, { director: b, gross: y }) =>
      (a === null ? +(b !== null) : b === null ? -1 : collate(a, b)) || x - y,
    5,
  ),
  rowOf('200k distinct words, `collated`', words, collated('en'), collate, 1),
  rowOf(
    '200k distinct words, `collated`, then a number',
    () => reread(words().map((name) => ({ name, n: integer(9) }))),
    by((row) => row.name, collated('en')).thenBy((row) => row.n),
    (a, b) => collate(a.name, b.name) || a.n - b.n,
    1,
  ),
  ...[ranges.stableSort, ranges.sort].map((sort) =>
    rowOf(
      `\`${sort.name}\`, 200k distinct keys, \`by\` with a comparator of its own`,
      () => records(SIZE),
      by(
        (row) => row.key,
        (a, b) => a - b,
      ),
      byKey,
      1,
      sort,
    ),
  ),
];

const keys = [
  rowOf(
    '200k flights `by` distance',
    flights,
    by((flight) => flight.distance),
    byDistance,
    4,
  ),
  rowOf('200k flights `by` two keys', flights, delayThenDistance, byDelayThenDistance, 3),
  rowOf(
    '200k flights, `orderBy` two names of columns',
    flights,
    orderBy([{ key: 'delay' }, { key: 'distance', descending: true }]),
    byDelayThenDistance,
    2.5,
  ),
  rowOf(
    '200k flights `by` a key that is `null` in 2%',
    () => flights().map(({ distance }) => ({ distance: random() < 0.02 ? null : distance })),
    by((flight) => flight.distance),
    ({ distance: a }, { distance: b }) => (a === null ? +(b !== null) : b === null ? -1 : a - b),
    3,
  ),
  rowOf(
    '200k flights `by` a `Date`',
    datedFlights,
    by((flight) => flight.date),
    (a, b) => a.date.getTime() - b.date.getTime(),
    4,
  ),
  rowOf(
    '200k flights `by` airport code',
    datedFlights,
    by((flight) => flight.origin),
    (a, b) => (a.origin === b.origin ? 0 : a.origin < b.origin ? -1 : 1),
    3,
  ),
  rowOf(
    '200k `[distance, delay]` pairs',
    () => flights().map(({ distance, delay }) => [distance, delay]),
    undefined,
    (a, b) => a[0] - b[0] || a[1] - b[1],
    3,
  ),
  rowOf('`sort`, 200k English words', words, undefined, byText, 2.5, ranges.sort),
  rowOf('`sort`, 200k URLs with long common prefixes', urls, undefined, byText, 1.5, ranges.sort),
  {
    ...rowOf(
      '2M flights `by` two keys',
      () => listOf(10, flights).flat(),
      delayThenDistance,
      byDelayThenDistance,
    ),
    rounds: 3,
    digest: (xs) => xs.filter((_, i) => i % 100 === 0),
  },
];

function typedColumns() {
  const rows = flights();
  return ['distance', 'delay'].map((name) => Int32Array.from(rows, (row) => row[name]));
}

const indicesOf = ({ length }) => new Uint32Array(length).map((_, i) => i);
const indexSort = ([a, b]) => indicesOf(a).sort((i, j) => a[i] - a[j] || b[i] - b[j]);

const indices = [
  {
    work: '`sortedIndicesOf` two typed columns of 200k',
    input: typedColumns,
    ours: ([a, b]) => ranges.sortedIndicesOf([{ values: a }, { values: b }]),
    peers: [{ name: 'an index sort', run: indexSort, target: 3 }],
  },
  {
    work: '`sort`, two typed columns of 200k, `zipped`',
    input: typedColumns,
    fresh: (both) => both.map(copyOf),
    ours: (both) => (ranges.sort(zipped(...both)), both),
    peers: [
      {
        name: 'an index sort and a gather',
        target: 5,
        run(both) {
          const order = indexSort(both);
          return both.map((column) => column.map((_, i) => column[order[i]]));
        },
      },
    ],
  },
  ...Object.entries({ 'a comparator': byDistance, '`by` a key': by((f) => f.distance) }).map(
    ([how, comp]) => ({
      work: `\`sortedIndices\` of 200k flights, ${how}`,
      input: flights,
      ours: (xs) => ranges.sortedIndices(xs, comp),
      peers: [
        {
          name: 'an index sort',
          run: (xs) => indicesOf(xs).sort((i, j) => xs[i].distance - xs[j].distance),
        },
      ],
    }),
  ),
  {
    work: '`smallest`, 10 of 200k flights by delay',
    input: flights,
    ours: (xs) => ranges.smallest(xs, 10, undefined, (flight) => flight.delay),
    peers: [
      {
        name: 'sort and slice',
        run: (xs) => xs.toSorted((a, b) => a.delay - b.delay).slice(0, 10),
      },
    ],
  },
];

export const rows = [...comparators, ...ownComparators, ...keys, ...indices];
