// Memory and loading time. Each figure comes from a process of its own.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { logFile } from '../inputs.js';

const node = (...args) => Number(execFileSync(process.execPath, args));
const peak = (work, size) => node(join(import.meta.dirname, '../peak-memory.js'), work, size);

const memoryRow = (name, work = `\`${name}\` of doubles`) => ({
  work: `${work}, 1M and 10M`,
  report: () => `${peak(name, 1e6)} and ${peak(name, 1e7)} MiB`,
});

function loadRow(how, flag, code) {
  const script = `const start = performance.now(); ${code}; console.log(performance.now() - start)`;
  const report = () => {
    const times = Array.from({ length: 21 }, () => node(flag, '-e', script));
    return `${times.sort((a, b) => a - b)[10].toFixed(0)} ms`;
  };
  return { work: `\`${how}\` of the root entry`, report };
}

export const rows = [
  ...['sort', 'stableSort', 'stablePartition', 'inplaceMerge'].map((name) => memoryRow(name)),
  ...['nthElement', 'partition', 'rotate', 'reverse'].map((name) => memoryRow(name)),
  memoryRow('heap', '`makeHeap` and `sortHeap` of doubles'),
  memoryRow('channel', 'values through a channel'),
  {
    work: '`readLines`, 50 MB and 500 MB',
    report: () => `${peak('readLines', logFile(50))} and ${peak('readLines', logFile(500))} MiB`,
  },
  loadRow('import', '--input-type=module', "await import('halfopen')"),
  loadRow('require', '--input-type=commonjs', "require('halfopen')"),
];
