// The installed package, under the tools that its users have.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { entries } from '../support/compiler.js';
import { commentExamples, needsScript, withAssertions } from '../support/examples.js';

/** The example of a doc comment, as a module that exports it as a function. */
function moduleOf({ code }) {
  const imports = /\bimport [^;]* from '.*?';/g;
  const text = `${code.match(imports)?.join('\n') ?? ''}
    import { deepStrictEqual as $equal, throws } from 'node:assert';
    const $throws = (act, kind) => throws(act, kind);
    export default async () => {${withAssertions(code).replace(imports, '')}\n};`;
  return transformSync(text, { loader: 'ts' }).code;
}

/** Installs the tools of a folder here, beside the programs and the built package. */
function projectWith(tools) {
  const app = mkdtempSync(join(tmpdir(), 'halfopen-'));
  for (const folder of ['consumer', tools])
    cpSync(`test/package/${folder}`, app, { recursive: true });
  execFileSync('npm', ['ci', '--no-audit', '--prefer-offline'], { cwd: app, stdio: 'pipe' });
  for (const path of ['dist', 'package.json'])
    cpSync(path, join(app, 'node_modules/halfopen', path), { recursive: true });
  return app;
}

const TSC = 'node_modules/.bin/tsc';

/** Two for each container. */
const EQUALITY_TESTS = 30;

function expectEqualityUnderVitest(app) {
  const config = { test: { globals: true, include: ['equality.program.cjs'] } };
  writeFileSync(join(app, 'vitest.config.mjs'), `export default ${JSON.stringify(config)};`);
  const args = ['vitest', 'run', '--reporter=json', '--outputFile=report.json'];
  execFileSync('npx', args, { cwd: app, stdio: 'pipe' });
  const report = JSON.parse(readFileSync(join(app, 'report.json')));
  expect(report).to.include({ numPassedTests: EQUALITY_TESTS, success: true });
}

describe('in a project with older tools', function () {
  this.timeout(600_000);
  let app;
  before(() => (app = projectWith('older-consumer')));
  after(() => rmSync(app, { recursive: true }));

  it('compares containers under Vitest 3', () => expectEqualityUnderVitest(app));
});

describe('in a project with other tools', function () {
  this.timeout(600_000);
  let app;
  const sh = (command, ...args) =>
    execFileSync(command, args, { cwd: app, encoding: 'utf8', stdio: 'pipe' });

  before(() => (app = projectWith('consumer')));
  after(() => rmSync(app, { recursive: true }));

  for (const environment of ['node', 'jsdom']) {
    it(`works under Jest: ${environment}`, () => {
      const report = sh(
        'npx',
        'jest',
        '--json',
        `--env=${environment}`,
        '--testMatch',
        '**/{jest,equality}.program.cjs',
      );
      expect(JSON.parse(report)).to.include({ numPassedTests: 3 + EQUALITY_TESTS, success: true });
    });
  }

  it('compares containers under the newest Vitest', () => expectEqualityUnderVitest(app));

  it('runs the example of every export in a production build of webpack', async () => {
    const examples = (await commentExamples()).filter((example) => !needsScript(example));
    const used = new Set(examples.flatMap(({ code }) => code.match(/halfopen[\w/]*/g) ?? []));
    expect([...used]).to.have.members(Object.keys(entries));
    examples.forEach((example, i) => writeFileSync(join(app, `${i}.mjs`), moduleOf(example)));
    writeFileSync(
      join(app, 'examples.mjs'),
      `${examples.map((_, i) => `import example${i} from './${i}.mjs';`).join('\n')}
      (async () => {
        for (const example of [${examples.map((_, i) => `example${i}`)}]) await example();
        console.log('ok');
      })();`,
    );
    sh(process.execPath, 'webpack.program.cjs', './examples.mjs');
    expect(sh(process.execPath, 'bundle.cjs')).to.equal('ok\n');
  });

  it('works in a ref of Vue', () => {
    expect(sh(process.execPath, 'vue.program.mjs')).to.equal('ok\n');
  });

  const typeErrors = (tsc, lib) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2020',
      lib: [lib, 'dom'],
      module: 'nodenext',
      types: [], // those that come with Jest would bring a later `lib`
    };
    const project = { files: ['types.program.ts'], compilerOptions };
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify(project));
    const { status, stdout } = spawnSync(resolve(app, tsc), { cwd: app, encoding: 'utf8' });
    return { lib, status, stdout };
  };

  it('compiles with the newest TypeScript, under each lib that changes Set or Map', () => {
    for (const lib of ['es2020', 'es2024', 'es2025', 'esnext'])
      expect(typeErrors(resolve(TSC), lib)).to.eql({ lib, status: 0, stdout: '' });
  });

  it('compiles with the oldest TypeScript that the README names, for ES2020', () => {
    const [, version] = sh('npx', 'tsc', '--version').match(/(\d+\.\d+)\.\d+/);
    expect(readFileSync('README.md', 'utf8')).to.include(`TypeScript ${version} or later`);
    expect(typeErrors(TSC, 'es2020')).to.eql({ lib: 'es2020', status: 0, stdout: '' });
  });
});
