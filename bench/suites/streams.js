// Channels, sequences and files.
import { once } from 'node:events';
import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { runInThisContext } from 'node:vm';
import { FixedBuffer, Repeater } from '@repeaterjs/repeater';
import { iotaReader } from 'halfopen';
import { accumulate, asyncSeq, Channel, chanReader, chanWriter, copyN, EOF } from 'halfopen/async';
import { printer, readLines, scanner } from 'halfopen/node';
import { range, seq, words } from 'halfopen/seq';
import { iterate } from 'iterare';
import { from as ix, reduce } from 'ix/iterable';
import { filter as ixFilter, map as ixMap } from 'ix/iterable/operators';
import { integer, integerFile, listOf, logFile, numbersOf, random, word } from '../inputs.js';

const SIZE = 1e6;
const CAPACITY = 1024;

export async function warmUp() {
  for (const run of Object.values(pipelines)) runOthers(run);
  const sources = [numbersOf(500, random), listOf(500, word), new Set(listOf(500, word))];
  for (let round = 0; round < 20; round++) {
    for (const source of [...sources, range(0, 500), words(listOf(500, word).join(' '))]) {
      for (const start of [seq, asyncSeq]) {
        await start(source).map(String).filter(Boolean).take(400).toArray();
        await start(source)
          .filter((x) => x > 0.5)
          .map((x) => [x])
          .fold(0, (n, [x]) => n + x);
        await start(source)
          .map((x) => ({ x }))
          .chunk(3)
          .filter((chunk) => chunk.length > 1)
          .count();
        await start(source).drop(1).enumerate().zip(source).flatten().join();
      }
    }
  }
}

async function sumOf(values) {
  let sum = 0;
  for await (const value of values) sum += value;
  return sum;
}

const channelPeers = [
  {
    name: '`PassThrough`',
    target: 3,
    run() {
      const stream = new PassThrough({ objectMode: true, highWaterMark: CAPACITY });
      (async () => {
        for (let i = 0; i < SIZE; i++) if (!stream.write(i)) await once(stream, 'drain');
        stream.end();
      })();
      return sumOf(stream);
    },
  },
  {
    name: 'repeater',
    target: 3,
    run: () =>
      sumOf(
        new Repeater(async (push, stop) => {
          for (let i = 0; i < SIZE; i++) await push(i);
          stop();
        }, new FixedBuffer(CAPACITY)),
      ),
  },
];

const channelRow = (sender, peers, send) => ({
  work: `1M values through a channel, ${sender}`,
  input() {},
  rounds: 3,
  ours() {
    const channel = new Channel(CAPACITY);
    send(channel).then(() => channel.close());
    return accumulate(chanReader(channel), EOF, 0);
  },
  peers,
});

const isEven = (x) => x % 2 === 0;
const triple = (x) => x * 3;
const add = (sum, x) => sum + x;

function* filtered(values, pred) {
  for (const value of values) if (pred(value)) yield value;
}
function* mapped(values, fn) {
  for (const value of values) yield fn(value);
}

/** Each runs `filter`, `map` and `fold` in one library. */
const pipelines = {
  ours: (xs, pred, fn, op) => seq(xs).filter(pred).map(fn).fold(0, op),
  iterare: (xs, pred, fn, op) => iterate(xs).filter(pred).map(fn).reduce(op, 0),
  ix: (xs, pred, fn, op) => reduce(ix(xs).pipe(ixFilter(pred), ixMap(fn)), op, 0),
  generators(xs, pred, fn, op) {
    let total = 0;
    for (const x of mapped(filtered(xs, pred), fn)) total = op(total, x);
    return total;
  },
};

let compiled = 0;
/** The same three callbacks, as if written anew at another place in a program. */
const newCallbacks = () =>
  [isEven, triple, add].map((fn) =>
    runInThisContext(String(fn).replace('=>', `=> /* ${compiled++} */`)),
  );

const integers = (size) => Array.from({ length: size }, () => integer(1000));

