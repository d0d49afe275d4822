// The figures of one row, each from a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';

export const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}`;

export const rowsOf = async (suite) => (await import(`./suites/${suite}.js`)).rows;

/** @param state 'fresh' or 'used', as measure.js explains. */
export function measure(suite, index, state) {
  const args = ['--expose-gc', join(import.meta.dirname, 'measure.js'), suite, index, state];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }));
}

export const figure = (value, digits = 3) => Number(value.toPrecision(digits));

export const tableRow = (...cells) => `| ${cells.join(' | ')} |`;
