// A loop over a view of a container whose iterators are stable meets the right elements, or throws.
import { expect } from 'chai';
import { eraseIf, mapped, reversed, strided, subrange, zipped } from 'halfopen';
import { HashSet, List, SortedSet } from 'halfopen/containers';
import { upTo } from '../support/values.js';

const same = (x) => x;
const FORWARD = [
  (c) => mapped(c, same),
  (c) => strided(c, 1),
  (c) => zipped(c, upTo(20)),
  (c) => subrange(c.begin(), c.end()),
];
const BACKWARD = [
  reversed,
  (c) => reversed(reversed(reversed(c))),
  (c) => subrange(c.rbegin(), c.rend()),
  ...FORWARD.map((view) => (c) => view(reversed(c))),
  ...FORWARD.slice(0, 2).map((view) => (c) => reversed(view(c))),
];

/** The keys met by a loop that erases the one `offset` from each; undefined if it throws. */
function met(container, view, offset) {
  const keys = [];
  try {
    for (const element of view(container)) {
      const [key] = [element].flat();
      keys.push(key);
      eraseIf(container, (each) => each === key + offset);
    }
    return keys;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

describe('a loop that adds under a view', () => {
  /** The keys met by a loop that adds these as it meets its first. */
  function metAdding(view, added) {
    const set = new SortedSet([2, 8, 30]);
    return Array.from(view(set), (element) => {
      for (const key of added.splice(0)) set.add(key);
      return [element].flat()[0];
    });
  }

  it('keeps to the bounds of a key range', () => {
    for (const view of FORWARD.slice(0, 3)) {
      const rising = (set) => view(set.between(5, 25));
      const falling = (set) => view(set.between(5, 25, { reverse: true }));
      expect(metAdding(rising, [27, 20]), `${view}`).to.eql([8, 20]);
      expect(metAdding(falling, [3, 6]), `${view}`).to.eql([8, 6]);
    }
  });

  it('meets what is added ahead, also if it was turned twice', () => {
    expect(metAdding((set) => reversed(reversed(set)), [3])).to.eql([2, 3, 8, 30]);
    expect(metAdding((set) => reversed(set.between(5, 25, { reverse: true })), [9, 27])).to.eql([
      8, 9,
    ]);
    expect(metAdding((set) => reversed(reversed(reversed(set))), [9])).to.eql([30, 9, 8, 2]);
  });
});

describe('a loop that erases from under a view', () => {
  for (const Kind of [SortedSet, List, HashSet]) {
    it(`is right or throws: ${Kind.name}`, () => {
      const directions = [[FORWARD, 1], ...(Kind === HashSet ? [] : [[BACKWARD, -1]])];
      for (const [views, step] of directions) {
        const all = step > 0 ? upTo(6) : upTo(6).reverse();
        for (const view of views) {
          for (const offset of [-1, 0, 1]) {
            const expected = offset === step ? all.filter((_, i) => i % 2 === 0) : all;
            const keys = met(new Kind(upTo(6)), view, offset);
            expect(keys ?? expected, `${view} ${step} ${offset}`).to.eql(expected);
          }
        }
      }
    });

    if (Kind !== HashSet)
      it(`meets every element of a reversed ${Kind.name}, as it erases each`, () => {
        expect(met(new Kind(upTo(6)), reversed, 0)).to.eql([5, 4, 3, 2, 1, 0]);
      });
  }
});
