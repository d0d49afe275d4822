import { rejects } from 'node:assert';
import { PassThrough, Readable, Writable } from 'node:stream';
import { expect } from 'chai';
import * as sync from 'halfopen';
import * as waiting from 'halfopen/async';
import { listenersOn, settled, slowly } from '../support/async.js';
import { isCallback, setUp } from '../support/cases.js';
import { allRows } from '../support/catalogue.js';
import { containers, whole } from '../support/containers.js';
import { seeded } from '../support/random.js';
import { BOOM, boom, upTo, watched } from '../support/values.js';

const {
  accumulate,
  Channel,
  chanReader,
  chanWriter,
  copy,
  copyN,
  EOF,
  reader,
  textWriter,
  toArray,
} = waiting;

function channelOf(values) {
  const channel = new Channel(values.length);
  for (const value of values) channel.trySend(value);
  return channel;
}

describe('async algorithms', () => {
  it('sum what is sent through a channel', async () => {
    const channel = new Channel();
    copyN(sync.iotaReader(1), 100, chanWriter(channel)).then(() => channel.close());
    expect(await accumulate(chanReader(channel), EOF, 0)).to.equal(5050);
    expect(await waiting.allOf(chanReader(channel), EOF, () => false)).to.equal(true);
  });

  const sink = sync.callbackWriter(() => {});
  const takes = {
    copyN: (it) => copyN(it, 2, sink),
    forEachN: (it) => waiting.forEachN(it, 2, async () => {}),
    find: (it) => waiting.find(it, EOF, 1),
    anyOf: (it) => waiting.anyOf(it, EOF, async (x) => x === 1),
    startsWith: (it) => waiting.startsWith(it, EOF, ...whole([0, 1])),
    equal: (it) => waiting.equal(...whole([0, 1]), it),
    mismatch: (it) => waiting.mismatch(it, EOF, ...whole([0, 1])),
    lexicographicalCompare: (it) => waiting.lexicographicalCompare(it, EOF, ...whole([0, 1])),
    includes: (it) => waiting.includes(it, EOF, ...whole([1])),
    setIntersection: (it) => waiting.setIntersection(it, EOF, ...whole([1]), sink),
    setDifference: (it) => waiting.setDifference(...whole([1]), it, EOF, sink),
    transform: (it) => waiting.transform(...whole([0, 1]), it, sink, sync.plus),
    innerProduct: (it) => waiting.innerProduct(...whole([0, 1]), it, 0),
  };
  for (const [name, run] of Object.entries(takes)) {
    it(`${name} takes the two values that it needs from an open channel, and no more`, async () => {
      for (const size of [2, 5]) {
        const channel = channelOf(upTo(size));
        await run(chanReader(channel));
        expect(channel.size).to.equal(size - 2);
      }
    });
  }

  it('reject, and never throw, on a bad argument or a failing callback', async () => {
    const testCase = { a: [2, 0, 1], b: [2, 0, 1], middle: 2, value: 1 };
    for (const row of allRows.filter(({ name }) => name in waiting)) {
      for (const [i, arg] of row.args.entries()) {
        if (/value|init/i.test(arg)) continue;
        const { groups } = setUp(row, testCase, containers.array);
        await rejects(
          waiting[row.name](...groups.with(i, groups[i].with(0, 'x')).flat()),
          RegExp(`Error: ${row.name}: `),
          `${row.id} ${arg}`,
        );
        if (isCallback(arg))
          await rejects(waiting[row.name](...groups.with(i, [boom]).flat()), BOOM);
      }
    }
  });

  it('sample as the sync algorithm does', async () => {
    for (const [range, twin] of [
      [
        [reader(slowly(watched(upTo(9)))), EOF],
        [sync.reader(upTo(9)), EOF],
      ],
      [whole(upTo(9)), whole(upTo(9))],
    ]) {
      const [ours, theirs] = [[], []];
      await waiting.sample(...range, sync.backInserter(ours), 3, seeded(1));
      sync.sample(...twin, sync.backInserter(theirs), 3, seeded(1));
      expect(ours).to.eql(theirs).and.have.length(3);
    }
  });

  it('count, and make a string', async () => {
    expect([
      await waiting.distance(reader('abc'), EOF),
      await waiting.distance(...whole('ab')),
      await waiting.makeString(reader([1, 'a']), EOF),
    ]).to.eql([3, 2, '1a']);
  });

  it("wait for a user's output that gives a promise", async () => {
    const log = [];
    await copy(...whole([1, 2]), {
      write: (x) => (log.push(x), settled().then(() => log.push(-x))),
    });
    expect(log).to.eql([1, -1, 2, -2]);
  });

  it('stop at an abort, with nothing lost', async () => {
    const [channel, controller] = [new Channel(), new AbortController()];
    const calls = [
      toArray(chanReader(channel, controller), EOF),
      copy(...whole([1]), chanWriter(new Channel(), controller)),
      toArray(reader(channel, controller), EOF),
    ];
    controller.abort(BOOM);
    for (const call of calls) await rejects(call, BOOM);
    expect([channel.trySend(1), listenersOn(controller.signal)]).to.eql([false, 0]);
  });
});

