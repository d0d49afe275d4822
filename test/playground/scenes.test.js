// The parts of the playground that need no page.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { algorithms } from '../../docs/playground/algorithms.js';
import { listingOf } from '../../scripts/textbook.js';
import { playground, played } from './load.js';

const { codeFor, fromAddress, meaningOf, narrate, parse, refusal, sampleFields, toAddress } =
  playground;

const settingsAt = (query) => parse(fromAddress({ search: query, hash: '' }).fields);

describe('a scene of the playground', () => {
  it('lights the call that made each step', async () => {
    const calls = {
      read: /\.read\(\)$/,
      write: /^\w+\.write\(/,
      swap: /^iterSwap\(/,
      compare: /^(less|equalTo|pred|before)\(/,
      step: /(next|prev|advance|distance)(\?\.)?\(/,
      assign: / [-+]?= |\+\+$/,
    };
    for (const name of algorithms.keys()) {
      const text = listingOf(name);
      const { steps } = (await played(`algorithm=${name}`)).run;
      expect(steps.length, name).to.be.above(1);
      for (const { type, site } of steps)
        expect(text.slice(site.start, site.end), name).to.match(calls[type]);
    }
  });

  it('moves a variable in the step that moves it, and holds a value while it is out', async () => {
    const { steps } = (await played('algorithm=pushHeap&values=5+9')).run;
    const drawn = ({ name, place, cells }) => `${name}:${place?.index ?? cells[0].value}`;
    const story = steps.map((step) => [narrate(step), ...step.variables.slice(2).map(drawn)]);
    expect(story.map((words) => words.join(' '))).to.eql([
      'Step from 2 to 1. hole:1',
      'Read 9 at 1. hole:1 value:9',
      'Now parent is at 0. hole:1 value:9 parent:0',
      'Read 5 at 0. hole:1 value:9 parent:0',
      'Is 5 < 9? Yes. hole:1 value:9 parent:0',
      'Read 5 at 0. hole:1 value:9 parent:0',
      'Write 5 at 1. hole:1 value:9 parent:0',
      'Now hole is at 0. hole:0 value:9 parent:0',
      'Write 9 at 0. hole:0 value:9',
    ]);
  });

  it('draws EOF at the end of its own input, under any name', async () => {
    const { steps } = (await played('algorithm=merge&container=reader&values=1&second=2+3')).run;
    const placeOf = (wanted, { variables }) => variables.find(({ name }) => name === wanted).place;
    expect([
      placeOf('last1', steps[0]),
      placeOf('last2', steps[0]),
      placeOf('last', steps.at(-1)),
    ]).to.eql([
      { row: 'xs', index: 1 },
      { row: 'ys', index: 2 },
      { row: 'ys', index: 2 },
    ]);
  });

  it('says what its result means', async () => {
    for (const [query, meaning] of [
      ['algorithm=lowerBound&values=3+15+20&value=11', '15 is the first value not less than 11.'],
      ['algorithm=find&value=7', 'Not found: no value is 7, so the result is last.'],
      ['algorithm=copyIf&test=even', 'The values that are even: [2, 8, 4, 6].'],
      ['algorithm=copyIf&test=odd&values=-3+2', 'The values that are odd: [-3].'],
      ['algorithm=allOf&test=greater&value=0', 'Every value is greater than 0.'],
      ['algorithm=equalRange', 'Between them 5 occurs 3 times.'],
    ]) {
      const { outcome } = (await played(query)).run;
      expect(meaningOf(settingsAt(query), outcome)).to.equal(meaning);
    }
  });

  it('gives a reason in words where the page’s own sample cannot run', () => {
    expect(refusal(algorithms.get('mismatch'), 'reader')).to.include('two ranges lie in one');
    expect(() => settingsAt('algorithm=adjacentDifference&container=string')).to.throw(
      'letters have no difference',
    );
  });

  it('links to a tuned loop that is there', () => {
    for (const { loop } of algorithms.values())
      expect(existsSync(`lib/loops/${loop}.ts`), `lib/loops/${loop}.ts`).to.equal(true);
  });
});

describe('the form of the playground', () => {
  const sort = (values) => `${new URLSearchParams({ algorithm: 'sort', values })}`;

  it('takes numbers as people write them', () => {
    for (const [text, values] of [
      ['10; 9; 2; 33;', [10, 9, 2, 33]],
      ['[1, 3, 5]', [1, 3, 5]],
      ['{1,3};', [1, 3]],
      ['f(x) (', ['f(x)', '(']],
      ['−3 −10 –1', [-3, -10, -1]],
      ['1e3 2e2 1E−1 .5 +2', [1000, 200, 0.1, 0.5, 2]],
      ['["b", \'a\']', ['b', 'a']],
      ['', []],
    ])
      expect(settingsAt(sort(text)).values, text).to.eql(values);
  });

  for (const [query, field, message] of [
    [sort('one 2 3'), 'values', '“one” is a word among numbers'],
    [sort('1 two three'), 'values', '“1” is a number among words'],
    [sort('[1, 3'), 'values', '“[1” is a word among numbers'],
    [sort('1e999'), 'values', 'too large'],
    [sort('1 '.repeat(33)), 'values', 'Keep to 32'],
    [sort('x'.repeat(13)), 'values', 'longer than 12'],
    ['values=a+b', 'value', 'a number among words'],
    ['value=+', 'value', 'Type a value'],
    ['algorithm=rotate&middle=1.5', 'middle', 'whole number from 0 to 9'],
    ['algorithm=popHeap&values=', 'values', 'is empty'],
    ['algorithm=partialSortCopy&room=33', 'room', 'whole number from 0 to 32'],
    ['algorithm=copyIf&values=a&test=odd', 'test', 'Only numbers are odd'],
    ['container=string&value=ab', 'value', 'one character'],
  ]) {
    it(`blames ${field}: ${message}`, () => {
      expect(() => settingsAt(query))
        .to.throw(message)
        .with.property('field', field);
    });
  }
});

describe('an address of the playground', () => {
  it('opens the scene under which it has been shared', () => {
    const shared = JSON.parse(readFileSync('test/playground/shared-addresses.json', 'utf8'));
    for (const [address, program] of Object.entries(shared)) {
      const { fields } = fromAddress(new URL(address, 'file:///'));
      const lines = codeFor(parse(fields)).split('\n');
      const particular = lines.filter((line) => line && !/^(import|const first)/.test(line));
      expect(particular.join(' '), address).to.equal(program);
    }
  });

  it('carries code after its #', () => {
    const fields = { ...sampleFields(algorithms.get('copyIf'), 'list'), test: 'odd' };
    const address = { fields, step: 3, version: 'exercise', code: 'a + b; // 100% & é\n' };
    const { search, hash } = new URL(toAddress(address), 'file:///');
    expect(search).not.to.include('code');
    expect(fromAddress({ search, hash })).to.eql(address);
  });

  it('passes over names that it does not know', () => {
    const search = '?algorithm=constructor&container=__proto__&test=toString&version=x&step=x';
    expect(fromAddress({ search, hash: '' })).to.eql(fromAddress({ search: '', hash: '' }));
  });
});
