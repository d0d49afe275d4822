// npm run bench:programs [-- NAME…]: times the ports of test/ports beside their originals, which
// needs g++. With no name it measures all, and rewrites the table in docs/ported-programs.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { CXX, inputFor, oneFile, original, outputOf, port } from '../test/ports/programs.js';
import { median } from './median.js';
import { rewritePart } from './pages.js';

const LIBRARY = new URL('.', import.meta.resolve('halfopen')).href;
const IO = new URL('.', import.meta.resolve('halfopen/node')).href;
const ROUNDS = 3;

const PROGRAMS = {
  dijkstra: [2e5, '200k towns, 600k roads'],
  'sweep-line': [1e6, '1M points'],
  'sliding-median': [5e5, '500k values'],
  'grid-search': [1.5e6, '1.5M cells'],
  'subset-sums': [8000, '8,000 weights, 2M bits'],
  simulation: [3e6, '3M customers'],
  'tree-search': [2e5, '200k nodes'],
  'rolling-hash': [5e5, '500k letters, 500k queries'],
  geometry: [5e5, '500k points'],
  parsing: [2e5, '400k lines'],
  'state-search': [2e5, '181k states'],
};

/** The median milliseconds of each command. They take turns, and must print the same. */
function timesOf(commands, input) {
  const times = commands.map(() => []);
  const outputs = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, command] of commands.entries()) {
      const start = performance.now();
      const output = outputOf(command, input);
      times[i].push(performance.now() - start);
      if (outputs.add(output).size > 1) throw new Error(`${command.at(-1)} prints something else`);
    }
  }
  return times.map(median);
}

/** Time belongs to the innermost caller that is the program's, or a file of the library. */
function addTimes(times, { nodes, samples, timeDeltas }, program) {
  const owners = new Map();
  for (const { id, callFrame, children = [] } of nodes) {
    const { url, functionName } = callFrame;
    if (url.endsWith(program)) owners.set(id, 'program');
    else if (url.startsWith(IO) || (url.startsWith(LIBRARY) && owners.get(id) === 'io'))
      owners.set(id, 'io');
    else if (url.startsWith(LIBRARY)) owners.set(id, 'library');
    else if (/^\((idle|garbage collector)\)$/.test(functionName)) owners.set(id, functionName);
    for (const child of children) owners.set(child, owners.get(id));
  }
  for (const [i, id] of samples.entries()) {
    const owner = owners.get(id) ?? 'Node';
    if (owner !== '(idle)') times[owner] = (times[owner] ?? 0) + timeDeltas[i];
  }
}

/** The shares of the library, of its scanner and printer, and of the garbage collector. */
function sharesOf([node, program], input, folder) {
  outputOf([node, '--cpu-prof', `--cpu-prof-dir=${folder}`, program], input);
  const times = {};
  // There is a profile for each thread.
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.cpuprofile')))
    addTimes(times, JSON.parse(readFileSync(join(folder, file))), program);
  const total = Object.values(times).reduce((sum, time) => sum + time);
  const { library = 0, io = 0, '(garbage collector)': garbage = 0 } = times;
  return [library + io, io, garbage].map((time) => `${Math.round((100 * time) / total)}%`);
}

function cellsOf(name) {
  const [size, work] = PROGRAMS[name];
  const folder = mkdtempSync(join(tmpdir(), 'halfopen-bench-'));
  try {
    const [input, judge] = ['input.txt', 'judge.cjs'].map((file) => join(folder, file));
    writeFileSync(input, inputFor(name, size, 2026));
    writeFileSync(judge, oneFile(name));
    const ported = port(name, folder);
    const [native, ...ours] = timesOf(
      [original(name, folder), ported, [process.execPath, judge]],
      input,
    );
    return [
      `${name}, ${work}`,
      native.toFixed(0),
      ...ours.map((ms) => `${ms.toFixed(0)} (${(ms / native).toFixed(1)}×)`),
      ...sharesOf(ported, input, folder),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const chosen = process.argv.slice(2);
if (!chosen.every((name) => name in PROGRAMS)) {
  console.error(`Choose from: ${Object.keys(PROGRAMS).join(', ')}`);
  process.exit(1);
}

const lines = [];
const say = (line) => (console.log(line), lines.push(line));
const compiler = execFileSync(CXX, ['-dumpversion'], { encoding: 'utf8' }).trim();
say(`Node ${process.version} and g++ ${compiler}, on ${cpus().length} × ${cpus()[0].model}:\n`);
say(
  '| Program | g++ -O2, ms | Port, ms | As one file, ms | Library | Its input and output | Garbage |',
);
say('| --- | ---: | ---: | ---: | ---: | ---: | ---: |');
for (const name of chosen.length > 0 ? chosen : Object.keys(PROGRAMS))
  say(`| ${cellsOf(name).join(' | ')} |`);

if (chosen.length === 0) await rewritePart('docs/ported-programs.md', 'times', lines);
