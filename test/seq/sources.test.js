import { expect } from 'chai';
import { accumulate, EOF, iotaGenerator, reader } from 'halfopen';
import { asyncSeq } from 'halfopen/async';
import * as ranges from 'halfopen/ranges';
import * as s from 'halfopen/seq';
import { checkIterable } from 'halfopen/testing';
import { BOOM, boom, upTo } from '../support/values.js';

describe('sequence sources', () => {
  const map = new Map([['a', 1]]);
  // prettier-ignore
  const sources = [
    [() => s.of(1, undefined), [1, undefined]],
    [() => s.empty(), []],
    [() => s.range(0, 3), [0, 1, 2]],
    [() => s.range(3, 0), []],
    [() => s.range(5, 0, -2), [5, 3, 1]],
    [() => s.range(0, 1, 0.1).drop(8), [0.8, 0.9]],
    [() => s.range(1n, 3n), [1n, 2n]],
    [() => s.rangeInclusive(2, 0, -1), [2, 1, 0]],
    [() => s.countFrom().take(2), [0, 1]],
    [() => s.countFrom(5n, -2n).take(2), [5n, 3n]],
    [() => s.repeat('x', 2), ['x', 'x']],
    [() => s.repeat(0).slice().take(1), [0]],
    [() => s.generate(iotaGenerator(4)).take(2), [4, 5]],
    [() => s.unfold(1, (n) => (n < 5 ? [-n, 2 * n] : undefined)), [-1, -2, -4]],
    [() => s.keys(map).concat(s.values(map), s.entries(map)), ['a', 1, ['a', 1]]],
    [() => s.keys({ keys: 1 }).concat(s.values({ b: 2 }), s.entries({ b: 2 })), ['keys', 2, ['b', 2]]],
    [() => s.batches(5, 2), [[0, 2], [2, 4], [4, 5]]],
    [() => s.fromVisitor((emit) => [1, 2].every(emit)), [1, 2]],
    [() => s.lines('a\r\n\nb\u2028c\rd\n'), ['a', '', 'b\u2028c', 'd']],
    [() => s.lines(''), []],
    [() => s.words(' a\tb\u00a0c\n'), ['a', 'b', 'c']],
    [() => s.split('a,,b,', ','), ['a', '', 'b', '']],
    [() => s.split('aaaxaa', 'aa', 2), ['', 'ax']],
    [() => s.split('a😀', ''), ['a', '😀']],
    [() => s.split('😀\ud83d.', '\ud83d'), ['😀', '.']],
    [() => s.runes('a😀'), ['a', '😀']],
    [() => s.runeOffsets('😀\n'), [[0, '😀'], [2, '\n']]],
    [() => s.bytes(`${'a'.repeat(1023)}😀é`).drop(1022), [97, 240, 159, 152, 128, 195, 169]],
    [() => s.prefixes('😀b'), ['😀', '😀b']],
    [() => s.suffixes('😀b'), ['😀b', 'b']],
    [() => s.substrings('a😀'), ['a', 'a😀', '😀']],
    [() => s.permutations('cab').map((p) => p.join('')), ['cab', 'cba', 'acb', 'abc', 'bca', 'bac']],
    [() => s.permutations('aab', 2).map((p) => p.join('')), ['aa', 'ab', 'aa', 'ab', 'ba', 'ba']],
    [() => s.combinations([1, 2, 3], 2), [[1, 2], [1, 3], [2, 3]]],
    [() => s.combinations([1], 0).concat(s.combinations([1], 2)), [[]]],
  ];
  for (const [make, expected] of sources) {
    it(String(make).slice('() => s.'.length), () => {
      checkIterable(make, expected);
      expect(make().toArray()).to.eql(expected);
    });
  }

  it('refuse what would give nonsense or never end', () => {
    for (const make of [
      () => s.range(0, 1, 0),
      () => s.range(NaN, 1),
      () => s.range(0, NaN),
      () => s.repeat(0, -1),
      () => s.batches(1, 0),
      () => s.combinations([]),
    ])
      expect(make).to.throw(RangeError);
    for (const make of [
      () => s.range(5),
      () => s.range(0, 1n),
      () => s.seq(5),
      () => s.keys(null),
      () => s.lines(1),
      () => s.unfold(0, (n) => n).at(0),
    ])
      expect(make).to.throw(TypeError);
  });

  it('feed the algorithms', () => {
    expect([accumulate(reader(s.range(1, 5)), EOF, 0), ranges.max(s.words('b c a'))]).to.eql([
      10,
      'c',
    ]);
  });
});

describe('fromVisitor', () => {
  function endless() {
    const log = { emitted: 0, left: 0 };
    const source = s.fromVisitor((emit) => {
      try {
        while (emit(log.emitted++));
        expect(emit(-1)).to.equal(false);
      } finally {
        log.left++;
      }
    });
    return { log, source };
  }

  it('stops the traversal as soon as the pipeline has enough', () => {
    for (const use of [
      (source) => [...source.filter((x) => x % 2).take(2)],
      (source) => [1, source.find((x) => x > 2)],
      (source) =>
        source
          .filter((x) => x % 2)
          .take(2)
          .toArray(),
    ]) {
      const { log, source } = endless();
      expect([use(source), log]).to.eql([[1, 3], { emitted: 4, left: 1 }]);
    }
  });

  it('lets an error unwind the traversal', () => {
    const { log, source } = endless();
    expect(() => source.forEach(boom)).to.throw(BOOM);
    expect(log).to.eql({ emitted: 1, left: 1 });
  });

  it('nests, joins and goes async', async () => {
    const visiting = (n) => s.fromVisitor((emit) => upTo(n).every(emit));
    expect(visiting(4).flatMap(visiting).concat(visiting(1)).join('')).to.equal('0010120');
    expect(visiting(2).zip(visiting(3)).join(' ')).to.equal('0,0 1,1');
    expect(await asyncSeq(visiting(3)).sum()).to.equal(3);
  });
});
