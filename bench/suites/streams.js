// Channels, sequences and files.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { FixedBuffer, Repeater } from '@repeaterjs/repeater';
import { iotaReader } from 'halfopen';
import { accumulate, asyncSeq, Channel, chanReader, chanWriter, copyN, EOF } from 'halfopen/async';
import { readLines } from 'halfopen/node';
import { range, seq, words } from 'halfopen/seq';
import { iterate } from 'iterare';
import { from as ix, reduce } from 'ix/iterable';
import { filter as ixFilter, map as ixMap } from 'ix/iterable/operators';
import { integer, listOf, logFile, numbersOf, random, word } from '../inputs.js';

const SIZE = 1e6;
const CAPACITY = 1024;

export async function warmUp() {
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

/** Gives the peers a history like the one that the library always has here. */
function usePeers() {
  for (let round = 0; round < 20; round++) {
    for (const source of [numbersOf(500, random), listOf(500, word), new Set(listOf(500, word))]) {
      for (const [pred, fn, op] of [
        [Boolean, String, (a, b) => b],
        [(x) => x > 0.5, (x) => [x], (n) => n + 1],
      ]) {
        iterate(source).filter(pred).map(fn).reduce(op, 0);
        iterate(source).map(fn).filter(pred).take(400).toArray();
        reduce(ix(source).pipe(ixFilter(pred), ixMap(fn)), op, 0);
        Array.from(mapped(filtered(source, pred), fn));
      }
    }
  }
}

const pipelineRow = (state, prepare) => ({
  work: `\`filter\`, \`map\`, \`fold\`, 1M elements, ${state}`,
  input: () => (prepare(), Array.from({ length: SIZE }, () => integer(1000))),
  ours: (xs) => seq(xs).filter(isEven).map(triple).fold(0, add),
  peers: [
    {
      name: 'iterare',
      target: 2,
      run: (xs) => iterate(xs).filter(isEven).map(triple).reduce(add, 0),
    },
    {
      name: 'ix',
      target: 2,
      run: (xs) => ix(xs).pipe(ixFilter(isEven), ixMap(triple), (all) => reduce(all, add, 0)),
    },
    {
      name: 'chained generators',
      target: 3,
      run(xs) {
        let sum = 0;
        for (const x of mapped(filtered(xs, isEven), triple)) sum += x;
        return sum;
      },
    },
  ],
});

export const rows = [
  channelRow('from `copyN`', channelPeers, (channel) =>
    copyN(iotaReader(0), SIZE, chanWriter(channel)),
  ),
  channelRow('from `await send`', [{ ...channelPeers[0], target: undefined }], async (channel) => {
    for (let i = 0; i < SIZE; i++) await channel.send(i);
  }),
  pipelineRow('peers fresh', () => {}),
  pipelineRow('peers well used', usePeers),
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
];
