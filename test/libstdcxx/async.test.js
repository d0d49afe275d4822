import { expect } from 'chai';
import { EOF } from 'halfopen';
import * as async from 'halfopen/async';
import { agree, observe, setUp } from '../support/cases.js';
import { allRows, provenRows } from '../support/catalogue.js';
import { containers } from '../support/containers.js';

const { asyncSeq, Channel, chanReader, chanWriter, reader } = async;

/** Input for which every value has to be waited for. */
const waitingInput = (open) => ({
  category: 'input',
  element: (x) => x,
  hold(values) {
    const held = { first: open(values), last: EOF, contents: () => values };
    held.settle = async (it) => {
      const offset = values.length - (await async.distance(it, EOF));
      held.offsetOf = () => offset;
    };
    return held;
  },
});

const inputs = {
  channel: waitingInput((values) => chanReader(asyncSeq(values).toChannel())),
  'async generator': waitingInput((values) =>
    reader(
      (async function* () {
        yield* values;
      })(),
    ),
  ),
  array: containers.array,
};

const channelOutput = {
  hold() {
    const channel = new Channel();
    const received = asyncSeq(channel).toArray();
    const held = { first: chanWriter(channel) };
    held.settle = async () => {
      channel.close();
      const values = await received;
      Object.assign(held, { contents: () => [...values], offsetOf: () => values.length });
    };
    return held;
  },
};

const promising = (fn, arg) =>
  arg === 'comp' || arg === 'threeWay' ? fn : async (...values) => fn(...values);

describe('halfopen/async agrees with libstdc++', () => {
  it('has every algorithm that needs only input and output iterators', () => {
    for (const { name } of allRows.filter((row) => row.category === 'input'))
      expect(async).to.have.property(name);
  });

  for (const row of provenRows.filter(({ name }) => name in async)) {
    it(row.id, async () => {
      const mixes = [
        ['channel', { outKind: channelOutput, wrap: promising }],
        ['async generator', {}],
        ['array', { outKind: channelOutput }],
        ['array', { outKind: containers["user's class"], wrap: promising }],
        ['array', {}],
      ].filter(([label]) => row.category === 'input' || label === 'array');
      for (const [label, options] of mixes) {
        await agree(row, label, async (testCase) => {
          const scene = setUp(row, testCase, inputs[label], options);
          const result = await async[row.name](...scene.groups.flat());
          for (const [i, what] of row.shows.entries()) {
            await scene[what.toLowerCase()]?.settle?.(Array.isArray(result) ? result[i] : result);
          }
          return observe(scene, result);
        });
      }
    });
  }
});
