import { expect } from 'chai';
import { readLines, scanner, stringScanner } from 'halfopen/node';
import { startChild } from '../support/children.js';
import { compile, errorsIn } from '../support/compiler.js';
import { savings, scratchFolder } from '../support/files.js';
import { dice, upTo } from '../support/values.js';

function restOf(input) {
  let rest = '';
  while (!input.eof()) rest += input.get();
  return rest;
}

describe('scanf', () => {
  const file = scratchFolder();

  it('reads what C reads, and leaves what C leaves', () => {
    const cases = [
      ['%d:%d', ' 12:05pm', [12, 5], 'pm'],
      ['%d%d%d', '1-2+3', [1, -2, 3], ''],
      ['%d', '-0.5', [0], '.5'],
      ['%4d%2d%2d', '20260109', [2026, 1, 9], ''],
      ['%2d%d', '-123', [-1, 23], ''],
      ['%i %i %i %i', '010 0x1F -9 08', [8, 31, -9, 0], '8'],
      ['%x %X %o', '0xfF A0 178', [255, 160, 15], '8'],
      ['%x', '0g', [0], 'g'],
      ['%u %hhu %lld', '-1 -1 9007199254740991', [2 ** 32 - 1, 255, 2 ** 53 - 1], ''],
      ['%jd %ju %jx', '-9223372036854775808 -1 ff', [-(2n ** 63n), 2n ** 64n - 1n, 255n], ''],
      ['%lf,%f,%Le,%G', '1.5e2,-.5,+3.,-0', [150, -0.5, 3, -0], ''],
      ['%3lf%lf', '1.2345', [1.2, 345], ''],
      ['%lf %lf %lf', 'INF -infinity nan!', [Infinity, -Infinity, NaN], '!'],
      ['%s%3s%s', ' a,b \n cdefg h', ['a,b', 'cde', 'fg'], ' h'],
      ['%c%c %c%3c', 'a \n\tbc d', ['a', ' ', 'b', 'c d'], ''],
      ['%[a-c]%[^,],%[]x-]', 'abcd e,]-x!', ['abc', 'd e', ']-x'], '!'],
      ['%[^]]]%2[z-a]', 'ab]-az', ['ab', '-a'], 'z'],
      ['%[^\n]%*c%*d%*s%d', 'a b\n12345678901234567890 x 2', ['a b', 2], ''],
      ['%d%% (%d , %d)\n', '5 %(1,2) \n z', [5, 1, 2], 'z'],
      ['', 'a', [], 'a'],
    ];
    for (const [format, text, values, rest] of cases) {
      const input = stringScanner(text);
      expect([input.scanf(format), restOf(input)], format).to.eql([values, rest]);
    }
  });

  it('reads an integer under %d as under a width that it does not reach', () => {
    const roll = dice(7);
    const outcome = (text, format) => {
      const input = stringScanner(text);
      try {
        return [input.scanf(format), restOf(input)];
      } catch (error) {
        return [error.name, restOf(input)];
      }
    };
    for (let i = 0; i < 2000; i++) {
      const text = upTo(roll(30), () => '00112233445566778899- \r\n+:'[roll(26)]).join('');
      expect(outcome(text, '%d%d'), text).to.eql(outcome(text, '%99d%99d'));
    }
  });

  it('counts code points, and leaves an e that starts no exponent', () => {
    const input = stringScanner('😀é😀😀 2em');
    expect(input.scanf('%c%1s😀%[😀-😁]%lf%s')).to.eql(['😀', 'é', '😀', 2, 'em']);
  });

  it('names the line and the place of a mismatch, and leaves the text there', () => {
    const cases = [
      ['%d:%d', '\n1-2', SyntaxError, 'line 2 has "-2" where the ":" of "%d:%d" should be', '-2'],
      ['%d %d', '1\r\n\r\n-x y', SyntaxError, 'line 3 has "-x" where "%d" at offset 3 of', '-x y'],
      ['%lf', '.in', SyntaxError, 'has ".in"', '.in'],
      ['%lf', 'in', SyntaxError, 'has "in"', 'in'],
      ['%x', '0x', SyntaxError, 'has "0x"', '0x'],
      ['%[^\n]', '\nb', SyntaxError, 'line 1 has "\\n"', '\nb'],
      ['%d %s', '1\n', RangeError, 'line 2 ends the input where "%s" at offset 3', ''],
      ['%d;', '1', RangeError, 'ends the input where the ";"', ''],
      [' %d', ' ', RangeError, 'should be; ask done() first', ''],
      ['%[^,],%d', 'a;1\nb;2', RangeError, 'an earlier field took too much', ''],
      ['%d,', '1\u00a0,', SyntaxError, 'has "\\u{a0}" where', '\u00a0,'],
      ['%d', '\u200b1', SyntaxError, 'has "\\u{200b}1" where', '\u200b1'],
      ['%lld', '9007199254740992', RangeError, 'read it with %jd', '9007199254740992'],
      ['%lf', '1e999', RangeError, 'too large', '1e999'],
    ];
    for (const [format, text, kind, message, rest] of cases) {
      const input = stringScanner(text);
      expect(() => input.scanf(format)).to.throw(kind, message);
      expect(restOf(input)).to.equal(rest);
    }
  });

  it('refuses a bad format before it reads', () => {
    const input = stringScanner('1');
    for (const end of ['%', '%n', '%0d', '%.2f', '%[a', '%[]', '%[^]', '%[^'])
      expect(() => input.scanf(`%d${end}`), end).to.throw(SyntaxError, /^scanf: .* at offset 2/);
    expect(() => input.scanf()).to.throw(TypeError, 'scanf: format must be a string');
    expect(input.int()).to.equal(1);
  });

  it('reads fields wherever the pieces of a file are cut, and however it was saved', () => {
    const roll = dice(29);
    const rows = upTo(2000, () => [roll(1e9) - 5e8, roll(1e6) / 64, `é ${'😀'.repeat(roll(9))}`]);
    const lines = rows.map(([n, x, text]) => `${n},${x.toExponential()};${text}`);
    for (const [i, eol] of ['\n', '\r\n', '\r'].entries()) {
      const input = scanner(file('in', savings[i](lines.join(eol) + eol)));
      expect(rows.map(() => input.scanf('%d,%lf;%[^\n]%*c'))).to.eql(rows);
      expect(() => input.scanf('%c')).to.throw('line 2001 ends the input');
    }
  });

  it('keeps to maxLineLength in each field, and not in a run of them', () => {
    const input = scanner(file('in', '1,'.repeat(9) + '1'.repeat(9)), { maxLineLength: 4 });
    expect(upTo(9, () => input.scanf('%d,')[0])).to.eql(upTo(9, () => 1));
    for (const format of ['%d', '%s']) expect(() => input.scanf(format)).to.throw('goes on for');
    input.close();
  });

  it('waits for no more than its format needs', async () => {
    const child = startChild(file, ({ scanner }) => {
      const input = scanner();
      for (const format of ['%2d', '(%lf)', '%d', '%c']) console.log(input.scanf(format));
    });
    const answers = readLines(child.stdout).pull();
    for (const [said, expected] of [
      ['12', '[ 12 ]'],
      ['(.5)', '[ 0.5 ]'],
      ['7\r', '[ 7 ]'],
      ['', "[ '\\n' ]"],
    ]) {
      child.stdin.write(said);
      expect((await answers.next()).value).to.equal(expected);
    }
    child.stdin.destroy();
  });

  it('has the types that its format says', () => {
    const types = {
      '%d:%2lld %lf': '[number, number, number]',
      '%s%c%10[^,]': '[string, string, string]',
      '%*d%%d%*[%]%jd %jx': '[bigint, bigint]',
      '%[]%d]%[^]%d]%G': '[string, string, number]',
      none: '[]',
    };
    const lines = Object.entries(types).map(
      ([format, type], i) =>
        `const v${i} = scanf('${format}'); true satisfies Same<typeof v${i}, ${type}>;`,
    );
    const code = `import { scanner } from 'halfopen/node';
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      const { scanf } = scanner();
      const any = scanf(String()); true satisfies Same<typeof any, (string | number | bigint)[]>;
      ${lines.join('\n')}`;
    expect(errorsIn(compile({ 'test/scanf.ts': code }), 'test/scanf.ts')).to.eql([]);
  });
});

