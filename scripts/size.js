// npm run size: what a bundler ships for the imports that people make, in minified KB. It fails at a
// quarter above the figure that is recorded here.
// npm run size -- all: the same for every export by itself, the heaviest first.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { names, oneFile } from '../test/ports/programs.js';

const SLACK = 1.25;

const from = (entry, list) => `export { ${list} } from 'halfopen${entry}';`;

/** Each with its recorded size, and that under `halfopen-compact`. */
const IMPORTS = {
  min: [from('', 'min'), 32, 13],
  lowerBound: [from('', 'begin, end, lowerBound'), 22, 13],
  insert: [from('', 'insert'), 10, 7],
  List: [from('', 'List'), 32, 28],
  'ranges.largest': [from('/ranges', 'largest'), 111, 37],
  'ranges.stableSort with by': [from('/ranges', 'stableSort') + from('', 'by, descending'), 98, 34],
  "the README's port": [
    from('', 'begin, end, erase, sort, unique') + from('/containers', 'SortedSet'),
    168,
    62,
  ],
  'sort, SortedMap and PriorityQueue': [
    from('', 'begin, end, sort') + from('/containers', 'SortedMap, PriorityQueue'),
    175,
    65,
  ],
  seq: [from('/seq', 'seq'), 77, 35],
  'the whole root entry': ["export * from 'halfopen';", 690, 111],
};
const INSTALLED = 6888;

/** A bundle of some code, as usual and under `halfopen-compact`. */
const bundlesOf = (contents) =>
  [[], ['halfopen-compact']].map(
    (conditions) =>
      buildSync({
        stdin: { contents, resolveDir: import.meta.dirname },
        conditions,
        external: ['node:*'],
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles[0].contents,
  );

const kilobytes = (bytes) => Math.round(bytes.length / 1000);

function check(what, size, recorded) {
  if (size <= SLACK * recorded) return size;
  console.error(`${what} has grown from ${recorded} to ${size} KB`);
  process.exitCode = 1;
  return size;
}

function reportImports() {
  const rows = Object.entries(IMPORTS).map(([what, [code, recorded, recordedCompact]]) => {
    const [usual, compact] = bundlesOf(code);
    const sizes = {
      KB: check(what, kilobytes(usual), recorded),
      gzipped: kilobytes(gzipSync(usual)),
      compact: check(`${what}, compact,`, kilobytes(compact), recordedCompact),
    };
    return [what, sizes];
  });
  console.table(Object.fromEntries(rows));
  // The tests of the ports hold these to a judge's limit.
  console.table(Object.fromEntries(names.map((name) => [name, { bytes: oneFile(name).length }])));

  // `npm pack` would build again.
  const installed = ['dist', 'lib']
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  console.log(`Installed: ${check('The package', Math.round(installed / 1000), INSTALLED)} KB`);
}

function reportExports() {
  const rows = [...readFileSync('test/exports.txt', 'utf8').matchAll(/^halfopen(\S*) (\w+)$/gm)]
    .map(([line, entry, name]) => [line, ...bundlesOf(from(entry, name)).map(kilobytes)])
    .sort((a, b) => b[1] - a[1]);
  console.table(Object.fromEntries(rows.map(([line, KB, compact]) => [line, { KB, compact }])));
}

if (process.argv[2] === 'all') reportExports();
else reportImports();
