import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { algorithms } from '../../docs/playground/algorithms.js';
import { serve } from '../../scripts/playground.js';

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH; install it, or set CHROMIUM to its path');
  return found;
}

describe('the playground', () => {
  let server, browser, page, faults;

  before(async () => {
    server = await serve();
    const args = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
    ];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));

  // A breach of the content security policy shows as an error in the console.
  beforeEach(async () => {
    page = await browser.newPage();
    faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(server.url) || faults.push(request.url()),
    );
  });
  afterEach(async () => {
    await page.close();
    expect(faults).to.eql([]);
  });

  const open = (query = {}) => page.goto(`${server.url}?${new URLSearchParams(query)}`);
  const text = (selector) => page.textContent(selector);
  const texts = (selector) => page.locator(selector).allTextContents();
  const cells = async (row = 'xs') =>
    (await texts(`[data-row=${row}] .value`)).slice(0, -1).join(' ');
  const count = async (type) => Number(await text(`#count-${type}`));
  const step = async () => parseInt(await text('#position'));

  it('runs under a policy that forbids inline script', async () => {
    await open();
    await page.addScriptTag({ content: 'globalThis.ran = true' }).catch(() => {});
    expect(await page.evaluate('globalThis.ran')).to.equal(undefined);
    expect(faults.splice(0).join()).to.include('Content Security Policy');
  });

  it('draws two inputs and an output, and fades what a single pass has left', async () => {
    await open({
      algorithm: 'setDifference',
      container: 'reader',
      values: '1 2 4',
      second: '2 7 9',
    });
    expect([await cells(), await cells('ys'), await cells('out')]).to.eql(['1 2 4', '2 7 9', '']);
    await page.keyboard.press('End');
    expect(await cells('out')).to.equal('1 4');
    expect(await texts('[data-row=ys] .gone')).to.eql(['2']);
  });

  it('draws a heap as a tree, with the edges that break it', async () => {
    await open({ algorithm: 'makeHeap', values: '2 3 1 4' });
    expect(await texts('.tree .label')).to.eql(['2', '3', '1', '4']);
    expect(await page.locator('.broken').count()).to.equal(2);
    await page.keyboard.press('End');
    expect((await texts('.tree .label')).join(' ')).to.equal(await cells());
    expect(await page.locator('.broken').count()).to.equal(0);
  });

  it('spells a sample for a string, and takes typed text a character at a time', async () => {
    await open({ algorithm: 'search' });
    await page.check('[value=string]');
    expect(await cells()).to.equal('m i s s i s s i p p i');
    await page.fill('[name=values]', 'a ssi');
    await page.click('#finish');
    expect([await cells(), await text('#outcome')]).to.eql([
      'a ␣ s s i',
      'Returns the position 2.',
    ]);
  });

  it('shows lowerBound with the same comparisons on a list, and many more steps', async () => {
    const costs = [];
    for (const container of ['array', 'list']) {
      await open({ algorithm: 'lowerBound', container, step: 999 });
      expect(await page.locator('.slot:has(.result) .index').textContent()).to.equal('3');
      costs.push({ comparisons: await count('compare'), steps: await count('step') });
    }
    expect(costs.map((cost) => cost.comparisons)).to.eql([4, 4]);
    expect(costs[1].steps).to.be.above(3 * costs[0].steps);
  });

  it('says what a container lacks, with the error of the library', async () => {
    for (const [algorithm, container, lacks, error] of [
      ['sort', 'list', 'advance(n), which a List', 'random-access iterator'],
      ['sort', 'string', 'write(), which a string', 'writable'],
      ['minElement', 'reader', 'a second pass, which a reader', 'forward iterator'],
    ]) {
      await open({ algorithm, container });
      expect(await text('#message')).to.include(`needs ${lacks}`);
      expect(await text('#thrown'))
        .to.include(`TypeError: ${algorithm}: `)
        .and.include(error);
      expect(await texts('.lacking')).to.eql(['no', 'yes']);
      expect(await page.isVisible('#play')).to.equal(false);
    }
  });

  it('is set up and run by keyboard alone', async () => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await open();
    await press('Tab', ...'merge', 'Tab', 'ArrowLeft', 'Tab', ...'1,4', 'Tab', ...'2,3');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await text('#code')).to.include('reader(ys)');
    expect(await cells('out')).to.equal('1 2 3 4');
  });

  it('plays, pauses, steps and steps back by keyboard', async () => {
    await open({ algorithm: 'reverse', values: 'a b c' });
    await page.keyboard.press('End');
    expect(await cells()).to.equal('c b a');
    while ((await count('write')) > 0) await page.keyboard.press('ArrowLeft');
    expect(await cells()).to.equal('a b c');
    await page.keyboard.press('ArrowRight');
    expect([await cells(), await text('#event')]).to.eql(['c b c', 'Write c at 0.']);

    await page.keyboard.press('Home');
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press('Space');
    await page.clock.runFor(800);
    expect([await step(), await text('#play')]).to.eql([3, 'Pause']);
    await page.keyboard.press('Space');
    await page.clock.runFor(5000);
    expect([await step(), await text('#play')]).to.eql([3, 'Play']);

    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    expect(await text('#name')).to.equal('rotate');
  });

  it('keeps its state in the URL', async () => {
    await open();
    await page.fill('[name=values]', '4, 3, 2, 1');
    await page.selectOption('[name=algorithm]', 'rotate');
    await page.fill('[name=middle]', '1');
    await page.check('[value=forwardList]');
    for (let i = 0; i < 9; i++) await page.click('#forward');
    const shown = await page.innerText('main');
    await page.goto(page.url());
    expect([await page.innerText('main'), await step()]).to.eql([shown, 9]);

    await open({ algorithm: 'constructor', container: '__proto__', step: 'x' });
    expect([await text('#name'), await step()]).to.eql(['lowerBound', 0]);
  });

  it('opens a shared address at its step, and a scene by its name alone', async () => {
    await page.goto(
      `${server.url}?algorithm=rotate&container=forwardList&values=4%2C+3%2C+2%2C+1&value=5&middle=1&step=1`,
    );
    expect([await text('#name'), await cells(), await step()]).to.eql(['rotate', '4 3 2 1', 1]);
    for (const [address, name] of [
      ['index.html?algorithm=merge', 'merge'],
      ['index.html#popHeap', 'popHeap'],
      [
        'index.html?algorithm=popHeap&container=array&values=9+7+8+4+6+1+5+2+3&step=0#algorithm=search',
        'search',
      ],
    ]) {
      await page.goto(server.url + address);
      await page.waitForSelector(`#name:text-is("${name}")`);
      expect(await cells()).to.equal(algorithms.get(name).sample.values);
    }
  });

  it('keeps typed values as text', async () => {
    await open({ algorithm: 'sort', values: '<i>b</i> <b>"&', step: 99 });
    expect(await cells()).to.equal('<b>"& <i>b</i>');
    expect(await page.locator('main b, main i').count()).to.equal(0);
  });

  describe('says what is wrong', () => {
    for (const [query, message] of [
      [{ values: '1 two' }, 'a word among numbers'],
      [{ values: 'a b' }, 'a number among words'],
      [{ values: '1 '.repeat(33) }, 'Keep to 32'],
      [{ values: 'x'.repeat(13) }, 'longer than 12'],
      [{ value: ' ' }, 'Type a value'],
      [{ values: '3 1 2' }, 'assumes sorted values'],
      [{ algorithm: 'rotate', middle: '1.5' }, 'whole number from 0 to 9'],
      [{ algorithm: 'popHeap', values: '' }, 'is empty'],
      [{ algorithm: 'merge', second: '2 1' }, 'sorted values in each input'],
      [{ algorithm: 'partialSortCopy', room: '33' }, 'whole number from 0 to 32'],
      [{ algorithm: 'adjacentDifference', container: 'string' }, 'is no number'],
      [{ container: 'string', value: 'ab' }, 'one character'],
    ]) {
      it(message, async () => {
        await open(query);
        expect(await text('[role=alert]')).to.include(message);
      });
    }
  });

  it('fits a phone, in light and in dark', async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      for (const query of [
        { algorithm: 'nthElement', step: 20 },
        { algorithm: 'sort', container: 'reader' },
        { algorithm: 'makeHeap', values: 'abcdefghijkl '.repeat(32) },
        { algorithm: 'transformInclusiveScan', values: 'abcdefghijkl '.repeat(9), step: 999 },
      ]) {
        await open(query);
        expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(340);
      }
      backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    }
    expect(backgrounds.size).to.equal(2);
  });

  it('keeps its buttons still on a phone while an output grows', async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    await open({ algorithm: 'merge' });
    const height = () => page.$eval('#picture', (picture) => picture.offsetHeight);
    const before = await height();
    await page.keyboard.press('End');
    expect(await height()).to.equal(before);
  });
});