describe('get, peek and eof', () => {
  it('see white space, and any line end as one LF', () => {
    for (const eol of ['\n', '\r\n', '\r']) {
      const input = stringScanner(['1', ' 😀', 'a', '', ''].join(eol));
      const calls = 'int peek get get peek get get line peek eof line eof peek get';
      expect(calls.split(' ').map((name) => input[name]())).to.eql([
        ...[1, '\n', '\n', ' ', '😀', '😀', '\n', 'a', '\n', false, '', true],
        ...[undefined, undefined],
      ]);
    }
  });

  it('give the lines that getline gives', () => {
    for (const [text, expected] of [
      ['', []],
      ['\n', ['']],
      ['a\r\n \r\n', ['a', ' ']],
      ['a\n\nb', ['a', '', 'b']],
    ]) {
      const [input, lines] = [stringScanner(text), []];
      while (!input.eof()) lines.push(input.line());
      expect(lines).to.eql(expected);
    }
  });
});

describe('stringScanner', () => {
  it('reads its text as it is, and nothing after close', () => {
    const input = stringScanner('\ufeff\0 12 x');
    expect([input.get(), input.word(), input.int()]).to.eql(['\ufeff', '\0', 12]);
    expect(input.int).to.throw(SyntaxError, 'stringScanner: the text: line 1 has "x"');
    input.close();
    expect(input.eof()).to.equal(true);
    expect(() => stringScanner(5)).to.throw(TypeError, 'stringScanner: text must be a string');
  });
});
