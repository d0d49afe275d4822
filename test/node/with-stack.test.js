import { once } from 'node:events';
import { closeSync, openSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { readLines, withStack } from 'halfopen/node';
import { runScript, scriptOf, startChild } from '../support/children.js';
import { onSource } from '../support/compiler.js';
import { scratchFolder } from '../support/files.js';

describe('withStack', () => {
  const file = scratchFolder();

  /** A script that gives `body` to `withStack`, or calls it plainly if `PLAIN` is set. */
  const around = (body) =>
    `(node) => (process.env.PLAIN ? (main) => main() : node.withStack)(() => (${body})(node))`;

  /** Runs `body` both ways, and gives what they have in common. */
  function asInPlainRun(body, options = {}, args = []) {
    const script = scriptOf(file, around(body));
    const [plain, large] = ['1', ''].map((PLAIN) => {
      const stdin = options.path ? openSync(options.path) : 'pipe';
      const env = { ...process.env, PLAIN };
      const { status, stdout, stderr } = runScript([script, ...args], {
        ...options,
        env,
        stdio: [stdin],
      });
      if (options.path) closeSync(stdin);
      return { status, stdout, error: stderr.match(/^\w*Error.*\n.*child.cjs:\d+|^said.*/m)?.[0] };
    });
    expect(large).to.eql(plain);
    return large;
  }

  const search = ({ scanner, printer, withStack }) =>
    withStack(() => {
      const n = scanner().int();
      const children = Array.from({ length: n }, (_, i) => (i + 1 < n ? [i + 1] : []));
      const sizeOf = (u) => {
        let size = 1;
        for (const v of children[u]) size += sizeOf(v);
        return size;
      };
      printer().print(sizeOf(0));
    });

  it('searches a million deep, from each kind of script and of input', () => {
    const bundle = scriptOf(file, search);
    symlinkSync(bundle, file('link'));
    const module = `import node from './library.cjs'; (${search})(node);`;
    scriptOf(
      (_, content) => file('library.cjs', content),
      () => {},
    );
    const commands = [[bundle], [file('link')], [file('main.mjs', module)]];
    for (const [i, command] of commands.entries()) {
      const stdin = openSync(file('in', '1000000'));
      const { stdout, stderr } = runScript(
        command,
        i % 2 ? { stdio: [stdin] } : { input: '1000000' },
      );
      closeSync(stdin);
      expect(stdout, stderr).to.equal('1000000');
    }
  });

  it('runs TypeScript that imports the package, with all of its streams', () => {
    const code = `import { withStack } from '${import.meta.resolve('halfopen/node')}';
      const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));
      withStack(async () => {
        for await (const n of process.stdin) console.log(depth(Number(n)));
        await new Promise((done) => process.stdout.write('61', 'hex', done));
        process.stdout.end(Buffer.from('b'));
        throw new Error('the end');
      });`;
    const flags = onSource || !process.features.typescript ? ['--loader=ts-node/esm'] : [];
    const env = { ...process.env, TS_NODE_PROJECT: 'tsconfig.json' };
    const { stdout, stderr } = runScript([...flags, file('main.mts', code)], {
      input: '1000000',
      env,
    });
    expect(stdout, stderr).to.equal('1000000\nab');
    expect(stderr).to.match(/^Error: the end\n.*main.mts/m);
  });

  it('overflows with a RangeError, at a depth that follows its size', () => {
    const script = scriptOf(file, ({ withStack }, size) => {
      let depth = 0;
      const dive = () => dive(depth++) + 1;
      const main = () => {
        try {
          dive();
        } catch (error) {
          console.log(error instanceof RangeError && depth);
        }
        dive();
      };
      withStack(main, { megabytes: +size });
    });
    const [small, large] = ['4', '64'].map((size) => runScript(['--no-opt', script, size]));
    expect(large.stdout / small.stdout).to.be.within(8, 32);
    expect(large.status).to.equal(1);
    expect(large.stderr).to.contain('RangeError');
  });

  it('has the arguments, the output and the exit code of a plain run', () => {
    const body = ({ printer }) => {
      console.log(process.argv.slice(2), process.stdout.fd);
      process.stdout.write('a');
      console.error('said so');
      printer().print('b');
      setTimeout(() => (process.exitCode = 4));
    };
    expect(asInPlainRun(body, {}, ['-e', 'x y'])).to.eql({
      status: 4,
      stdout: "[ '-e', 'x y' ] 1\nab",
      error: 'said so',
    });
  });

  it('ends as a plain run does, at an exit, a throw and a rejection', () => {
    for (const [ending, status] of [
      ['process.exit(5)', 5],
      ['null.x', 1],
      ['await 0; null.x', 1],
    ]) {
      const body = `${ending.includes('await') ? 'async' : ''} ({ printer }) => { setInterval(() => {}, 1e3); printer().print('a'); ${ending} }`;
      const result = asInPlainRun(body);
      expect(result).to.include({ status, stdout: 'a' });
      if (status === 1) expect(result.error).to.match(/^TypeError: Cannot read/);
    }
  });

  it('leaves an uncaught error to a handler, if there is one', () => {
    const body = () => {
      process.on('uncaughtException', ({ message }) => console.log(message));
      throw new Error('handled');
    };
    expect(asInPlainRun(body)).to.eql({ status: 0, stdout: 'handled\n', error: undefined });
  });

  it('gives process.stdin the input, from a file and from a pipe', () => {
    const body = async () => {
      const { createInterface } = process.getBuiltinModule('node:readline');
      for await (const line of createInterface({ input: process.stdin })) console.log(`<${line}>`);
    };
    for (const options of [{ input: 'a\nb' }, { path: file('in', 'a\nb') }])
      expect(asInPlainRun(body, options).stdout).to.equal('<a>\n<b>\n');
  });

  it('talks with a partner, and ends though the partner stays', async () => {
    const body = ({ scanner }) => {
      const cin = scanner();
      for (let i = 0; i < 2; i++) console.log(-cin.int());
      process.stdin.once('data', (data) => (console.log(-data), process.stdin.pause()));
    };
    const child = startChild(file, around(body));
    const exit = once(child, 'exit');
    const answers = readLines(child.stdout).pull();
    for (const n of [1, 2, 3]) {
      child.stdin.write(`${n}\n`);
      expect((await answers.next()).value).to.equal(`${-n}`);
    }
    expect(await exit).to.eql([0, null]);
  });

  it('prints once what the script prints as it loads, and runs each call once', () => {
    const script = scriptOf(file, ({ withStack }) => {
      const { stdout } = process;
      console.log('loading');
      withStack(() => withStack(() => console.log('a')));
      withStack(() => stdout.write('b'));
    });
    expect(runScript([script])).to.include({ stdout: 'loading\na\nb', status: 0 });
  });

  it('calls main in place where there is no script to load', () => {
    const code = `require(${JSON.stringify(scriptOf(file, ({ withStack }) => withStack(() => console.log('ran'))))})`;
    expect(runScript(['-e', code, file('other.js', '')]).stdout).to.equal('ran\n');
    expect(runScript([], { input: code }).stdout).to.equal('ran\n');
  });

  it('says so if the second load cannot do what the first did', () => {
    const early = ({ scanner, withStack }) => withStack(scanner().int() && (() => {}));
    expect(runScript([scriptOf(file, early)], { input: '1' }).stderr).to.contain(
      'Error: withStack: standard input has been read',
    );
    const shy = ({ withStack }) =>
      process.getBuiltinModule('node:worker_threads').isMainThread && withStack(() => {});
    expect(runScript([scriptOf(file, shy)]).stderr).to.match(
      /Error: withStack: .*child.cjs did not call it/,
    );
  });

  it('refuses bad arguments', () => {
    expect(() => withStack(undefined)).to.throw(TypeError, 'withStack: main must be a function');
    expect(() => withStack(() => {}, 512)).to.throw(TypeError, 'such as { megabytes }');
    expect(() => withStack(() => {}, { megabytes: 0 })).to.throw(
      RangeError,
      'withStack: megabytes',
    );
  });
});
