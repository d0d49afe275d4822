// What the playground makes of a student's code.
import { expect } from 'chai';
import { algorithms } from '../../docs/playground/algorithms.js';
import { listingOf } from '../../scripts/textbook.js';
import { checked, played, playground } from './load.js';

const { exercises, starterFor } = playground;

const lineOf = (code, { site }) => site && code.slice(0, site.start).split('\n').length;

/** The textbook's version with a slip in it. */
function slipped(name, right, wrong) {
  expect(listingOf(name)).to.include(right);
  return listingOf(name).replace(right, wrong);
}

const IMPORTS = "import { distance, equalTo, iterSwap, less, next, prev } from 'halfopen';";
const own = (name, ...lines) =>
  `${IMPORTS} function ${name}(${algorithms.get(name).call}) {\n${lines.join('\n')}\n}`;

describe('the check of the playground', () => {
  it('passes each exercise once it is done, and not before', async () => {
    for (const name of exercises.keys()) {
      const { fault } = await checked(name, starterFor(name, listingOf(name)));
      expect(fault.kind, name).to.equal('result');
      expect((await checked(name, listingOf(name))).fault, name).to.equal(undefined);
    }
  });

  // prettier-ignore
  const right = {
    'operators, and the end as the result': own('find', 'for (let it = first; !it.equals(last); it = next(it)) if (it.read() === value) return it', 'return last'),
    'an assignment that destructures': own('count', 'let [n, seen] = [0, 0];', 'while (!first.equals(last)) { [seen, first] = [first.read(), first.next()]; ({ n } = { n: n + +(seen === value) }) }', 'return n;'),
    'the library as a namespace': `import * as h from 'halfopen'; function find(first, last, value) { return h.findIf(first, last, (x) => h.equalTo(x, value)) }`,
    'another right order': own('partition', 'const all = [];', 'for (let it = first; !it.equals(last); it = it.next()) all.push(it.read());', 'let n = 0; const sorted = [];', 'for (const x of all) pred(x) ? (sorted.unshift(x), n++) : sorted.push(x);', 'sorted.forEach((x, i) => next(first, i).write(x));', 'return next(first, n);'),
    'a generator, a class, a label and a switch': `
      function* walk<T>(it: any, last: any): Generator<T> { while (!it.equals(last)) { yield it.read(); it = it.next() } }
      class Base { n = 0 }
      class Tally extends Base { constructor(readonly step: number) { super() } }
      export const count = (first, last, value) => {
        const tally = new Tally(1), none = undefined as any, { step = 2 } = tally;
        outer: for (const x of walk(first, last)) switch ((x) /* < */ == (value)) { case false: continue outer; default: tally.n += none?.f().g() ?? step }
        do;while (false)
        return(tally).n
      }`,
  };
  for (const [what, code] of Object.entries(right)) {
    it(`passes code with ${what}`, async () => {
      const name = code.match(/(?:function|export const) (find|partition|count)/)[1];
      expect((await checked(name, code)).fault?.message).to.equal(undefined);
      expect((await played(`algorithm=${name}`, code)).run.fault).to.equal(undefined);
    });
  }

  // prettier-ignore
  const wrong = [
    // name, code, kind, part of the message, how many values show it, line
    ['minElement', slipped('minElement', 'less(it.read(), least.read())', 'it.read() <= least.read()'), 'result', 'returns the position 1, and should return the position 0', 2],
    ['minElement', own('minElement', 'let least = first;', 'for (; !first.equals(last); first = first.next()) if (first.read() <= least.read()) least = first;', 'return least;'), 'result', 'should return the position 0', 2],
    ['merge', slipped('merge', 'less(first2.read(), first1.read())', '!less(first1.read(), first2.read())'), 'result', 'of two equal ones', 2],
    ['count', own('count', 'let n;', 'return n + 1;'), 'result', 'returns NaN', 0],
    ['reverse', own('reverse', ''), 'result', 'leaves xs as', 2],
    ['partition', slipped('partition', 'iterSwap(boundary, it)', 'boundary.write(it.read())'), 'result', 'one right answer', 2],
    ['rotate', own('rotate', 'if (first.equals(last)) return last;', 'last.prev();'), 'category', 'are forward, and this one has no prev()', 1, 3],
    ['rotate', own('rotate', 'prev(last);'), 'category', 'must be a bidirectional', 0, 2],
    ['lowerBound', own('lowerBound', 'first.distance(last);'), 'category', 'no distance()', 0, 2],
    ['lowerBound', own('lowerBound', 'while (first < last);'), 'category', 'Only random-access', 0, 2],
    ['count', own('count', 'if (distance(first, last) > 0)', 'first.read();', 'return 0;'), 'category', 'no second pass', 1, 3],
    ['copyIf', slipped('copyIf', 'out = out.next?.() ?? out;', ''), 'result', 'position 0 of out', 1],
    ['copyIf', own('copyIf', 'out.write(1);', 'out.write(2);'), 'category', 'After a write, step it', 0, 3],
    ['find', own('find', 'last.equals(first);'), 'throw', 'A single pass ends at EOF', 0, 2],
    ['minElement', own('minElement', 'return first.next();'), 'range', 'from 0 to 1, beyond the end', 0, 2],
    ['reverse', own('reverse', 'first.prev();'), 'range', 'before the start', 0, 2],
    ['unique', own('unique', 'try { last.read() } catch {}', 'return last;'), 'range', 'reads at the end', 0, 2],
    ['fill', own('fill', 'while (first !== last) {', 'first.write(value);', 'first = first.next() }'), 'range', 'use equals()', 0, 3],
    ['find', own('find', 'while (first != last && first.read() != value) first = first.next();', 'return first;'), 'range', 'use equals()', 0, 2],
    ['lowerBound', own('lowerBound', 'while (!first.equals(last) && first.read() < value) first = first.next();', 'return first;'), 'comparisons', 'makes 3 comparisons, and may make 2', 3],
  ];
  for (const [name, code, kind, message, size, line] of wrong) {
    it(`finds in a ${name}: ${message}`, async () => {
      const { fault, fields } = await checked(name, code);
      expect(fault.message).to.include(message);
      const { values, second = [] } = playground.parse(fields);
      expect([fault.kind, values.length + second.length, lineOf(code, fault)]).to.eql([
        kind,
        size,
        line,
      ]);
    });
  }
});

