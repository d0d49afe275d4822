// npm run bench [-- SUITE [TEXT]]: prints each suite as a Markdown table, or only the rows of one
// suite whose title has TEXT in it. A ratio above 1 means that halfopen is the faster.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, parse } from 'node:path';

const here = import.meta.dirname;
const all = readdirSync(join(here, 'suites')).map((file) => parse(file).name);
const [only, text = ''] = process.argv.slice(2);
if (only && !all.includes(only)) {
  console.error(`There is no suite "${only}". Choose from: ${all.join(', ')}`);
  process.exit(1);
}

const figure = (value) => Number(value.toPrecision(3));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of only ? [only] : all) {
  const { rows } = await import(`./suites/${name}.js`);
  console.log(`\n## ${name}\n`);
  printRow('work', 'ms', 'beside', 'its ms', 'ratio', 'target');
  printRow('---', '---:', '---', '---:', '---:', '---');
  for (const [index, { work }] of rows.entries()) {
    if (!work.includes(text)) continue;
    const args = ['--expose-gc', join(here, 'measure.js'), name, index];
    const output = execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    const result = JSON.parse(output);
    if (result.text) printRow(work, '', result.text, '', '', '');
    for (const peer of result.peers ?? []) {
      if (peer.failure) {
        printRow(work, figure(result.ms), peer.name, '', peer.failure, '');
        continue;
      }
      const ratio = peer.ms / result.ms;
      const verdict = peer.target ? `${peer.target}×${ratio < peer.target ? ', missed' : ''}` : '';
      printRow(work, figure(result.ms), peer.name, figure(peer.ms), `${figure(ratio)}×`, verdict);
    }
  }
}
