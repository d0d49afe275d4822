import { rejects } from 'node:assert';
import { once } from 'node:events';
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { accumulate, EOF } from 'halfopen';
import { asyncSeq } from 'halfopen/async';
import { ChannelClosedError, ChannelTimeoutError, chanReader, SharedChannel } from 'halfopen/node';
import { listenersOn, settled } from '../support/async.js';
import { bundled } from '../support/bundle.js';
import { ascending, BOOM, boom, upTo } from '../support/values.js';

const workerCode = bundled({ entryPoints: ['test/support/worker.js'] });

const workerFor = (job, channels, from, count) =>
  new Worker(workerCode, {
    eval: true,
    execArgv: [],
    workerData: { job, handles: channels.map(({ handle }) => handle), from, count },
  });
const start = (...args) => once(workerFor(...args), 'exit');

/** Runs `act`, and calls `meanwhile` before its atomic step number `step`. Says whether it got there. */
function interrupted(act, step, meanwhile) {
  const originals = ['load', 'store', 'add', 'exchange', 'compareExchange'].map((name) => [
    name,
    Atomics[name],
  ]);
  const restore = () => Object.assign(Atomics, Object.fromEntries(originals));
  for (const [name, original] of originals)
    Atomics[name] = (...args) => (step-- === 0 && (restore(), meanwhile()), original(...args));
  try {
    act();
  } catch (error) {
    if (error !== BOOM) throw error; // which stands for the end of the thread
  } finally {
    restore();
  }
  return step < 0;
}

function drained(channel) {
  const values = [];
  for (let result; (result = channel.tryReceive()) && !result.done;) values.push(result.value);
  return values.join('');
}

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

  it('works on after workers are terminated in the middle of their calls', async () => {
    const [inward, outward] = upTo(2, () => new SharedChannel(4));
    for (let round = 0; round < 4; round++) {
      const workers = [workerFor('send', [inward], 0, 1e9), workerFor('relay', [inward, outward])];
      await asyncSeq(outward).take(300).count();
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
    for (const channel of [inward, outward]) {
      while (channel.tryReceive());
      await channel.send('last');
      channel.close();
      expect(await asyncSeq(channel).toArray()).to.eql(['last']);
    }
  });

  it('loses no other value and no room, at whichever step a thread dies', () => {
    const calls = [
      [(channel) => channel.trySend('x'), ['ab', 'axb']],
      [(channel) => channel.tryReceive(), ['ab', 'b']],
    ];
    for (const [call, outcomes] of calls) {
      for (let step = 0, died = true; died; step++) {
        const channel = new SharedChannel(3);
        channel.trySend('a');
        died = interrupted(() => call(SharedChannel.from(channel.handle)), step, boom);
        channel.trySend('b');
        expect(drained(channel)).to.be.oneOf(outcomes);
        for (const letter of 'cdef') channel.trySend(letter);
        channel.close();
        expect([drained(channel), channel.tryReceive().done]).to.eql(['cde', true]);
      }
    }
  });

  it('delivers just what was accepted, at whichever step another thread cuts in', () => {
    const moves = ['s', 'r', 'srsr', 'rsrsrs', 'ss', 'crrr', 'rrc'];
    for (const [capacity, own, others] of [1, 2].flatMap((n) =>
      [...'sr'].flatMap((own) => moves.map((others) => [n, own, others])),
    )) {
      for (let step = 0, reached = true; reached; step++) {
        const { handle } = new SharedChannel(capacity, { maxMessageBytes: 256 });
        const [sent, received] = [[], []];
        let [serial, ended] = [0, false];
        const play = (script) => {
          const channel = SharedChannel.from(handle);
          for (const move of script) {
            if (move === 'c') channel.close();
            if (move === 'r') {
              const result = channel.tryReceive();
              if (result?.done) ended = true;
              else if (result) received.push(result.value);
            }
            try {
              const value = serial++;
              if (move === 's' && channel.trySend(value)) sent.push(value);
            } catch (error) {
              expect(error).to.be.instanceOf(ChannelClosedError);
            }
          }
        };
        play(own === 'r' ? 's' : 'sr');
        reached = interrupted(
          () => play(own),
          step,
          () => play(others),
        );
        if (!ended) play('crr');
        expect(ascending(received), `${own} ${others} ${step}`).to.eql(ascending(sent));
      }
    }
  });

  it('closes after a thread has died while closing', () => {
    const channel = new SharedChannel(1);
    interrupted(() => channel.close('first'), 3, boom);
    expect(channel.closed).to.equal(false);
    channel.close('second');
    expect(() => channel.receiveSync()).to.throw('second');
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

  it('keeps the name, the message and the code of an error', () => {
    class Refusal extends RangeError {
      name = 'Refusal';
      code = 'E_NO';
    }
    class Computed extends Error {
      get message() {
        return 'made on demand';
      }
      get code() {
        return 'E_LAZY';
      }
    }
    const errors = [
      new Refusal('no'),
      new Computed(),
      Object.defineProperty(new TypeError(), 'message', { get: () => 'its own getter' }),
      Object.setPrototypeOf(new Error(), new Error('inherited')),
      new DOMException('late', 'TimeoutError'),
      runInNewContext('Object.assign(new Error("far"), { name: "Foreign" })'),
      Object.assign(Object.create(Error.prototype), { name: 'Old', message: 'style' }),
    ];
    for (const error of errors) {
      const { name, message, code } = error;
      const channel = new SharedChannel(1);
      channel.sendSync(error);
      channel.close(error);
      const { value } = channel.receiveSync();
      expect([value.name, value.message, value.code]).to.eql([name, message, code]);
      expect(() => channel.receiveSync())
        .to.throw(value.constructor, message)
        .with.property('name', name);
    }
  });

  it('times out a call that stands behind another', async () => {
    const [empty, full] = upTo(2, () => new SharedChannel(1, { timeoutMs: Infinity }));
    const ahead = [empty.receive(), full.send(1), full.send(2)];
    await rejects(empty.receive({ timeoutMs: 5 }), ChannelTimeoutError);
    await rejects(full.send(3, { timeoutMs: 5 }), ChannelTimeoutError);
    await Promise.all([empty.send(1), full.receive(), ...ahead]);
    expect([full.tryReceive().value, full.size]).to.eql([2, 0]);
  });

  it('lets a blocking call wait its turn, but not for a walk', async () => {
    const channel = new SharedChannel(1);
    const other = SharedChannel.from(channel.handle);
    const sends = [channel.send(1), channel.send(2)];
    other.receiveSync();
    expect(() => channel.sendSync(3, { timeoutMs: 0 })).to.throw(ChannelTimeoutError);
    expect(channel.receiveSync().value).to.equal(2);

    const pending = channel[Symbol.asyncIterator]().next();
    channel.sendSync(4);
    expect(channel.receiveSync().value).to.equal(4);
    await Promise.all([...sends, channel.send(5)]);
    expect((await pending).value).to.equal(5);
  });

  it('takes a handle whose memory is of another realm', () => {
    const { memory, timeoutMs } = new SharedChannel(2).handle;
    const foreign = runInNewContext(`new SharedArrayBuffer(${memory.byteLength})`);
    new Uint8Array(foreign).set(new Uint8Array(memory));
    expect(SharedChannel.from({ memory: foreign, timeoutMs }).capacity).to.equal(2);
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
      [new RangeError('x'.repeat(999)), /^RangeError: x{100}$/],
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