describe('a run of a student’s code', () => {
  // prettier-ignore
  const faults = [
    [own('find', 'let x = 1;', 'x = = 2;'), 'syntax', 'Unexpected token.', 3],
    [own('find', 'if (*first === value) return first;'), 'syntax', 'For *it, write it.read()', 2],
    [own('find', 'while (true) {'), 'syntax', 'is a closing bracket missing?', 3],
    ['function other() {}', 'syntax', 'There is no function find. The scene calls your code by that name.', undefined],
    [own('find', 'first.read();', 'throw new RangeError("no");'), 'throw', 'RangeError: no.', 3],
    [own('find', 'throw 7;'), 'throw', 'Error: 7', 2],
    [own('find', 'first.read();', 'const x = null;', 'x.y;'), 'throw', 'TypeError', 4],
    [own('find', 'for (let i = 0; i < 2; j++) {', 'first.read(); }'), 'throw', 'j is not defined', 2],
    [own('find', 'advance(first, 1);'), 'throw', "Import it from 'halfopen'", 2],
    [own('find', 'first++;', 'first.read();'), 'throw', 'write it = it.next()', 3],
    [own('find', 'first.equals(value);'), 'throw', '5 is a value, and not an iterator', 2],
    [own('find', 'first.read();', 'first === value;'), 'throw', 'compares an iterator with a value', 3],
    [own('find', 'value < first;'), 'throw', 'Its own value is it.read()', 2],
    [own('find', 'less(first, last);'), 'throw', 'takes values, and got an iterator', 2],
    ["import { x } from 'node:fs'; x();", 'throw', "Only 'halfopen'", undefined],
    [own('find', '', 'while (!first.equals(last)) {', 'for (let i = 0; i < 3; i++) first.next(); }'), 'endless', 'This loop does not end', 3],
    [own('find', 'for (;;) try { for (;;); } catch {}'), 'endless', 'This loop does not end', 2],
    [own('find', 'return find(first, last, value);'), 'endless', 'calls itself', 2],
  ];
  for (const [code, kind, message, line] of faults) {
    it(`stops at its line with: ${message}`, async () => {
      const { fault, steps } = (await played('algorithm=find', code)).run;
      expect(fault.message).to.include(message);
      expect([fault.kind, lineOf(code, fault)]).to.eql([kind, line]);
      expect(steps.length).to.be.at.most(200);
    });
  }

  it('counts the comparisons of values, and not those of counters', async () => {
    const code = own(
      'count',
      'for (let i = 0; i < 5; i++);',
      'less(first.read(), 4); first.read() >= value;',
      'return 3;',
    );
    const { steps } = (await played('algorithm=count', code)).run;
    expect(steps.flatMap(({ question }) => question ?? [])).to.eql(['Is 3 < 4?', 'Is 3 ≥ 5?']);
  });
});
