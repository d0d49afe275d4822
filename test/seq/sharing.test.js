import { rejects } from 'node:assert';
import { Readable } from 'node:stream';
import { expect } from 'chai';
import { asyncSeq } from 'halfopen/async';
import { seq } from 'halfopen/seq';
import { slowly } from '../support/async.js';
import { BOOM, boom, failingAt, upTo, watched } from '../support/values.js';

const once = (source, key) => {
  const iterator = source[key]();
  return Object.assign(iterator, { [key]: () => iterator });
};
const modes = {
  Seq: (source) => seq(once(source, Symbol.iterator)),
  AsyncSeq: (source) => asyncSeq(once(slowly(source), Symbol.asyncIterator)),
};

for (const [mode, singleUse] of Object.entries(modes)) {
  describe(`${mode} over a single-use source`, () => {
    it('throws at a second walk, rather than look empty', async () => {
      const s = singleUse(watched([1])).map(String);
      expect(await s.toArray()).to.eql(['1']);
      await rejects(async () => s.toArray(), /only once.*memo/);
    });

    it('memo pulls each element once, for any number of walks, until it is closed', async () => {
      const source = watched(upTo(9));
      const memo = singleUse(source).memo();
      expect([await memo.take(2).join(), await memo.zip(memo.drop(1)).take(3).join(' ')]).to.eql([
        '0,1',
        '0,1 1,2 2,3',
      ]);
      expect(source).to.include({ pulled: 4, released: 0 });
      await memo.close();
      expect([await memo.count(), source.released]).to.eql([4, 1]);
    });

    it('memo shows a failure to every walk, and closes the source', async () => {
      const source = watched(upTo(9));
      const memo = singleUse(source).map(failingAt(1, String)).memo();
      for (let i = 0; i < 2; i++) await rejects(async () => memo.toArray(), BOOM);
      expect([await memo.at(0), source.released]).to.eql(['0', 1]);
    });

    it('splitAt and partition give both halves, in either order or together', async () => {
      for (const split of [(s) => s.splitAt(2), (s) => s.partition((x) => x < 2)]) {
        const [[a, b], [c, d], [e, f]] = upTo(3, () => split(singleUse(watched(upTo(4)))));
        expect([
          await a.join(),
          await b.join(),
          await d.join(),
          await c.join(),
          await e.zip(f).join(' '),
        ]).to.eql(['0,1', '2,3', '2,3', '0,1', '0,2 1,3']);
      }
    });

    it('a refused second walk of one half costs the other nothing', async () => {
      const [even, odd] = singleUse(watched(upTo(6))).partition((x) => x % 2 === 0);
      await even.at(1);
      await rejects(async () => even.at(0), /only once/);
      expect(await odd.toArray()).to.eql([1, 3, 5]);
    });

    it('a split closes the source once both halves have left', async () => {
      const source = watched(upTo(9));
      const [even, odd] = singleUse(source).partition((x) => x % 2 === 0);
      expect([await even.at(1), source.released, await odd.at(2), source.released]).to.eql([
        2, 0, 5, 1,
      ]);
    });

    it('closes every input even if one fails to, and reports the first error', async () => {
      const stubborn = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }), return: boom }) };
      const other = watched(upTo(9));
      await rejects(async () => singleUse(stubborn).zip(other).at(0), BOOM);
      await rejects(async () => singleUse(stubborn).forEach(() => JSON.parse('')), SyntaxError);
      await rejects(
        async () =>
          singleUse(stubborn)
            .zip({ [Symbol.iterator]: () => JSON.parse('') })
            .at(0),
        SyntaxError,
      );
      expect(other.released).to.equal(1);
    });

    it('does not close a source that has thrown', async () => {
      let closed = false;
      const failing = { [Symbol.iterator]: () => ({ next: boom, return: () => (closed = true) }) };
      await rejects(async () => singleUse(failing).toArray(), BOOM);
      expect(closed).to.equal(false);
    });
  });
}

describe('a second walk', () => {
  it('of a spent source throws through a new sequence too', async () => {
    const nested = seq([[1].values()]).flatten();
    expect(nested.count()).to.equal(1);
    expect(() => nested.count()).to.throw('only once');
    const stream = Readable.from([1]);
    expect(await asyncSeq(stream).count()).to.equal(1);
    await rejects(asyncSeq(stream).count(), /only once/);
  });

  it('sees a collection as it is then', () => {
    const set = new Set([1, 2]);
    const [head, rest] = seq(set).splitAt(1);
    expect([...head, ...rest]).to.eql([1, 2]);
    set.add(3);
    expect([...rest, ...head, ...head]).to.eql([2, 3, 1, 1]);
  });

  it('of a stream throws', async () => {
    const s = asyncSeq(Readable.from([1]));
    await s.toArray();
    await rejects(s.toArray(), /only once/);
  });
});