describe('a sync algorithm on async iterators', () => {
  it('runs while nothing has to wait, and then points to halfopen/async', async () => {
    const channel = new Channel(2);
    expect(() => sync.copy(...whole([1, 2, 3]), chanWriter(channel))).to.throw('halfopen/async');
    expect(sync.find(chanReader(channel), EOF, 2).read()).to.equal(2);
    expect(() => sync.toArray(chanReader(channel), EOF)).to.throw('halfopen/async');
    expect(sync.toArray(reader([1]), EOF)).to.eql([1]);
  });

  it('loses no value by trying', async () => {
    const it = reader(slowly(watched([1, 2])));
    expect(() => it.read()).to.throw('halfopen/async');
    const all = toArray(it, EOF);
    expect(() => it.read()).to.throw('halfopen/async');
    expect(await all).to.eql([1, 2]);

    const failing = reader({ [Symbol.iterator]: () => ({ next: boom }) });
    expect(() => failing.read()).to.throw();
    await rejects(toArray(failing, EOF), BOOM);
  });
});

describe('the async reader', () => {
  const webStream = (source) => new ReadableStream(source, { highWaterMark: 0 });

  it('reads Node streams, web streams and async generators', async () => {
    const sources = [
      Readable.from([1, 2]),
      webStream({ start: (c) => (c.enqueue(1), c.enqueue(2), c.close()) }),
      (async function* () {
        yield* [1, 2];
      })(),
    ];
    for (const source of sources) expect(await toArray(reader(source), EOF)).to.eql([1, 2]);
    expect(sources[1].locked).to.equal(false);
  });

  it('passes their errors on', async () => {
    for (const source of [
      new Readable({
        read() {
          this.destroy(BOOM);
        },
      }),
      webStream({ pull: boom }),
    ])
      await rejects(toArray(reader(source), EOF), BOOM);
  });

  it('releases a stream even while a read is waiting', async () => {
    let cancelled = false;
    const [node, web] = [new PassThrough(), webStream({ cancel: () => (cancelled = true) })];
    for (const stream of [node, web]) {
      const it = reader(stream);
      const all = toArray(it, EOF);
      await it[Symbol.asyncDispose]();
      expect(await all).to.eql([]);
    }
    expect([node.destroyed, cancelled, web.locked]).to.eql([true, true, false]);
  });

  it('refuses what it cannot read, as the other iterators do', () => {
    for (const make of [reader, chanReader, chanWriter, textWriter])
      expect(() => make(5)).to.throw(TypeError, make.name);
    expect(String(chanWriter(new Channel()))).to.equal('chanWriter()');
  });
});

describe('the async textWriter', () => {
  it('waits for a Node stream to drain, and leaves no listener', async () => {
    let [text, peak] = ['', 0];
    const stream = new Writable({
      highWaterMark: 8,
      write(chunk, _, done) {
        [text, peak] = [text + chunk, Math.max(peak, this.writableLength)];
        setImmediate(done);
      },
    });
    await copy(...whole(upTo(100)), textWriter(stream, ','));
    expect([text, stream.listenerCount('error'), stream.listenerCount('close')]).to.eql([
      upTo(100).join(),
      0,
      0,
    ]);
    expect(peak).to.be.within(8, 10);
    expect(() => sync.copy(...whole(upTo(100)), textWriter(stream))).to.throw('halfopen/async');
  });

  it('writes to a web stream, or to any sink', async () => {
    const parts = [];
    const write = (text) => void parts.push(text);
    const web = new WritableStream({ write });
    for (const sink of [web, { write }, { write: async (text) => write(text) }])
      await copy(...whole([1, 2]), textWriter(sink, ' '));
    expect([parts.join(''), web.locked]).to.eql(['1 21 21 2', false]);
  });

  it('rejects if any write fails, even the last, or if the stream closes', async () => {
    const sinks = () => [
      new Writable({ write: (chunk, _, done) => setImmediate(done, BOOM) }),
      new WritableStream({ write: boom }),
      { write: boom },
    ];
    for (const size of [1, 50_000])
      for (const sink of sinks()) await rejects(copy(...whole(upTo(size)), textWriter(sink)), BOOM);
    const stuck = new Writable({ highWaterMark: 1, write() {} });
    const writing = copy(...whole('ab'), textWriter(stuck));
    stuck.destroy();
    await rejects(writing, /closed before all was written/);
    await rejects(
      copy(...whole('a'), textWriter({ write: () => Promise.reject() })),
      /a write failed/,
    );
  });
});
