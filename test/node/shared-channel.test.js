import { rejects } from 'node:assert';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { accumulate, EOF } from 'halfopen';
import { asyncSeq } from 'halfopen/async';
import { ChannelClosedError, ChannelTimeoutError, chanReader, SharedChannel } from 'halfopen/node';
import { listenersOn, settled } from '../support/async.js';
import { ascending, BOOM, upTo } from '../support/values.js';
import { onSource } from '../support/compiler.js';

// Bundled, as it takes seconds to start ts-node anew in each thread.
const workerCode = buildSync({
  entryPoints: ['test/support/worker.js'],
  conditions: onSource ? ['halfopen-source'] : [],
  platform: 'node',
  bundle: true,
  write: false,
}).outputFiles[0].text;

const start = (job, channels, from, count) =>
  once(
    new Worker(workerCode, {
      eval: true,
      execArgv: [],
      workerData: { job, handles: channels.map(({ handle }) => handle), from, count },
    }),
    'exit',
  );

describe('SharedChannel between threads', () => {
  it('lets the sync accumulate sum what a worker sends', async () => {
    const channel = new SharedChannel(4);
    const exit = start('send and close', [channel], 1, 1000);
    expect(accumulate(chanReader(channel), EOF, 0)).to.equal(500_500);
    await exit;
  });

  it('delivers each value once among several senders and receivers', async () => {
    const [inward, outward] = [new SharedChannel(2), new SharedChannel(3)];
    const send = async () => {
      for (const x of upTo(500)) await inward.send(x);
    };
    const senders = Promise.all([send(), start('send', [inward], 500, 500)]).then(() =>
      inward.close(),
    );
    const relays = Promise.all([senders, ...upTo(2, () => start('relay', [inward, outward]))]).then(
      () => outward.close(),
    );
    expect(ascending(await asyncSeq(outward).toArray())).to.eql(upTo(1000));
    await relays;
  });

  it('times out, and does not hang, once a worker has gone without closing', async () => {
    const channel = new SharedChannel(1);
    await start('send', [channel], 7, 1);
    const impatient = SharedChannel.from(channel.handle, { timeoutMs: 10 });
    expect(() => accumulate(chanReader(impatient), EOF, 0)).to.throw(
      ChannelTimeoutError,
      'may have died',
    );
    await rejects(channel.receive({ timeoutMs: 10 }), ChannelTimeoutError);
    await rejects(asyncSeq(impatient).toArray(), ChannelTimeoutError);
    channel.sendSync(1);
    expect(() => channel.sendSync(2, { timeoutMs: 10 })).to.throw(ChannelTimeoutError);
  });
});

describe('SharedChannel', () => {
  it('gives each typed array a buffer of its own, and an abort as an error', () => {
    const channel = new SharedChannel(1);
    channel.sendSync([Float64Array.of(1, 2), Buffer.of(3)]);
    channel.close(AbortSignal.abort().reason);
    const { value } = channel.receiveSync();
    expect(value).to.eql([Float64Array.of(1, 2), Buffer.of(3)]);
    expect(value.map(({ buffer }) => buffer.byteLength)).to.eql([16, 1]);
    expect(() => channel.receiveSync()).to.throw(Error, 'aborted');
  });

  it('clones values, and refuses at the sender what it cannot carry', async () => {
    const channel = new SharedChannel(2, { maxMessageBytes: 256 });
    await rejects(
      channel.send(() => {}),
      /TypeError: .*cannot be cloned/,
    );
    expect(() => channel.sendSync('x'.repeat(300))).to.throw(RangeError, 'maxMessageBytes');
    const value = new Map([[1n, [new Date(5), Int16Array.of(-1), undefined]]]);
    expect([
      channel.trySend(value),
      channel.trySend(undefined),
      channel.trySend(3),
      String(channel),
    ]).to.eql([true, true, false, 'SharedChannel(2 of 2)']);
    expect([channel.receiveSync().value, await channel.receive(), channel.tryReceive()]).to.eql([
      value,
      { done: false, value: undefined },
      undefined,
    ]);
  });

  it('keeps the order of waiting calls, of which an aborted one loses nothing', async () => {
    const [channel, controller] = [new SharedChannel(1), new AbortController()];
    const sends = Promise.allSettled(upTo(5, (x) => channel.send(x, x % 2 ? controller : {})));
    await settled();
    controller.abort(BOOM);
    expect((await Promise.all(upTo(3, () => channel.receive()))).map(({ value }) => value)).to.eql([
      0, 2, 4,
    ]);
    expect([(await sends).map(({ reason }) => reason), listenersOn(controller.signal)]).to.eql([
      [undefined, BOOM, undefined, BOOM, undefined],
      0,
    ]);

    const walk = channel[Symbol.asyncIterator]();
    await Promise.all([walk.next(), walk.return(), channel.send(9)]);
    await settled();
    expect(channel.size).to.equal(1);
  });

  it('gives the error of close after the buffered values', async () => {
    for (const [error, message] of [
      ['why', /why/],
      [new RangeError('x'.repeat(999)), /^Error: x{100}$/],
      [() => {}, /a function/],
    ]) {
      const channel = new SharedChannel(1, { maxMessageBytes: 256 });
      await channel.send(1);
      const waiting = channel.send(2);
      channel.close(error);
      channel.close();
      await rejects(waiting, ChannelClosedError);
      expect([String(channel), channel.tryReceive().value]).to.eql([
        'SharedChannel(1 of 1, closed)',
        1,
      ]);
      await rejects(channel.receive(), message);
    }
    const channel = new SharedChannel(1);
    channel.close();
    expect(() => channel.trySend(1)).to.throw(ChannelClosedError);
  });

  it('refuses sizes that cannot work, and what is no handle', () => {
    for (const args of [[0], [1, { maxMessageBytes: 8 }], [2 ** 20], [1, { timeoutMs: -1 }]])
      expect(() => new SharedChannel(...args)).to.throw(RangeError);
    expect(() => SharedChannel.from({})).to.throw(TypeError, 'handle');
  });
});
