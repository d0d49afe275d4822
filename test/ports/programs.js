// The programs of this folder, each NAME.cpp beside NAME.ts, and seeded inputs for them.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { seeded } from '../support/random.js';

const times = (length, make) => Array.from({ length }, make);

/** Each gives the lines of an input of a `size`, where `below(n)` is a random integer. */
const inputs = {
  dijkstra: (size, below) => [
    `${size} ${3 * size}`,
    ...times(3 * size, () => `${1 + below(size)} ${1 + below(size)} ${below(size)}`),
  ],
  'sweep-line'(size, below) {
    const half = 50 * Math.ceil(Math.sqrt(size));
    const coordinate = () => below(2 * half) - half;
    const stars = new Set(times(size, () => `${coordinate()} ${coordinate()}`));
    return [`${stars.size} ${90 + below(20)}`, ...stars];
  },
  'sliding-median': (size, below) => [
    `${size} ${1 + below(size / 10)}`,
    times(size, () => below(size / 4) - 20).join(' '),
  ],
  'grid-search'(size, below) {
    const rows = Math.ceil(Math.sqrt(size));
    const maze = times(rows, () => times(rows + 1, () => (below(10) < 6 ? '#' : '.')));
    maze[0][below(rows)] = 'S';
    maze[rows - 1][rows] = 'T';
    return [`${rows} ${rows + 1}`, ...maze.map((row) => row.join(''))];
  },
  'subset-sums': (size, below) => [
    size,
    times(size, () => 1 + below(2 ** 21 / size - 1)).join(' '),
    times(20, (_, i) => below(2 ** (i + 2))).join(' '),
  ],
  simulation: (size, below) => [`${below(2 ** 31)} ${size} ${12 + below(3)} 0.3`],
  // Nearly every node hangs just below the last, so the tree is half as deep as it is large.
  'tree-search': (size, below) => [
    size,
    times(size, () => below(2e6) - 1e6).join(' '),
    ...times(size - 1, (_, i) => `${1 + Math.max(0, i - below(3))} ${i + 2}`),
  ],
  'rolling-hash'(size, below) {
    const text = times(size, () => 'ab'[below(2)]).join('');
    const place = () => 1 + below(size);
    return [text, size, ...times(size, () => `${place()} ${place()}`)];
  },
  geometry(size, below) {
    const coordinate = () => (below(16_001) - 8000) / 8; // eighths, which are ties under %.2f
    return [size + 2, ...times(size + 2, () => `${coordinate()} ${coordinate()}`)];
  },
  parsing(size, below) {
    const two = (bound) => `${below(bound)}`.padStart(2, '0');
    const name = () =>
      `${['Ada', 'Émile', 'Li'][below(3)]} ${'KLM'[below(3)]}. no${below(size / 20)}`;
    const item = () =>
      `${['tea', 'bun', 'jam', 'oats'][below(4)]} ${1 + below(9)}x${below(80) / 8}`;
    const basket = () => times(below(4), item).join(below(2) ? ' ' : '  ');
    const visit = () =>
      `2026-1-${1 + below(31)} ${two(24)}:${two(60)} [${name()}] #${below(4096).toString(16)}`;
    return [size, ...times(size, visit), ...times(size, basket)];
  },
  'state-search'(size, below) {
    const tiles = times(9, (_, i) => (i + 1) % 9);
    for (let [hole, moves] = [8, 0]; moves < 200; moves++) {
      const near = [hole - 3, hole + 3, hole % 3 ? hole - 1 : -1, hole % 3 < 2 ? hole + 1 : -1];
      const to = near[below(4)];
      if (to in tiles) [tiles[hole], tiles[to], hole] = [tiles[to], 0, to];
    }
    return [size, tiles.join(' ')];
  },
};

export const pathOf = (file) => join(import.meta.dirname, file);

export const sourceOf = (name) => readFileSync(pathOf(`${name}.ts`), 'utf8');

export const names = Object.keys(inputs);

export function inputFor(name, size, seed) {
  const random = seeded(seed);
  return `${inputs[name](size, (bound) => Math.floor(random() * bound)).join('\n')}\n`;
}

export const CXX = process.env.CXX ?? 'g++';

/** Compiles the C++ program into `folder`, and gives the command that runs it. */
export function original(name, folder) {
  const [source, program] = [pathOf(`${name}.cpp`), join(folder, name)];
  execFileSync(CXX, ['-std=c++23', '-O2', '-w', '-o', program, source]);
  // A judge gives a program more than the usual 8 MB of stack.
  return ['sh', '-c', 'ulimit -s "$(ulimit -H -s)"; exec "$0"', program];
}

/** Writes the port into `folder` without its types, and gives the command that runs it on dist/. */
export function port(name, folder) {
  const { code } = transformSync(sourceOf(name), { loader: 'ts' });
  const program = join(folder, `${name}.mjs`);
  writeFileSync(
    program,
    code.replace(/(?<=from ")halfopen[^"]*/g, (entry) => import.meta.resolve(entry)),
  );
  return [process.execPath, program];
}

/** What the porting page gives esbuild, to make one file for a judge. */
export const ONE_FILE_FLAGS = '--bundle --minify --platform=node --conditions=halfopen-compact';

const ESBUILD = pathOf('../../node_modules/.bin/esbuild');

/** The bytes of a TypeScript program as that file, from dist/. */
export const bundledForJudge = (code) =>
  execFileSync(ESBUILD, [...ONE_FILE_FLAGS.split(' '), '--loader=ts'], {
    input: code,
    cwd: import.meta.dirname,
  });

export const oneFile = (name) => bundledForJudge(sourceOf(name));

/** What a command prints with a file as its standard input, a character for each byte. */
export function outputOf([program, ...args], path) {
  const input = openSync(path);
  try {
    return execFileSync(program, args, { stdio: [input], encoding: 'latin1', maxBuffer: Infinity });
  } finally {
    closeSync(input);
  }
}
