// Installs the package as a user would, into an empty folder.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { entries } from '../support/compiler.js';
import { scratchFolder } from '../support/files.js';

const use = `
  import { createRequire } from 'node:module';
  const require = createRequire(import.meta.url);
  for (const entry of ${JSON.stringify(Object.keys(entries))}) {
    for (const [name, value] of Object.entries(await import(entry))) {
      if (require(entry)[name] !== value) throw new Error(entry + ' has two of ' + name);
    }
  }
  const { List } = await import('halfopen');
  console.log(require('halfopen/ranges').max(new List([2, 10, 9])));`;

describe('installing', function () {
  this.timeout(600_000);
  const file = scratchFolder();
  const sh = (cwd, command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

  function installAndUse(source) {
    mkdirSync(file('app'));
    file('app/package.json', '{}');
    sh(file('app'), 'npm', 'install', '--no-audit', '--prefer-offline', source);
    // Without `require` of ES modules, as in Jest.
    const flag = '--no-experimental-require-module';
    expect(sh(file('app'), process.execPath, flag, file('app/use.mjs', use))).to.equal('10');
  }

  it('works from a tarball, which is clean under publint and attw', () => {
    const packed = sh('.', 'npm', 'pack', '--silent', '--pack-destination', file());
    const tarball = file(packed.split('\n').at(-1));
    sh('.', 'npx', 'publint', '--strict', tarball);
    sh('.', 'npx', 'attw', tarball);
    installAndUse(tarball);

    // A source map leads from the build back to the source.
    const fail = "try { require('halfopen').sort([]) } catch (error) { console.log(error.stack) }";
    expect(sh(file('app'), process.execPath, '--enable-source-maps', '-e', fail)).to.include(
      'sort.ts:',
    );
  });

  it('works from a git URL', () => {
    for (const path of sh('.', 'git', 'ls-files').split('\n')) cpSync(path, file(`repo/${path}`));
    const git = (...args) => sh(file('repo'), 'git', ...args);
    git('init');
    git('add', '.');
    git('-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Test');
    installAndUse(`git+${pathToFileURL(file('repo'))}`);
  });
});
