// Runs the installed package on each runtime. `deno` and `bun` must be on the PATH.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

const runtimes = { node: [], deno: ['run', '--allow-all'], bun: ['--no-install'] };
const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

const sh = (cwd, command, args, input) =>
  execFileSync(command, args, { cwd, env, input, encoding: 'utf8', timeout: 300_000 }).trim();

describe('the installed package', function () {
  this.timeout(600_000);
  const app = mkdtempSync(join(tmpdir(), 'halfopen-'));
  after(() => rmSync(app, { recursive: true }));
  before(() => {
    const tarball = sh('.', 'npm', ['pack', '--silent', '--pack-destination', app])
      .split('\n')
      .at(-1);
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    sh(app, 'npm', ['install', '--no-audit', '--silent', `./${tarball}`]);
    cpSync('test/runtimes/program.js', join(app, 'program.js'));
    cpSync('docs/examples/word-count.js', join(app, 'word-count.js'));
    cpSync('test/runtimes/port.js', join(app, 'port.js'));
    writeFileSync(join(app, 'text'), 'To be, or not to be');
  });

  for (const [runtime, flags] of Object.entries(runtimes)) {
    const linesOf = (script, args, input) =>
      sh(
        mkdtempSync(join(app, 'run-')),
        runtime,
        [...flags, join(app, script), ...args],
        input,
      ).split(/\n\s*/);

    it(`counts words on ${runtime}`, () => {
      expect(linesOf('word-count.js', ['../text'])).to.eql([
        '6 words, 4 different',
        '2 be',
        '2 to',
        '1 not',
        '1 or',
      ]);
    });

    it(`prints all of a port's output before it exits, on ${runtime}`, () => {
      const lines = linesOf('port.js', [], '50000:0.125');
      expect([lines.length, lines[0], ...lines.slice(-2)]).to.eql([50_001, '0', '49999', '0.12']);
    });

    it(`sorts, and works with channels, files, pipes and threads on ${runtime}`, () => {
      expect(linesOf('program.js', [], 'title\r\n1 -2\r\n').join(' ')).to.equal(
        'sort channel files pipes stdin threads',
      );
    });
  }
});
