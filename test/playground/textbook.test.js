// The textbook as it is written, on the library's own iterators: nothing of the playground is between.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as halfopen from 'halfopen';
import { restrict } from 'halfopen/testing';
import { algorithms } from '../../docs/playground/algorithms.js';
import { fileOf, listingOf } from '../../scripts/textbook.js';
import { compile, errorsIn } from '../support/compiler.js';
import { seeded } from '../support/random.js';
import { load, playground } from './load.js';

const { backInserter, begin, distance, end, EOF, isHeap, next, plus } = halfopen;
const textbook = await load(...[...algorithms.keys()].map(fileOf));
const CATEGORIES = Object.keys(playground.categories);

/** Its `tag` shows which of two equal values went where. */
class Tagged {
  constructor(key, tag) {
    Object.assign(this, { key, tag });
  }
  less(other) {
    return this.key < other.key;
  }
  equals(other) {
    return this.key === other.key;
  }
  valueOf() {
    return this.key;
  }
}

function inputsFor(algorithm) {
  const random = seeded(30);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const numbers = (length) => Array.from({ length }, () => upTo(length > 8 ? 20 : 3));
  return Array.from({ length: 60 }, (_, i) => {
    const values = numbers((i % 15) + Number(/^(push|pop)Heap/.test(algorithm.name)));
    const [value, middle, room] = [upTo(4), upTo(values.length), upTo(6)];
    const second = numbers(upTo(4));
    return playground.arranged({ algorithm, values, second, value, middle, room, test: 'less' });
  });
}

/** What `fn` leaves and returns, with positions as numbers. */
function outcome(fn, { algorithm, values, second, value, middle, room }, category) {
  const { name, family, call } = algorithm;
  const isPlain =
    /^(Fold|Heap)/.test(family) || /^(sort|partial|nth|partition$|transform)/.test(name);
  const made = (keys, tag) => keys.map((key, i) => (isPlain ? key : new Tagged(key, tag + i)));
  const [xs, ys, [wanted]] = [made(values, 'x'), made(second, 'y'), made([value], 'v')];
  const out = call.includes('outLast') ? Array(room).fill(-1) : [];
  const range = (array) => {
    const view = restrict(array, category);
    return [begin(view), end(view)];
  };
  const [[first, last], [first2, last2]] = [range(xs), range(ys)];
  const given = {
    ...{ first, last, first1: first, last1: last, first2, last2, value: wanted, plus },
    ...{ out: backInserter(out), outFirst: begin(out), outLast: end(out) },
    ...{ pred: (x) => x < value, op: (x) => 2 * x },
  };
  let args = call.map((name) => (name === 'middle' ? middle : given[name]));
  if (call.includes('middle') && category === 'input') {
    // A single pass holds one range, so each gets its own.
    const after = range(xs.slice(middle));
    args = name === 'copy' ? [...after, given.out] : [...range(xs.slice(0, middle)), ...after];
  } else if (call.includes('middle')) {
    args = call.map((name) => (name === 'middle' ? next(first, middle) : given[name]));
  }
  if (name === 'partialSum') args[2] = given.out;

  const result = [fn(...args)].flat().map((it) => {
    if (!it?.read) return it === given.out ? 'out' : it;
    if (call.includes('outLast')) return distance(begin(out), it);
    return category === 'input' ? distance(it, EOF) : distance(first, it);
  });
  return { xs: settled(name, xs, result[0], middle), out, result };
}

/** Puts in order, or leaves out, what C++ does not specify. */
function settled(name, xs, at, middle) {
  const sides = (cut) => [xs.slice(0, cut), xs.slice(cut)].map(playground.sorted);
  const asHeap = (part) => [isHeap(begin(part), end(part)), playground.sorted(part)];
  if (/^(remove|unique)/.test(name)) return xs.slice(0, at);
  if (name === 'partition') return sides(at);
  if (name === 'nthElement') return [sides(middle), xs[middle]];
  if (name === 'partialSort') return [xs.slice(0, middle), sides(middle)];
  if (name === 'popHeap') return [asHeap(xs.slice(0, -1)), xs.at(-1)];
  return /^(make|push)Heap/.test(name) ? asHeap(xs) : xs;
}

describe('the textbook', () => {
  for (const algorithm of algorithms.values()) {
    const { name, category } = algorithm;
    it(`has a ${name} that agrees with the library's on ${category} iterators`, () => {
      // The library's inplaceMerge asks for more, as that of C++ does.
      const theirs = name === 'inplaceMerge' ? 'bidi' : category;
      for (const input of inputsFor(algorithm)) {
        expect(outcome(textbook[name], input, category), String(input.values)).to.eql(
          outcome(halfopen[name], input, theirs),
        );
      }
    });
  }

  it('asks for no category that the library can do without', () => {
    for (const algorithm of algorithms.values()) {
      const weaker = CATEGORIES[CATEGORIES.indexOf(algorithm.category) - 1];
      if (!weaker) continue;
      const input = inputsFor(algorithm)[5];
      expect(() => outcome(halfopen[algorithm.name], input, weaker), algorithm.name).to.throw(
        TypeError,
      );
    }
  });

  it('names that category in each signature', () => {
    for (const { name, category } of algorithms.values()) {
      const [, concept] = readFileSync(fileOf(name), 'utf8').match(/first1?: (\w+)/);
      expect(concept.toLowerCase(), name).to.match(new RegExp(`^${category.toLowerCase()}`));
    }
  });

  it('has no function too long for a slide', () => {
    for (const file of readdirSync('docs/textbook').filter((name) => name.endsWith('.ts'))) {
      const lines = readFileSync(`docs/textbook/${file}`, 'utf8')
        .match(/^export.*\}/ms)[0]
        .split('\n');
      expect(lines.length, file).to.be.at.most(24);
    }
  });

  it('is shown as programs that compile', () => {
    const path = (name) => `docs/listing-${name}.ts`;
    const names = [...algorithms.keys()];
    const program = compile(Object.fromEntries(names.map((name) => [path(name), listingOf(name)])));
    expect(names.flatMap((name) => errorsIn(program, path(name)))).to.eql([]);
  });
});
