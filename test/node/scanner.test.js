import { getEventListeners } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { expect } from 'chai';
import { readLines, readLinesSync, scanner } from 'halfopen/node';
import { outputOf, startChild } from '../support/children.js';
import { openDescriptors, savings, scratchFolder } from '../support/files.js';
import { BOOM, dice, upTo } from '../support/values.js';

describe('scanner', () => {
  const file = scratchFolder();
  const opened = [];
  const over = (content, options) =>
    opened[opened.push(scanner(file(`in${opened.length}`, content), options)) - 1];
  afterEach(() => opened.splice(0).forEach((input) => input.close()));

  it('reads the same values however the text was saved', () => {
    const lines = [
      '+3\t-0 007',
      '  1e-2 .5 -2. 9007199254740991',
      '-12345678901234567890\u00a0é😀x  rest ',
      '',
      'last',
    ];
    for (const save of savings) {
      for (const eol of ['\n', '\r\n', '\r']) {
        for (const ending of ['', eol]) {
          const input = over(save(lines.join(eol) + ending));
          const calls =
            'int int int number number number int bigint char char word line line done line done';
          expect(calls.split(' ').map((name) => input[name]())).to.eql([
            ...[3, 0, 7, 0.01, 0.5, -2, 2 ** 53 - 1, -12345678901234567890n],
            ...['é', '😀', 'x', '  rest ', '', false, 'last', true],
          ]);
          expect(input.line).to.throw(RangeError, `line ${ending ? 6 : 5} ends the input`);
        }
      }
    }
  });

  it('agrees with a scan of the whole text, wherever its pieces are cut', () => {
    const roll = dice(16);
    const integer = () => ['', '-', '+'][roll(3)] + upTo(1 + roll(15), () => roll(10)).join('');
    const gaps = [' ', '\t', '\n', '\r\n', '\r', ' \r\n\r\n '];
    const text = upTo(30_000, () => integer() + gaps[roll(6)]).join('') + 'end';
    const models = [
      ['int', /\s*([+-]?\d+)/y, (token) => Number(token) + 0],
      ['bigint', /\s*([+-]?\d+)/y, BigInt],
      ['word', /\s*(\S+)/y, String],
      ['char', /\s*(\S)/y, String],
      ['line', /([^\r\n]*)(?:\r\n?|\n)/y, String],
      ['done', /()/y, () => false],
    ];
    const input = over(text);
    let at = 0;
    while (at < text.length - 200) {
      const [name, pattern, parse] = models[roll(6)];
      pattern.lastIndex = at;
      const expected = parse(pattern.exec(text)[1]);
      if (input[name]() !== expected) expect.fail(`${name} at ${at}`);
      at = pattern.lastIndex;
    }
    const line = text.split(/\r\n?|\n/).length;
    expect(() => upTo(999, input.int)).to.throw(`line ${line} has "end"`);
  });

  it('keeps white space that done has looked past', () => {
    const input = over(`${'\n'.repeat(5000)}  a\n \n`);
    const lines = [];
    while (!input.done()) lines.push(input.line());
    expect([lines.length, lines.at(-1), input.line()]).to.eql([5001, '  a', ' ']);
  });

  it('names the line and a token of the wrong kind, and leaves it to be read', () => {
    const wrong = {
      int: ['1.5', '1e3', '12ab', '-', '0x10', '1,000', '−1'],
      bigint: ['1.0', '5n', '0b1'],
      number: ['1,5', '.', '1e', 'NaN', 'Infinity', '0x10', '1_0'],
    };
    for (const [name, tokens] of Object.entries(wrong)) {
      for (const token of tokens) {
        const input = over(`\r\n\r\n${token} `);
        expect(input[name]).to.throw(SyntaxError, `line 3 has "${token}" where a`);
        expect(input.word()).to.equal(token);
      }
    }
    expect(over('x'.repeat(5000)).int).to.throw(/^scanner: .*in\d+: line 1 has "x{40}…"/);
  });

  it('refuses a number that it could not give exactly, or at all', () => {
    const input = over('-9007199254740992 1e999');
    expect(input.int).to.throw(RangeError, /"-9007199254740992", which is too large .* bigint\(\)/);
    expect(input.bigint()).to.equal(-(2n ** 53n));
    expect(input.number).to.throw(RangeError, '"1e999"');
  });

  it('throws at the end of the input, and after close', () => {
    const closed = over('1 2');
    closed.int();
    closed[Symbol.dispose]();
    for (const input of [over(''), over(' \n'), closed]) {
      for (const name of ['int', 'number', 'bigint', 'word', 'char', 'line'])
        expect(input[name]).to.throw(RangeError, /line \d ends the input where/);
      expect(input.done()).to.equal(true);
    }
  });

  it('keeps failing at text that it cannot read', () => {
    const input = over(Buffer.from('1\n\n\xe9', 'latin1'));
    expect(input.int()).to.equal(1);
    for (const call of [input.done, input.word, input.done])
      expect(call).to.throw(/line 3 is not valid utf-8; .* to 'windows-1252'$/);
    expect(over(Buffer.of(0xe9), { encoding: 'windows-1252' }).word()).to.equal('é');
    expect(over('\n1234 ', { maxLineLength: 3 }).int).to.throw(RangeError, 'line 2 goes on');
    expect(over('1', { signal: AbortSignal.abort(BOOM) }).int).to.throw(BOOM);
    expect(scanner(file('missing')).done).to.throw('ENOENT');
  });

  it('refuses bad arguments at once', () => {
    expect(() => scanner(process.stdout)).to.throw(TypeError, /^scanner: source/);
    for (const options of [{ encoding: 'bytes' }, { separator: ',' }])
      expect(() => scanner(0, options)).to.throw(RangeError, /^scanner/);
  });

  it('closes its file at the end, and at close', () => {
    const before = openDescriptors();
    const [whole, part] = [over('1\n'), over('1 2')];
    expect([whole.int(), whole.done(), part.int(), openDescriptors()]).to.eql([
      1,
      true,
      1,
      before + 1,
    ]);
    part.close();
    expect(openDescriptors()).to.equal(before);
  });

  it('closes its file at a fault and at an abort, and lets go of its signal', () => {
    const before = openDescriptors();
    const stopper = new AbortController();
    const { signal } = stopper;
    const [broken, whole] = [over(Buffer.of(0xe9, 10), { signal }), over('', { signal })];
    expect(broken.word).to.throw('not valid');
    expect([whole.eof(), getEventListeners(signal, 'abort')]).to.eql([true, []]);
    const part = over('1 2', { signal });
    expect([part.int(), openDescriptors()]).to.eql([1, before + 1]);
    stopper.abort(BOOM);
    expect(openDescriptors()).to.equal(before);
    expect(part.int).to.throw(BOOM);
  });

  it('shares a descriptor with the other readers, closed or not', () => {
    const fd = openSync(file('a', 'title\r\n2 x\r\nbody\r\n3 4\r\n5'));
    const input = scanner(fd);
    const line = () => readLinesSync(fd).at(0);
    expect([line(), input.int(), input.line(), line(), input.int()]).to.eql([
      'title',
      2,
      ' x',
      'body',
      3,
    ]);
    input.close();
    const second = scanner(fd);
    expect([second.int(), second.line(), second.done(), line()]).to.eql([4, '', false, '5']);
    closeSync(fd);
  });

  it('reads standard input from a pipe', async () => {
    const child = startChild(file, ({ scanner }) => {
      const { int } = scanner();
      console.log(Array.from({ length: int() }, int).reduce((a, b) => a + b));
    });
    child.stdin.end(`100000\n${upTo(100_000).join(' ')}`);
    expect(await outputOf(child)).to.equal('4999950000');
  });

  it('answers a partner who waits for each answer', async () => {
    const child = startChild(file, ({ scanner }) => {
      const input = scanner();
      for (const name of ['char', 'int', 'line', 'line', 'word', 'number'])
        console.log(`[${input[name]()}]`);
    });
    const answers = readLines(child.stdout).pull();
    const talk = [
      ['?', '[?]'],
      ['42\r', '[42]'],
      ['', '[]'],
      ['\na b\r', '[a b]'],
      ['\n\nok ', '[ok]'],
      ['.5\n', '[0.5]'],
    ];
    for (const [said, expected] of talk) {
      child.stdin.write(said);
      expect((await answers.next()).value).to.equal(expected);
    }
    expect((await answers.next()).done).to.equal(true);
    child.stdin.destroy();
  });
});
