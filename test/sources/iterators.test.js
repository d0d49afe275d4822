import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { checkIterator } from 'halfopen/testing';
import { userRange, whole } from '../support/containers.js';
import { watched } from '../support/values.js';

const { begin, end, EOF, ForwardList, List, rbegin, reader, rend } = h;

describe('built-in iterators', () => {
  const sources = {
    array: ['randomAccess', (xs) => [...xs]],
    Buffer: ['randomAccess', (xs) => Buffer.from(xs)],
    'an array of another realm': ['randomAccess', (xs) => runInNewContext(`Int32Array.of(${xs})`)],
    counting: ['randomAccess', (xs) => h.subrange(h.counting(1), h.counting(xs.length + 1))],
    "a user's range": ['randomAccess', (xs) => userRange([...xs])],
    List: ['bidi', (xs) => new List(xs)],
    ForwardList: ['forward', (xs) => new ForwardList(xs)],
    reader: ['input', (xs) => h.subrange(reader(xs), EOF)],
  };
  for (const [name, [category, make]] of Object.entries(sources)) {
    it(`of ${name} keep the laws of ${category}`, () => {
      for (const values of [[], [1], [1, 2, 3, 4]]) {
        expect(h.categoryOf(begin(make(values)))).to.equal(category);
        checkIterator(() => make(values), values);
        if (category === 'input' || category === 'forward') continue;
        checkIterator(() => h.reversed(make(values)), values.toReversed());
        checkIterator(() => h.reversed(h.reversed(make(values))), values);
      }
    });
  }

  it('read a string by UTF-16 units, and cannot write to it', () => {
    checkIterator(() => 'a😀', ['a', '\ud83d', '\ude00']);
    expect([begin('a').write, rbegin('a').write]).to.eql([undefined, undefined]);
  });

  it('refuse to read or write outside their container', () => {
    const xs = [1];
    const list = new List(xs);
    for (const it of [
      end(xs),
      begin(xs).prev(),
      rend(xs),
      list.end(),
      list.rend(),
      new ForwardList().beforeBegin(),
    ]) {
      expect(() => it.read()).to.throw(RangeError);
      expect(() => it.write(5)).to.throw(RangeError);
    }
    expect(() => list.end().next()).to.throw(RangeError, 'at the end');
    expect(() => list.begin().prev()).to.throw(RangeError, 'at the start');
    expect([xs, [...list]]).to.eql([[1], [1]]);
  });

  it('refuse to be compared across containers', () => {
    const makers = [
      () => begin([1]),
      () => rbegin([1]),
      () => new List().begin(),
      () => reader([1]),
      () => h.codePoints('a').begin(),
    ];
    for (const make of makers) {
      for (const other of [make(), h.counting(0)])
        expect(() => make().equals(other)).to.throw(RangeError, 'two containers');
    }
    expect(() => h.counting(0).distance(begin([]))).to.throw(RangeError, 'two containers');
    const xs = [1, 2];
    expect(() => h.count(begin(xs), rend(xs), 1)).to.throw(RangeError, 'two containers');
  });

  it('print readably', () => {
    const list = new List(['a']);
    const [erased, spent, fresh] = [list.insert(list.end(), 0), reader([7]), reader([])];
    list.erase(erased);
    const shown = [
      [begin([5, 6]), 'Iterator(0 of 2: 5)'],
      [rbegin('ab'), 'ReverseIterator(before Iterator(2 of 2))'],
      [list.begin(), 'ListIterator("a")'],
      [list.end(), 'ListIterator(end)'],
      [erased, 'ListIterator(erased)'],
      [new ForwardList().beforeBegin(), 'ListIterator(before begin)'],
      [h.counting(3), 'counting(3)'],
      [h.codePoints('a').begin(), 'codePoints(0)'],
      [h.backInserter([]), 'backInserter()'],
      [spent, 'Reader(0)'],
    ];
    for (const [it, text] of shown) expect([String(it), inspect(it)]).to.eql([text, text]);
    spent.read();
    expect(String(spent)).to.equal('Reader(0: 7)');
    spent.next();
    fresh.equals(EOF);
    expect([String(spent), String(fresh), inspect(list)]).to.eql([
      'Reader(0, left behind)',
      'Reader(EOF)',
      "List [ 'a' ]",
    ]);
  });

  it('step backwards from the end, and know their base', () => {
    const it = rbegin([1, 2, 3]).next().prev();
    expect([it.read(), it.index, it.base().index]).to.eql([3, 2, 3]);
    expect(h.reverseIterator(h.counting(5)).read()).to.equal(4);
    expect(rbegin(userRange([1])).index).to.equal(undefined);
    expect(() => rbegin(new ForwardList())).to.throw(TypeError, 'bidirectional');
  });

  it('are refused for what is no range', () => {
    for (const source of [new Set(), 5, null, new DataView(new ArrayBuffer(1))]) {
      for (const fn of [begin, end]) expect(() => fn(source)).to.throw(TypeError, 'reader(x)');
    }
  });
});

