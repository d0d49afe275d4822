// The programs in docs/examples, each in a process of its own on the built package.
import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { scratchFolder } from '../support/files.js';
import { upTo } from '../support/values.js';

const start = (name, ...args) =>
  spawnSync(process.execPath, [`docs/examples/${name}.js`, ...args], { encoding: 'utf8' });

function linesOf(name, ...args) {
  const { status, stdout, stderr } = start(name, ...args);
  expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
  return stdout.trimEnd().split('\n');
}

describe('the example programs', () => {
  const file = scratchFolder();

  for (const [name, ...expected] of [
    ['channel-sum', '5050'],
    ['five-largest', '999 998 997 996 995'],
    ['merge-streams', '1 2 3 4 5 7 9 11 16 25'],
    ['worker-pipeline', `${(1000 * 1001 * 2001) / 6}`],
    [
      'fibonacci-primes',
      '0 1 1 2 3 5 8 13 21 34 … 354224848179261915075',
      '2 3 5 7 11 13 17 19 23 29 … 7919',
    ],
  ]) {
    it(name, () => expect(linesOf(name)).to.eql(expected));
  }

  it('word-count', () => {
    expect(linesOf('word-count')).to.have.length(11);
    expect(linesOf('word-count', file('empty', ''))).to.eql(['0 words, 0 different']);
    expect(
      linesOf('word-count', file('text', Buffer.from('\ufeffTo be, or not to be', 'utf16le'))).map(
        (line) => line.trim(),
      ),
    ).to.eql(['6 words, 4 different', '2 be', '2 to', '1 not', '1 or']);
    const { status, stderr } = start('word-count', file('missing'));
    expect(status).to.equal(1);
    expect(stderr).to.match(/^Cannot read .*missing.*\n$/);
  });

  it('longest-lines', () => {
    const text = upTo(30, (i) => 'x'.repeat(i)).join('\r\n');
    expect(linesOf('longest-lines', file('long', text))).to.eql(
      upTo(10, (i) => `${30 - i}: ${'x'.repeat(29 - i)}`),
    );
    expect(linesOf('longest-lines', file('short', 'a\nbb'))).to.eql(['2: bb', '1: a']);
  });

  it('trim-config', () => {
    const config = file('config', '\ufeff# note\n\n  colour = #fff  \n\t# note\nport = 80');
    expect(linesOf('trim-config', config)).to.eql(['colour = #fff', 'port = 80']);
  });

  it('merge-logs', () => {
    const logs = [file('a', '10:00 z\n10:02 z\n'), file('b', '10:00 a\n10:01 a\n'), file('c', '')];
    expect(linesOf('merge-logs', ...logs)).to.eql(['10:00 z', '10:00 a', '10:01 a', '10:02 z']);
  });
});
