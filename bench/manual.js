// npm run bench:manual: measures the rows that the manual shows, and writes them into its pages.
import { rewritePart } from './pages.js';
import { figure, machine, measure, rowsOf, tableRow } from './results.js';

/** By suite, the start of each title. One that is marked is in the README too. */
const SHOWN = {
  tables: [
    '* 200k flights `by` two keys',
    '200k flights, `orderBy`',
    '* 200k films by `collated`',
    '200k distinct words, `collated`',
    '* `stableSort`, 200k flights, a comparator',
    '`stableSort`, 200k distinct keys, a comparator',
    '`stableSort`, 200k rows with 1%',
    '`sort`, 200k flights, a comparator',
    '`sort`, 200k English words',
    '`sortedIndicesOf`',
  ],
  sorts: ['* `sort`, 1M doubles', '`sort`, 1M `BigInt64Array`', '6250 × 16 doubles'],
  calls: [
    '* `ranges.nthElement`',
    '* `ranges.lowerBound`, 300k look-ups in 1,000',
    '* `countIf`, 1M doubles',
    '`transform`, 1M doubles, after 80',
    '`ranges.countIf`, a fresh closure for each call on 20',
    '`pushHeap` then `popHeap`, 100k numbers',
    '`nextPermutation`, all orders of 10, in `ranges`',
    '* `ranges.max`, 200k arrays of 4',
  ],
  containers: [
    '* `SortedSet` of integers',
    '`between`',
    '`PriorityQueue` of pairs with `greater`',
    'Dijkstra',
    '`HashMap#update`',
    'an empty `HashSet`',
  ],
  numeric: ['a die on `Mt19937`'],
  streams: [
    '`filter`, `map`, `fold`, 1M elements, array',
    '`scanner.int()`',
    '`print`, 5M integers',
  ],
};

const ratioOf = ({ ms, peers }) => `${figure(peers[0].ms / ms, 2)}×`;

const manual = [
  `${machine}:\n`,
  tableRow('Work', 'ms', 'Beside', 'Fresh', 'Well used'),
  tableRow('---', '---:', '---', '---:', '---:'),
];
const readme = [
  tableRow(`Work, on Node ${parseInt(process.versions.node)}`, 'Beside', 'Speed'),
  tableRow('---', '---', '---:'),
];

for (const [suite, titles] of Object.entries(SHOWN)) {
  const rows = await rowsOf(suite);
  for (const title of titles) {
    const index = rows.findIndex(({ work }) => work.startsWith(title.replace(/^\* /, '')));
    if (index < 0) throw new Error(`${suite} has no row ${title}`);
    const { work, peers } = rows[index];
    const [fresh, used] = ['fresh', 'used'].map((state) => measure(suite, index, state));
    manual.push(tableRow(work, figure(fresh.ms, 2), peers[0].name, ratioOf(fresh), ratioOf(used)));
    if (title.startsWith('*')) readme.push(tableRow(work, peers[0].name, ratioOf(fresh)));
    console.log(manual.at(-1));
  }
}

await rewritePart('docs/performance.md', 'figures', manual);
await rewritePart('README.md', 'figures', readme);
