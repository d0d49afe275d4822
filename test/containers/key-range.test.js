import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import * as h from 'halfopen';
import { SortedMap, SortedMultiMap, SortedMultiSet, SortedSet } from 'halfopen/containers';
import { AvlMap, RbMap } from 'halfopen/persistent';
import * as ranges from 'halfopen/ranges';
import { checkIterator, counted } from 'halfopen/testing';
import { BOOM, dice, failingAt, upTo } from '../support/values.js';

const keyOf = (element) => [element].flat()[0];
const elementsFor = (Kind, keys) =>
  Kind.name.endsWith('Map') ? keys.map((key, serial) => [key, serial]) : keys;

/** Each order, with 1 if its keys rise and -1 if they fall. */
const ORDERS = [
  [undefined, 1],
  [h.greater, -1],
  [(a, b) => a - b, 1],
];

const inRange = (sign, lo, hi, inclusive) => (element) => {
  const key = sign * keyOf(element);
  return !(key < sign * lo) && !(inclusive ? key > sign * hi : key >= sign * hi);
};

for (const Kind of [SortedSet, SortedMultiSet, SortedMap, SortedMultiMap, AvlMap, RbMap]) {
  const of = (keys, comp) => new Kind(elementsFor(Kind, keys), comp);

  describe(`the keys of a ${Kind.name}`, () => {
    it('are found and ranged as in a sorted array', () => {
      const roll = dice(1);
      for (const [comp, sign] of ORDERS) {
        for (const size of [0, 1, 5, 400]) {
          const container = of(
            upTo(size, () => 2 * roll(size)),
            comp,
          );
          const model = [...container];
          for (let key = -1; key <= 2 * size; key++) {
            const gap = (element) => sign * (keyOf(element) - key);
            deepStrictEqual(
              ['floor', 'ceiling', 'lower', 'higher'].map((name) => container[name](key)),
              [
                model.findLast((each) => gap(each) <= 0),
                model.find((each) => gap(each) >= 0),
                model.findLast((each) => gap(each) < 0),
                model.find((each) => gap(each) > 0),
              ],
            );
          }
          for (let round = 0; round < 60; round++) {
            const [lo, hi] = upTo(2, () => (roll(5) ? roll(2 * size + 2) - 1 : undefined));
            const [inclusive, reverse] = upTo(2, () => roll(2) === 0);
            const expected = model.filter(inRange(sign, lo, hi, inclusive));
            if (reverse) expected.reverse();
            const range = container.between(lo, hi, { inclusive, reverse });
            deepStrictEqual(
              [[...range], h.toArray(range.begin(), range.end())],
              [expected, expected],
            );
          }
        }
      }
    });

    it('give a range that keeps the laws, and starts in O(log n) comparisons', () => {
      const comp = counted((a, b) => a - b);
      const container = of(upTo(1024), comp);
      const expected = [...container].slice(60, 70);
      checkIterator(() => container.between(60, 70), expected);
      for (const reverse of [false, true]) {
        const before = comp.calls;
        expect([...container.between(100, 900, { reverse })]).to.have.length(800);
        expect(comp.calls - before).to.be.below(50);
      }
      expect(ranges.max(container.between(60, 70))).to.eql(expected.at(-1));
      expect(() => container.between(1, 2, true)).to.throw(TypeError, '{ inclusive, reverse }');
    });

    it('give a range whose JSON holds its own elements, and no others', () => {
      const container = of(upTo(5));
      const json = JSON.stringify(container.between(1, 3));
      expect(JSON.parse(json)).to.eql([...container].slice(1, 3));
    });

    it('are all there after a comparator has thrown or lied', () => {
      const roll = dice(2);
      let answer = (a, b) => a - b;
      const container = of(upTo(300), (a, b) => answer(a, b));
      const before = [...container];
      for (let round = 0; round < 50; round++) {
        answer = failingAt(roll(8), (a, b) => a - b);
        expect(() => [...container.between(40, 200)]).to.throw(BOOM);
        answer = () => roll(3) - 1;
        const met = [...container.between(40, 200, { reverse: round % 2 === 0 })].map(keyOf);
        expect(new Set(met).size).to.equal(met.length);
      }
      deepStrictEqual([...container], before);
    });

    if (Kind === AvlMap || Kind === RbMap) return;

    it('are ranged by a loop that edits the container', () => {
      const roll = dice(3);
      const [isMap, isMulti] = ['Map', 'Multi'].map((part) => Kind.name.includes(part));
      for (let round = 0; round < 60; round++) {
        // A key is an object here, so that the test can tell apart those that tie.
        let serial = 0;
        const byNumber = (a, b) => a.n - b.n;
        const byArrival = (a, b) => byNumber(a, b) || (isMulti ? a.serial - b.serial : 0);
        const container = new Kind([], byNumber);
        const insert = () => {
          const key = { n: roll(300), serial: serial++ };
          container.insert(...(isMap ? [key, 0] : [key]));
        };
        upTo(250, insert);
        const [lo, hi] = [roll(100), 100 + roll(200)];
        const [inclusive, reverse] = upTo(2, () => roll(2) === 0);
        const isInRange = inRange(1, lo, hi, inclusive);
        let latest;
        const expectedNext = () =>
          [...container.keys()]
            .filter((key) => isInRange(key.n))
            .filter((key) => !latest || byArrival(key, latest) * (reverse ? -1 : 1) > 0)
            .at(reverse ? -1 : 0);
        for (const element of container.between({ n: lo }, { n: hi }, { inclusive, reverse })) {
          deepStrictEqual(keyOf(element), expectedNext());
          latest = keyOf(element);
          if (roll(3) === 0) container.delete(latest);
          if (roll(3) === 0) insert();
          for (let n = roll(4); n > 0; n--) container.delete({ n: roll(300) });
          if (roll(300) === 0) container.clear();
        }
        expect(expectedNext()).to.equal(undefined);
      }
    });

    it('give a range that follows later edits, and refuse one from the comparator', () => {
      let meddle = () => {};
      const container = of(upTo(9), (a, b) => (meddle(), a - b));
      const range = container.between(2, 5);
      container.delete(2);
      container.delete(5);
      expect([[...range].map(keyOf), keyOf(range.begin().read())]).to.eql([[3, 4], 3]);
      meddle = () => ((meddle = () => {}), container.delete(8));
      expect(() => [...range]).to.throw(RangeError, 'between: the container was changed');
      expect([...container.keys()]).to.eql([0, 1, 3, 4, 6, 7]);
    });
  });
}
