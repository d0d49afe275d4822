import fs, {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { mock } from 'node:test';
import { expect } from 'chai';
import * as node from 'halfopen/node';
import { itOnLinux, scratchFolder } from '../support/files.js';

const { commandLines, readLines, readLinesSync, scanner, walkDir, walkDirSync, writeLines } = node;
const root = process.cwd();

describe('a path', () => {
  afterEach(() => process.chdir(root));
  const file = scratchFolder();

  /** Each entry below a folder, with the text of a file. */
  const contentsOf = (folder) =>
    readdirSync(folder, { withFileTypes: true, encoding: 'buffer' }).map((entry) => {
      const path = Buffer.concat([Buffer.from(folder), Buffer.from('/'), entry.name]);
      const content = entry.isFile() ? readFileSync(path, 'utf8') : 'a link';
      return [entry.name.toString('latin1'), entry.isDirectory() ? contentsOf(path) : content];
    });

  itOnLinux('means to writeLines what it means to writeFile', async () => {
    const links = {
      now: 'v/2',
      link: 'now/../notes',
      dangling: 'now/../new',
      'v/2/up': '../../link',
      lost: 'missing/../notes',
      slashed: 'new/',
      loop: 'loop',
      latin: Buffer.from('caf\xe9', 'latin1'),
      é: 'v/ü',
    };
    const outcome = async (write, path) => {
      process.chdir(fs.mkdtempSync(file('try')));
      mkdirSync('v/2', { recursive: true });
      for (const name of ['notes', 'v/notes']) writeFileSync(name, 'old');
      for (const [name, target] of Object.entries(links)) symlinkSync(target, name);
      const error = await write(path).catch((error) => error);
      return [path, error?.code, error?.path, contentsOf('.')];
    };
    const others = [
      'now/../notes',
      'now/up',
      'now/../2/../new',
      'missing/../notes',
      'new/',
      'new/.',
    ];
    for (const path of [...Object.keys(links), ...others, '', '.', 'v/', 'notes/x', '/dev/fd/x']) {
      expect(await outcome((path) => writeLines(path, ['new']), path)).to.eql(
        await outcome((path) => fs.promises.writeFile(path, 'new\n'), path),
      );
    }
  });

  describe('that is relative', () => {
    const [stay, leave] = ['first', 'second'].map((name) => () => process.chdir(file(name)));
    beforeEach(() => {
      for (const name of ['first', 'second']) {
        mkdirSync(file(`${name}/sub`), { recursive: true });
        for (const path of ['text', `sub/${name}`]) file(`${name}/${path}`, name);
      }
      stay();
    });

    it('is written where it led at the call', async () => {
      function* leaving() {
        leave();
        yield 'new';
      }
      await writeLines('text', leaving());
      stay();
      const writing = writeLines('more', ['new']);
      leave();
      await writing;
      const texts = ['first/text', 'first/more', 'second/text'].map((path) =>
        readFileSync(file(path), 'utf8'),
      );
      expect(texts).to.eql(['new\n', 'new\n', 'second']);
      expect(readdirSync('.')).to.eql(['sub', 'text']);
    });

    it('is read where it led at the call', async () => {
      const input = scanner('text');
      const sources = [
        ...[readLines, readLinesSync, node.readTokens, node.readTokensSync].map((read) =>
          read('text'),
        ),
        commandLines('cat', ['text']),
        commandLines('ls', [], { cwd: 'sub' }),
        ...[walkDir, walkDirSync].map((walk) => walk('sub/../sub').map(({ name }) => name)),
      ];
      leave();
      expect(input.word()).to.equal('first');
      for (const source of sources) expect(await source.toArray()).to.eql(['first']);
    });

    it('is walked to its end, with paths that lead to the entries', async () => {
      for (const walk of [walkDir, walkDirSync]) {
        process.chdir(file());
        const paths = await walk('first')
          .tap(leave)
          .map(({ path, error }) => error ?? path)
          .toArray();
        const top = fs.realpathSync(file('first'));
        expect(paths).to.eql(['first/sub', `${top}/sub/first`, `${top}/text`]);
      }
    });

    it('is not needed, so the working folder may be gone', async () => {
      rmSync(file('first'), { recursive: true });
      await writeLines(file('out'), readLines(file('second/text')));
      expect(readLinesSync(file('out')).toArray()).to.eql(['second']);
    });
  });
});

describe('a read that a signal interrupts', () => {
  const file = scratchFolder();
  afterEach(() => (mock.restoreAll(), syncBuiltinESMExports()));

  it('is made again', async () => {
    const error = Object.assign(new Error('interrupted'), { code: 'EINTR' });
    const interrupt = (name, fail) => {
      const { mock: calls } = mock.method(fs, name);
      for (const call of [0, 1]) calls.mockImplementationOnce(fail, call);
      syncBuiltinESMExports();
      return calls;
    };
    const path = file('in', '7\n');
    const blocked = interrupt('readSync', () => {
      throw error;
    });
    const input = scanner(path);
    expect([input.int(), blocked.callCount(), input.done()]).to.eql([7, 3, true]);
    const waiting = interrupt('read', (...args) => args.at(-1)(error));
    expect([await readLines(path).toArray(), waiting.callCount()]).to.eql([['7'], 4]);
  });
});
