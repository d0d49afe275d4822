// npm run bench [-- SUITE [TEXT]]: prints each suite as a Markdown table, or only the rows of one
// suite whose title has TEXT in it. A ratio above 1 means that halfopen is the faster.
import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { figure, machine, measure, rowsOf, tableRow } from './results.js';

const all = readdirSync(join(import.meta.dirname, 'suites')).map((file) => parse(file).name);
const [only, text = ''] = process.argv.slice(2);
if (only && !all.includes(only)) {
  console.error(`There is no suite "${only}". Choose from: ${all.join(', ')}`);
  process.exit(1);
}

const printRow = (...cells) => console.log(tableRow(...cells));

function printRatios(work, fresh, used) {
  for (const [i, { name, target, ms }] of fresh.peers.entries()) {
    const ratios = [fresh, used].map(
      ({ ms, peers }) => peers[i].failure ?? `${figure(peers[i].ms / ms)}×`,
    );
    const aim = target ? `${target}×${ms / fresh.ms < target ? ', missed' : ''}` : '';
    printRow(work, figure(fresh.ms), name, ...ratios, aim);
  }
}

console.log(machine);
for (const suite of only ? [only] : all) {
  console.log(`\n## ${suite}\n`);
  printRow('work', 'ms', 'beside', 'fresh', 'well used', 'aim');
  printRow('---', '---:', '---', '---:', '---:', '---');
  for (const [index, { work }] of (await rowsOf(suite)).entries()) {
    if (!work.includes(text)) continue;
    const fresh = measure(suite, index, 'fresh');
    if (fresh.text) printRow(work, '', fresh.text, '', '', '');
    else printRatios(work, fresh, measure(suite, index, 'used'));
  }
}