describe('the free functions', () => {
  it('step any category that can', () => {
    for (const source of [[1, 2, 3], new List([1, 2, 3])]) {
      const [first, last] = whole(source);
      expect(
        [h.next(first), h.next(last, -3), h.prev(last), h.prev(first, -2), h.advance(first, 2)].map(
          (it) => it.read(),
        ),
      ).to.eql([2, 1, 3, 3, 3]);
      expect(h.distance(first, last)).to.equal(3);
      expect(() => h.advance(first, 0.5)).to.throw(RangeError, 'integer');
    }
    expect([h.distance(...whole('abc').reverse()), h.distance(reader('abc'), EOF)]).to.eql([-3, 3]);
    expect(() => h.prev(new ForwardList([1]).end())).to.throw(TypeError, 'prev()');
  });

  it('swap across containers, or not at all', () => {
    const [xs, list] = [[1], new List([2])];
    h.iterSwap(begin(xs), list.begin());
    expect(() => h.iterSwap(begin(xs), begin(Object.freeze([3])))).to.throw(TypeError);
    expect([xs, [...list]]).to.eql([[2], [1]]);
  });

  it('tell an output from what is no iterator', () => {
    expect(h.categoryOf(h.backInserter([]))).to.equal('output');
    expect(() => h.categoryOf([].values())).to.throw(TypeError, 'begin(x)');
    expect(() => h.count({ next() {}, equals() {} }, EOF, 0)).to.throw(TypeError, 'no read()');
  });
});

describe('reader', () => {
  it('pulls an element only when it must, and once', () => {
    const source = watched([1, 2, 3]);
    const first = reader(source);
    expect(source.pulled).to.equal(0);
    const second = first.next();
    expect(source.pulled).to.equal(1);
    expect([second.equals(EOF), second.read(), second.read(), source.pulled]).to.eql([
      false,
      2,
      2,
      2,
    ]);
    for (const use of [() => first.read(), () => first.next(), () => first.equals(EOF)])
      expect(use).to.throw(RangeError, 'left behind');
  });

  it('releases its source once', () => {
    const source = watched([1, 2]);
    const it = reader(source).next();
    it[Symbol.dispose]();
    it.close();
    expect([it.equals(EOF), source.released]).to.eql([true, 1]);
    expect(() => it.read()).to.throw(RangeError, 'ended after 1');
  });

  it('points async sources to halfopen/async', () => {
    expect(() => reader((async function* () {})())).to.throw(TypeError, 'halfopen/async');
  });

  it('has kin that never end', () => {
    const out = h.stringBuilder();
    h.copyN(h.iotaReader(8n), 3, h.copyN(h.repeatReader('x'), 2, out));
    h.generateN(out, 2, h.repeatGenerator('y'));
    expect(String(out)).to.equal('xx8910yy');
  });
});

describe('outputs', () => {
  const after = (container, makeOutput, values = [1, 2]) => (
    ranges.copy(values, makeOutput(container)),
    [...container]
  );

  it('insert where they say', () => {
    for (const make of [() => [7, 8], () => new List([7, 8])]) {
      expect(after(make(), h.backInserter)).to.eql([7, 8, 1, 2]);
      expect(after(make(), (xs) => h.inserter(xs, begin(xs).next()))).to.eql([7, 1, 2, 8]);
    }
    expect(after(new ForwardList([7]), h.frontInserter)).to.eql([2, 1, 7]);
    expect(after(new Set([2]), h.inserter)).to.eql([2, 1]);
    expect(
      after(new Map([[1, 'old']]), h.inserter, [
        [1, 'new'],
        [2, 'b'],
      ]),
    ).to.eql([
      [1, 'old'],
      [2, 'b'],
    ]);
  });

  it('put a delimiter between values, across calls', () => {
    let text = '';
    const out = h.textWriter({ write: (part) => (text += part) }, ', ');
    ranges.copy([3], ranges.copy([1, 2], out));
    expect([text, h.makeString(...whole([1, 'a']))]).to.eql(['1, 2, 3', '1a']);
  });

  it("step a user's output only if it has next()", () => {
    const written = [];
    const at = (i) => ({ write: (x) => written.push([i, x]), next: () => at(i + 1) });
    ranges.copy('ab', at(0));
    ranges.copy('c', { write: (x) => written.push(x) });
    expect(written).to.eql([[0, 'a'], [1, 'b'], 'c']);
  });

  it('refuse a container that cannot take them', () => {
    const calls = [
      () => h.backInserter(new Int8Array(1)),
      () => h.frontInserter([]),
      () => h.inserter('a'),
      () => h.inserter([], 0),
      () => h.textWriter(),
      () => h.stringBuilder(1),
      () => h.callbackWriter(),
      () => h.inserter(new Map()).write(1),
    ];
    for (const call of calls) expect(call).to.throw(TypeError, /^\w+(nserter|Writer|Builder): /);
  });
});
