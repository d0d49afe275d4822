import { once } from 'node:events';
import fs, { closeSync, openSync, readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { text } from 'node:stream/consumers';
import { mock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import tty from 'node:tty';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { printer, readLines, scanner } from 'halfopen/node';
import { outputOf, runScript, scriptOf, startChild } from '../support/children.js';
import { itOnLinux, openDescriptors, scratchFolder } from '../support/files.js';
import { dice, upTo } from '../support/values.js';

describe('printer', () => {
  const file = scratchFolder();
  afterEach(() => (mock.restoreAll(), syncBuiltinESMExports()));
  const written = () => readFileSync(file('out'), 'utf8');

  function printed(act) {
    const out = printer(pathToFileURL(file('out')));
    act(out);
    out[Symbol.dispose]();
    return written();
  }

  /** Has `write(real, fd, bytes)` stand for `writeSync`. */
  function onWrite(write) {
    const { writeSync } = fs;
    mock.method(fs, 'writeSync', (fd, bytes) => write(writeSync, fd, bytes));
    syncBuiltinESMExports();
  }

  it('prints as cout does', () => {
    const values = [
      -0,
      2 ** 53 - 1,
      2 ** 53,
      -(2n ** 64n),
      0.1 + 0.2,
      1234567.5,
      1e-5,
      NaN,
      -1 / 0,
    ];
    expect(printed(({ print }) => values.forEach((value) => print(value, ' ')))).to.equal(
      '0 9007199254740991 9.0072e+15 -18446744073709551616 0.3 1.23457e+06 1e-05 nan -inf ',
    );
    expect(printed(({ print, printf }) => (print(true, false, '%d'), printf('%3s', '%')))).to.equal(
      '10%d  %',
    );
  });

  it('prints integers of every length as String does', () => {
    const edges = [...upTo(16, (i) => 10 ** i), 2 ** 31, 9007199e9, 2 ** 53 - 1].flatMap((n) => [
      n - 1,
      n,
      -n,
      1 - n,
    ]);
    expect(printed(({ print }) => edges.forEach((n) => print(n, ',')))).to.equal(`${edges},`);
  });

  it('keeps every character, wherever its buffer or a call ends', () => {
    const roll = dice(3);
    const whole = upTo(200_000, () => ['a', 'bcdefgh', 'é', '€', '😀'][roll(5)]).join('');
    for (const most of [2, 70, 200_000]) {
      const act = ({ print }) => {
        for (let at = 0; at < whole.length;) print(whole.slice(at, (at += 1 + roll(most))));
      };
      expect(printed(act) === whole).to.equal(true);
    }
    expect(printed(({ print }) => print('\ud83d', 1, '\ud83d'))).to.equal('\ufffd1\ufffd');
  });

  it('holds 64 KiB at most', () => {
    printed(({ print }) => {
      for (let i = 0; i < 100_000; i++) print(1e8, '\n');
      expect(written().length).to.be.within(1e6 - 65_536, 1e6 - 1);
    });
  });

  it('keeps the order of the printers of a descriptor, which it leaves open', () => {
    const fd = openSync(file('out'), 'w');
    const [a, b] = [printer(fd), printer(fd)];
    for (const [i, out] of [a, b, a, b].entries()) out.print(i);
    a.close();
    b.print(4);
    b.flush();
    closeSync(fd);
    expect(written()).to.equal('01234');
  });

  it('closes its own file once, and then refuses to print', () => {
    const before = openDescriptors();
    const out = printer(file('out', 'old'));
    for (const call of [out.close, out.close, out.flush]) call();
    expect([openDescriptors(), written()]).to.eql([before, '']);
    expect(() => out.print(1)).to.throw('print: the printer has been closed');
    expect(() => out.printf('')).to.throw('printf: the printer has been closed');
  });

  it('refuses what it cannot print, and keeps what came before', () => {
    const act = ({ print, printf }) => {
      expect(() => print('a', undefined)).to.throw(TypeError, /^print: .* not undefined/);
      expect(() => printf('b%d', 0.5)).to.throw(RangeError, /^printf: .* "%d" at offset 1/);
    };
    expect(printed(act)).to.equal('a');
    expect(() => printer(process.stdout)).to.throw(TypeError, 'printer: target must be');
    expect(() => printer(-1)).to.throw(RangeError, 'printer: a descriptor');
    expect(() => printer(99_999)).to.throw('EBADF');
    expect(() => printer(file('no/out'))).to.throw('ENOENT');
  });

  it('goes on after a short write, a full pipe, a signal and a failure', () => {
    const codes = [undefined, 'EAGAIN', undefined, 'EINTR', 'ENOSPC', 'ENOSPC'];
    const act = ({ print, flush }) => {
      onWrite((write, fd, bytes) => {
        const code = codes.shift();
        if (code) throw Object.assign(new Error(code), { code });
        return write(fd, bytes, 0, 1);
      });
      print('abcde');
      expect(flush).to.throw('ENOSPC');
      const input = scanner(file('out'));
      expect(input.get()).to.equal('a'); // the printer's failure is not the scanner's
      input.close();
    };
    expect(printed(act)).to.equal('abcde');
  });

  it('writes each call at once to a terminal', () => {
    mock.method(tty, 'isatty', () => true);
    syncBuiltinESMExports();
    printed(({ print }) => (print('a', 1), expect(written()).to.equal('a1')));
  });

  for (const [ending, code] of [
    ['return', 0],
    ['exit', 3],
    ['throw', 1],
    ['reject', 1],
  ]) {
    it(`loses nothing on a slow pipe, at a ${ending}`, async () => {
      const main = ({ printer }, ending) => {
        void process.stdout; // which makes the pipe non-blocking
        const { print } = printer();
        process.on('exit', () => (print('late'), printer().print('!')));
        for (let i = 0; i < 100_000; i++) print(i, '\n');
        if (ending === 'exit') process.exit(3);
        if (ending === 'throw') throw new Error('boom');
        if (ending === 'reject') Promise.reject(new Error('boom'));
      };
      const child = startChild(file, main, { args: [ending], stderr: 'ignore' });
      const exit = once(child, 'exit');
      await once(child.stdout, 'readable');
      await sleep(50);
      expect((await text(child.stdout)) === `${upTo(100_000).join('\n')}\nlate!`).to.equal(true);
      expect((await exit)[0]).to.equal(code);
    });
  }

  it('may first be made as the program ends', async () => {
    const main = ({ printer }) => process.on('exit', () => printer().print('late'));
    expect(await outputOf(startChild(file, main))).to.equal('late');
  });

  it('ends the program quietly once the reader has gone', async () => {
    const main = ({ printer }) => {
      for (const { print } = printer(); ;) print('y\n');
    };
    const child = startChild(file, main, { stderr: 'pipe' });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).to.eql(['', [0, null]]);
  });

  itOnLinux('tells of output that is lost at the end, and writes the rest', () => {
    const main = ({ printer }) => ['/dev/full', 1].forEach((to) => printer(to).print('a'));
    const { status, stdout, stderr } = runScript([scriptOf(file, main)]);
    expect([status, stdout]).to.eql([1, 'a']);
    expect(stderr).to.match(/^printer: output was lost: ENOSPC/);
  });

  it('talks with a partner, with no flush', async () => {
    const child = startChild(file, ({ printer, scanner }) => {
      const [cin, cout] = [scanner(), printer()];
      for (let [low, high] = [0, 1000]; ;) {
        const guess = (low + high) >> 1;
        cout.print(guess, '\n');
        const answer = cin.char();
        if (answer === '=') break;
        [low, high] = answer === '<' ? [low, guess] : [guess, high];
      }
    });
    const guesses = await readLines(child.stdout)
      .tap((guess) => child.stdin.write(guess > 321 ? '<\n' : guess < 321 ? '>\n' : '=\n'))
      .toArray();
    child.stdin.destroy();
    expect(guesses.join()).to.equal('500,250,375,312,343,327,319,323,321');
  });
});