/** Runs 100 different pipelines over several sources, 40 of them over 1M elements too. */
function runOthers(run) {
  const sources = [numbersOf(500, random), listOf(500, word), new Set(listOf(500, word))];
  const xs = integers(SIZE);
  for (let i = 0; i < 100; i++) {
    const callbacks = newCallbacks();
    for (const source of i < 40 ? [...sources, xs] : sources) run(source, ...callbacks);
  }
}

function pipelineRow(state, { input = () => integers(SIZE), callbacks } = {}) {
  const side = (name) => (args) => pipelines[name](...args);
  return {
    work: `\`filter\`, \`map\`, \`fold\`, 1M elements, ${state}`,
    input,
    fresh: (xs) => [xs, ...(callbacks?.() ?? [isEven, triple, add])],
    ours: side('ours'),
    peers: [
      { name: 'iterare', target: 2, run: side('iterare') },
      { name: 'ix', target: 2, run: side('ix') },
      { name: 'chained generators', target: 3, run: side('generators') },
    ],
  };
}

/** Both sides write a value a line to the null device. */
const printRow = (work, input, print, peer) => ({
  work,
  input,
  rounds: 5,
  ours(values) {
    const out = printer(devNull);
    for (let i = 0; i < values.length; i++) print(out, values[i]);
    out.close();
  },
  peers: [
    {
      ...peer,
      run(values) {
        const lines = [];
        for (let i = 0; i < values.length; i++) lines.push(peer.textOf(values[i]));
        writeFileSync(devNull, `${lines.join('\n')}\n`);
      },
    },
  ],
});

const joining = { name: 'collecting and `join`', target: 1, textOf: (n) => n };

export const rows = [
  channelRow('from `copyN`', channelPeers, (channel) =>
    copyN(iotaReader(0), SIZE, chanWriter(channel)),
  ),
  channelRow('from `await send`', [{ ...channelPeers[0], target: undefined }], async (channel) => {
    for (let i = 0; i < SIZE; i++) await channel.send(i);
  }),
  pipelineRow('array'),
  pipelineRow('array, first walk', { callbacks: newCallbacks }),
  pipelineRow('`Int32Array`', { input: () => Int32Array.from(integers(SIZE)) }),
  pipelineRow('`Set`', { input: () => new Set(Array(SIZE).keys()) }),
  {
    work: '`readLines`, 500 MB',
    input: () => logFile(500),
    rounds: 3,
    async ours(path) {
      let units = 0;
      for await (const line of readLines(path)) units += line.length;
      return units;
    },
    peers: [
      {
        name: '`node:readline`',
        target: 1.5,
        async run(path) {
          let units = 0;
          const input = createReadStream(path);
          for await (const line of createInterface({ input, crlfDelay: Infinity }))
            units += line.length;
          return units;
        },
      },
    ],
  },
  {
    work: '`scanner.int()`, 5M integers',
    input: () => integerFile(5e6),
    rounds: 5,
    ours(path) {
      const input = scanner(path);
      let sum = 0;
      for (let i = 0; i < 5e6; i++) sum += input.int();
      input.close();
      return sum;
    },
    peers: [
      {
        name: '`readFileSync`, `split`, `map(Number)`',
        target: 2,
        run(path) {
          const numbers = readFileSync(path, 'utf8').split(/\s+/).map(Number);
          let sum = 0;
          for (let i = 0; i < 5e6; i++) sum += numbers[i];
          return sum;
        },
      },
    ],
  },
  printRow(
    '`print`, 5M integers below 10⁹',
    () => numbersOf(5e6, () => integer(1e9)),
    (out, n) => out.print(n, '\n'),
    joining,
  ),
  printRow(
    '`print`, 5M integers below 10¹⁵',
    () => numbersOf(5e6, () => integer(1e15)),
    (out, n) => out.print(n, '\n'),
    joining,
  ),
  printRow(
    '`printf` of `%d`, 5M integers',
    () => numbersOf(5e6, () => integer(1e9)),
    (out, n) => out.printf('%d\n', n),
    { ...joining, target: undefined },
  ),
  printRow(
    '`printf` of `%.6f`, 1M doubles',
    () => numbersOf(1e6, () => 1000 * random()),
    (out, x) => out.printf('%.6f\n', x),
    { name: '`toFixed` and `join`', target: 0.5, textOf: (x) => x.toFixed(6) },
  ),
];
