import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import {
  cells,
  choose,
  click,
  faults,
  fill,
  go,
  inView,
  indexOf,
  open,
  page,
  press,
  reload,
  step,
  tabTo,
  text,
  texts,
  visitInEachTest,
} from './visit.js';

const find = (...lines) => ['function find(first, last, value) {', ...lines, '}'].join('\n');
const RIGHT = find(
  'let it = first;',
  'while (!it.equals(last) && it.read() !== value) it = it.next();',
  'return it;',
);

const code = async () => (await texts('.cm-line')).join('\n');
const carrying = (code) => `#${new URLSearchParams({ code })}`;

async function write(text) {
  await page.focus('.cm-content');
  await press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function run(text) {
  await open({ algorithm: 'find', version: 'exercise' });
  await write(text);
  await click('#run');
}

async function check() {
  await page.press('#check', 'Enter');
  return text('#verdict:not(:empty, :text("Checking"))');
}

describe('a student’s own code', () => {
  visitInEachTest();

  it('is written, stepped through and checked by keyboard alone', async () => {
    await open();
    await tabTo('#exercises');
    await press('ArrowDown');
    await tabTo('.cm-content');
    await press('ControlOrMeta+End', 'ArrowUp', 'ArrowUp', 'End');
    await page.keyboard.type('let it = first;\nwhile (!it.equals(last) && it.read() !== value)\n');
    await page.keyboard.type('it = it.next();\nreturn it;');
    await press('ControlOrMeta+Enter', 'Tab', ...Array(4).fill('ArrowRight'));
    expect([await text('.lit mark'), await indexOf('it')]).to.eql(['it.next()', 1]);
    await press('End');
    expect(await text('#outcome')).to.equal('This is the first 5.');
    await tabTo('#check');
    expect(await check()).to.match(/^Right on all \d+ inputs, with input iterators/);
    expect(await text('#exercises [value=find]')).to.equal('1. find ✓');
  });

  it('starts as a copy of the textbook, which stays as it is', async () => {
    await open({ algorithm: 'find' });
    const textbook = await code();
    await click('text=Edit a copy');
    expect(await code()).to.equal(textbook);
    await write(RIGHT);
    await click('button[value=textbook]');
    expect(await code()).to.equal(textbook);
    await click('text=Edit a copy');
    expect(await code()).to.equal(RIGHT);
    await click('#reset');
    expect(await code()).to.equal(textbook);
    await press('ControlOrMeta+z');
    expect(await code()).to.equal(RIGHT);
  });

  it('is shown the smallest input that it fails on, until it passes', async () => {
    await run(RIGHT.replace('!it.equals(last) && ', ''));
    await fill('[name=values]', '7 5');
    expect(await check()).to.match(/^Stepped outside the range, at line 3\. .* smallest input/);
    expect([await cells(), await text('#choice')]).to.eql(['', 'find on a single pass']);

    await write(RIGHT.replace('!==', '<'));
    expect(await check()).to.match(/^Wrong result\. It returns the position 0, and should/);
    expect(await cells()).to.match(/^\d+$/);

    await write(RIGHT.replace('it.read() !== value', '(it.read() < value || it.read() > value)'));
    expect(await check()).to.match(
      /^Too many comparisons\. It makes 2 comparisons, and may make 1/,
    );

    await write(RIGHT.replace('it.next()', 'it.advance(1)'));
    expect(await check()).to.match(/^Used more than the category offers, at line 3\. .* advance/);

    await write(RIGHT);
    expect(await check()).to.match(/^Right/);
    expect([await cells(), await text('#choice')]).to.eql(['7 5', 'find on an array']);
  });

  for (const [what, line, message] of [
    ['a syntax error', 'let x = = 1;', 'Cannot run, at line 3. Unexpected token.'],
    ['a throw', 'throw new Error("<b>no");', 'Threw, at line 3. Error: <b>no'],
    ['an endless loop', 'while (!first.equals(last)) first.next();', 'Did not end, at line 3.'],
    ['a hang in a built-in', '/(a+)+b/.test("a".repeat(99));', 'Did not end, at line 3.'],
  ]) {
    it(`is told of ${what} at its line, survives a reload, and can be mended`, async () => {
      const faulty = find('first.read();', line);
      await run(faulty);
      expect(await text('#outcome')).to.include(message);
      expect([await text('.faulty'), await inView('.fault-note')]).to.eql([line, true]);
      await reload();
      expect(await code()).to.equal(faulty);
      await write(RIGHT);
      await click('#run');
      await click('#finish');
      expect(await indexOf('result')).to.equal(3);
    });
  }

  it('leaves the page in use while it hangs', async () => {
    await open({ algorithm: 'find', version: 'exercise' });
    await write(find('/(a+)+b/.test("a".repeat(99));'));
    await page.click('#check');
    expect(await text('#verdict')).to.equal('Checking…');
    await choose('[name=algorithm]', 'reverse');
    await click('#finish');
    expect([await cells(), await text('#verdict')]).to.eql(['6 4 7 1 9 3 8 2 5', '']);
  });

  it('survives a reload straight after a key, and a visit to another scene', async () => {
    await open({ algorithm: 'find', version: 'exercise' });
    await write(RIGHT);
    await page.keyboard.type(' // a note of some length');
    // This is what a write of the address does to the entry, if it crosses the reload.
    await page.evaluate(() => history.replaceState(null, '', '#code=stale'));
    await reload();
    expect(await code()).to.equal(`${RIGHT} // a note of some length`);
    await open({ algorithm: 'sort' });
    await choose('#exercises', 'find');
    expect(await code()).to.equal(`${RIGHT} // a note of some length`);
  });

  it('survives a reload in the address, where nothing can be stored', async () => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    await run(RIGHT);
    await page.waitForURL(/#code=/);
    await reload();
    expect(await code()).to.equal(RIGHT);
  });

  it('goes into the address, and runs for someone else only after a click', async () => {
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    const talking = `console.log('ran');\n${RIGHT}`;
    await run(talking);
    await press('ArrowRight', 'ArrowRight');
    await page.waitForURL(/step=2#code=/);
    const address = page.url();
    await page.evaluate('localStorage.clear()');
    await page.goto('about:blank');
    logged.length = 0;

    await go(address);
    await reload();
    await press('Space', 'End');
    await click('[value=list]');
    await page.goto('about:blank');
    await go(address);
    await reload();
    expect([await code(), await page.isVisible('#shared-note')]).to.eql([talking, true]);
    expect([await text('#position'), logged]).to.eql(['0 / 0', []]);
    await click('#run');
    expect([await step(), logged]).to.eql([2, ['ran']]);
  });

  it('is not replaced by code that comes in an address', async () => {
    await run(RIGHT);
    await open({ algorithm: 'find', version: 'exercise' }, carrying(find('return last;')));
    expect([await code(), await text('#position')]).to.eql([find('return last;'), '0 / 0']);
    await write(find('return first;'));
    await click('#exercise-tab');
    expect(await code()).to.equal(RIGHT);
  });

  it('has no page, and none of its storage', async () => {
    await run(
      find(
        'let stored; try { stored = typeof indexedDB.open("x") } catch (e) { stored = e.name }',
        'throw [typeof document, typeof parent, typeof localStorage, origin, stored].join();',
      ),
    );
    expect(await text('#outcome')).to.include('undefined,undefined,undefined,null,SecurityError');
  });

  describe('beside a server', () => {
    let listener, url, requests;
    beforeEach(async () => {
      requests = [];
      listener = createServer((request, response) => {
        requests.push(request.url);
        response.writeHead(200, { 'access-control-allow-origin': '*' }).end();
      });
      await once(listener.listen(0, '127.0.0.1'), 'listening');
      url = `http://127.0.0.1:${listener.address().port}`;
    });
    afterEach(() => {
      listener.closeAllConnections();
      listener.close();
    });

    it('cannot reach it', async () => {
      await run(
        find(
          `const url = '${url}', errors = [];`,
          'fetch(`${url}/fetch`).catch(() => {});',
          'const attempt = (act) => { try { act() } catch (e) { errors.push(e.name) } };',
          'attempt(() => importScripts(`${url}/script`));',
          'const request = new XMLHttpRequest();',
          'attempt(() => (request.open("GET", `${url}/request`, false), request.send()));',
          'throw errors.join();',
        ),
      );
      expect(await text('#outcome')).to.include('NetworkError,NetworkError');
      // The same browser does reach it from a page with no policy.
      await page.goto('about:blank');
      await page.goto(`${url}/control`);
      expect(requests.filter((path) => path !== '/favicon.ico')).to.eql(['/control']);
      faults.length = 0;
    });
  });
});
