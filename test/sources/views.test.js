import { expect } from 'chai';
import * as h from 'halfopen';
import * as ranges from 'halfopen/ranges';
import { checkIterator, restrict } from 'halfopen/testing';
import { CATEGORIES } from '../support/containers.js';
import { upTo, watched } from '../support/values.js';

const { begin, codePoints, graphemes, indexed, mapped, reversed, strided, zipped } = h;

describe('views', () => {
  const views = {
    subrange: [(r) => h.subrange(begin(r), h.end(r)), (xs) => xs],
    mapped: [(r) => mapped(r, (x) => x * 2), (xs) => xs.map((x) => x * 2)],
    strided: [(r) => strided(r, 3), (xs) => xs.filter((x) => x % 3 === 0)],
    zipped: [(r) => zipped(r, [9, 8, 7, 6]), (xs) => xs.slice(0, 4).map((x) => [x, 9 - x])],
  };
  for (const [name, [view, model]] of Object.entries(views)) {
    for (const category of CATEGORIES) {
      it(`${name} keeps the category ${category}, its laws and its writability`, () => {
        for (const size of upTo(8)) {
          const make = () => view(restrict(upTo(size), category));
          checkIterator(make, model(upTo(size)));
          expect([...make()]).to.eql(model(upTo(size)));
          const first = begin(make());
          expect([h.categoryOf(first), Boolean(first.write)]).to.eql([
            category,
            name !== 'mapped' && category !== 'input',
          ]);
        }
      });
    }
  }

  it('sort through to what they show', () => {
    const [keys, names, xs] = [Int8Array.of(3, 1, 2), ['c', 'a', 'b'], [5, 0, 3, 0, 1]];
    ranges.sort(zipped(keys, names));
    ranges.sort(reversed(strided(xs, 2)), h.greater);
    expect([[...keys], names, xs]).to.eql([
      [1, 2, 3],
      ['a', 'b', 'c'],
      [1, 0, 3, 0, 5],
    ]);
  });

  it('follow a container that grows', () => {
    const xs = [1];
    const view = reversed(mapped(xs, String));
    xs.push(2);
    expect([...view]).to.eql(['2', '1']);
  });

  it('zipped takes nothing from single-pass input beyond the shortest, and tears no tuple', () => {
    const source = watched([1, 2, 3]);
    expect([...zipped(h.subrange(h.reader(source), h.EOF), 'a')]).to.eql([[1, 'a']]);
    expect(source.pulled).to.equal(1);
    const xs = [2, 1];
    expect(() => ranges.sort(zipped(xs, Object.freeze([1, 2])))).to.throw(TypeError, 'writable');
    expect(xs).to.eql([2, 1]);
  });

  it('indexed takes an array-like, or get and set', () => {
    const cells = [2, 1];
    checkIterator(() => indexed({ length: 2, 0: 'a', 1: 'b' }), 'ab');
    ranges.sort(indexed({ length: 2, get: (i) => cells[i], set: (i, x) => (cells[i] = x) }));
    expect(cells).to.eql([1, 2]);
    for (const source of ['ab', { length: 2, get: (i) => -i }])
      expect(() => ranges.sort(indexed(source))).to.throw(TypeError, 'writable');
  });

  it('refuse bad arguments when they are made', () => {
    expect(() => strided([1], 0)).to.throw(RangeError, /^strided/);
    for (const make of [
      () => zipped(),
      () => mapped([1]),
      () => indexed(new Set()),
      () => codePoints([]),
      () => reversed(new h.ForwardList()),
    ])
      expect(make).to.throw(TypeError);
  });
});

describe('text views', () => {
  it('codePoints keeps a surrogate pair whole, and passes a lone half on', () => {
    expect([...reversed(codePoints('a😀b'))].join('')).to.equal('b😀a');
    checkIterator(() => codePoints('\ude00😀\ud83d'), ['\ude00', '😀', '\ud83d']);
    expect(ranges.find(codePoints('😀b'), 'b').index).to.equal(2);
    expect(() => codePoints('a').end().read()).to.throw(RangeError, 'at an end');
  });

  it('graphemes agrees with Intl.Segmenter, across any window', () => {
    const characters = ['e\u0301', '👨‍👩‍👧', '🇫🇷', '🇩🇪', '\r\n', 'x', `o${'\u0308'.repeat(600)}`];
    checkIterator(() => graphemes(characters.join('')), characters);
    const many = upTo(900, (i) => characters[(i * i + (i >> 3)) % 6]);
    expect([...graphemes(many.join(''))]).to.eql(many);
  });
});
