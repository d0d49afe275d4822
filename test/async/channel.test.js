import { rejects } from 'node:assert';
import { expect } from 'chai';
import { Channel, ChannelClosedError, select, trySelect } from 'halfopen/async';
import { listenersOn, settled } from '../support/async.js';
import { seeded } from '../support/random.js';
import { BOOM, dice, upTo } from '../support/values.js';

const DONE = { done: true, value: undefined };
const got = (value) => ({ done: false, value });

describe('Channel', () => {
  it('keeps buffered values past close, and gives its error after them', async () => {
    const [plain, failed] = [new Channel(2), new Channel(1)];
    await Promise.all([plain.send(1), plain.send(2), failed.send(undefined)]);
    plain.close();
    failed.close(BOOM);
    failed.close();
    expect([String(plain), plain.size, plain.capacity, plain.closed]).to.eql([
      'Channel(2 of 2, closed)',
      2,
      2,
      true,
    ]);
    expect(await Promise.all(upTo(3, () => plain.receive()))).to.eql([got(1), got(2), DONE]);
    expect(await failed.receive()).to.eql(got(undefined));
    await rejects(failed.receive(), BOOM);
    await rejects(failed.send(1), { name: 'ChannelClosedError', cause: BOOM });
    expect(() => plain.trySend(1)).to.throw(ChannelClosedError);
  });

  it('without a buffer, holds a sender until a receiver comes', async () => {
    const channel = new Channel();
    let sent = false;
    channel.send(1).then(() => (sent = true));
    await settled();
    expect([sent, channel.trySend(2), channel.tryReceive(), channel.tryReceive()]).to.eql([
      false,
      false,
      got(1),
      undefined,
    ]);
    await settled();
    expect([sent, String(channel)]).to.eql([true, 'Channel(0 of 0)']);
  });

  it('takes and loses nothing in a call that was aborted beforehand', async () => {
    const channel = new Channel(2);
    const options = { signal: AbortSignal.abort(BOOM) };
    await channel.send(1);
    for (const call of [
      channel.send(2, options),
      channel.receive(options),
      select([{ receive: channel }], options),
    ])
      await rejects(call, BOOM);
    expect(channel.size).to.equal(1);
  });

  it('stays open when a for await is left, and gives back a value that came too late', async () => {
    const channel = new Channel(Infinity);
    for (const x of [1, 2]) channel.trySend(x);
    for await (const x of channel) if (x === 1) break;
    expect([channel.closed, channel.tryReceive()]).to.eql([false, got(2)]);

    for (const someoneWaits of [false, true]) {
      const walk = channel[Symbol.asyncIterator]();
      const pending = walk.next();
      const other = someoneWaits && channel.receive();
      channel.trySend(3);
      await walk.return();
      expect([await pending, await (other || channel.receive())]).to.eql([DONE, got(3)]);
    }
    const failing = channel[Symbol.asyncIterator]().next();
    channel.close(BOOM);
    await rejects(failing, BOOM);
  });

  it('serves 100,000 waiters in order, of whom every other gives up', async () => {
    const channel = new Channel();
    const other = new Channel();
    const waits = upTo(100_000, (i) =>
      i % 2 ? select([{ receive: channel }, { receive: other }]) : channel.receive(),
    );
    other.close();
    for (const x of upTo(50_000)) channel.trySend(2 * x);
    expect(
      (await Promise.all(waits)).every(({ value }, i) => value === (i % 2 ? undefined : i)),
    ).to.equal(true);
    expect(channel.trySend(0)).to.equal(false);
  });

  it('refuses a capacity that is no count, and a signal that is none', async () => {
    for (const capacity of [-1, 0.5, '1'])
      expect(() => new Channel(capacity)).to.throw(RangeError, 'capacity');
    const channel = new Channel();
    const options = { signal: new AbortController() };
    for (const call of [
      channel.send(1, options),
      channel.receive(options),
      select([{ receive: channel }], options),
    ]) {
      await rejects(call, /^TypeError: \w+: signal must be an AbortSignal/);
    }
  });

  it('delivers each accepted value once and in order, under any interleaving', async () => {
    for (let seed = 1; seed <= 300; seed++) await interleave(dice(seed), seeded(seed));
  });
});

/** Starts random operations on two channels, and then checks what became of each. */
async function interleave(roll, random) {
  const channels = upTo(2, () => new Channel(roll(3)));
  const [accepted, received] = upTo(2, () => [[], []]);
  const [controllers, calls] = [[], []];
  const start = (id, cases, run) => {
    const { signal } = controllers[controllers.push(new AbortController()) - 1];
    const note = ({ index = 0, done, value } = {}) => {
      const { side, sends } = cases[index];
      if (sends) accepted[side].push(id);
      else if (!done) received[side].push({ id, value });
    };
    calls.push(
      run({ signal, random }).then(note, (error) =>
        expect(error.name).to.be.oneOf(['AbortError', 'ChannelClosedError']),
      ),
    );
  };

  for (let id = 0; id < 60; id++) {
    const cases = upTo(2, () => ({ side: roll(2), sends: roll(2) === 0 }));
    const channel = channels[cases[0].side];
    const action = roll(40);
    if (action < 18)
      start(id, cases, (options) =>
        cases[0].sends ? channel.send(id, options) : channel.receive(options),
      );
    else if (action < 28)
      start(id, cases, (options) =>
        select(
          cases.map(({ side, sends }) =>
            sends ? { send: channels[side], value: id } : { receive: channels[side] },
          ),
          options,
        ),
      );
    else if (action < 35) controllers[roll(controllers.length)]?.abort();
    else if (action < 39) await undefined;
    else if (id > 30) channel.close();
    expect(channel.size).to.be.at.most(channel.capacity);
  }

  for (const channel of channels) channel.close();
  await Promise.all(calls);
  for (const [side, channel] of channels.entries()) {
    const values = received[side].sort((a, b) => a.id - b.id).map(({ value }) => value);
    for await (const value of channel) values.push(value);
    expect(values).to.eql(accepted[side].sort((a, b) => a - b));
  }
  expect(controllers.filter(({ signal }) => listenersOn(signal) > 0)).to.eql([]);
}

describe('select', () => {
  it('carries out exactly one case, and withdraws the others', async () => {
    const [a, b] = [new Channel(), new Channel()];
    const choice = select([{ receive: a }, { send: b, value: 'x' }]);
    expect([b.tryReceive(), a.trySend(1)]).to.eql([got('x'), false]);
    expect(await choice).to.eql({ index: 1, ...got('x') });
  });

  it('chooses fairly among cases that are ready', () => {
    const [closed, roomy, random] = [new Channel(), new Channel(Infinity), seeded(1)];
    closed.close();
    const picks = upTo(
      1000,
      () => trySelect([{ receive: closed }, { send: roomy, value: 0 }], { random }).index,
    );
    expect(picks.filter(Boolean)).to.have.length(roomy.size).and.length.within(440, 560);
    expect(trySelect([{ receive: new Channel() }])).to.equal(undefined);
  });

  it('refuses cases of another shape', async () => {
    for (const cases of [[], [new Channel()], [null], undefined])
      await rejects(select(cases), /TypeError: select: .*receive: channel/);
  });
});
