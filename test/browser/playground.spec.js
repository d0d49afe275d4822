import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { algorithms } from '../../docs/playground/algorithms.js';
import { serve } from '../../scripts/playground.js';
import { run } from '../support/examples.js';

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
  const cells = async () => (await page.locator('.value').allTextContents()).slice(0, -1).join(' ');
  const count = async (type) => Number(await text(`#count-${type}`));
  const step = async () => parseInt(await text('#position'));

  it('runs under a policy that forbids inline script', async () => {
    await open();
    await page.addScriptTag({ content: 'globalThis.ran = true' }).catch(() => {});
    expect(await page.evaluate('globalThis.ran')).to.equal(undefined);
    expect(faults.splice(0).join()).to.include('Content Security Policy');
  });

  it('ends every algorithm where the code that it shows does', async () => {
    expect(algorithms.size).to.be.at.least(25);
    await open();
    for (const name of algorithms.keys()) {
      await page.selectOption('[name=algorithm]', name);
      await page.click('#finish');
      expect(await text('#message'), name).to.equal('');
      const code = (await text('#code')).replace(/.*$/, 'const result = $&');
      const print = `console.log(xs.join(' ')); console.log([result].flat().map((x) => x?.index ?? x).join(' and '))`;
      const [values, result] = (await run({ code: `${code}\n${print}` })).split('\n');
      // Only the value at middle is specified, and an array of numbers takes a faster path.
      const specified = (all) => (name === 'nthElement' ? all.split(' ')[4] : all);
      expect(specified(await cells()), name).to.equal(specified(values));
      expect(
        (await text('#outcome')).replace(/^Done|^Returns (the positions? )?/, ''),
        name,
      ).to.equal(`${result}.`);
    }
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

  it('explains what a list lacks for sort', async () => {
    await open({ algorithm: 'sort' });
    await page.check('[value=list]');
    expect(await text('#message')).to.match(
      /random-access.*advance\(n\).*List is only bidirectional/,
    );
    expect(await page.isVisible('#play')).to.equal(false);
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

  it('keeps typed values as text', async () => {
    await open({ algorithm: 'sort', values: '<i>b</i> <b>"&', step: 99 });
    expect(await cells()).to.equal('<b>"& <i>b</i>');
    expect(await page.locator('main b, main i').count()).to.equal(0);
  });

  it('says what is wrong with bad values', async () => {
    for (const [query, message] of [
      [{ values: '1 two' }, 'a word among numbers'],
      [{ values: 'a b' }, 'a number among words'],
      [{ values: '1 '.repeat(33) }, 'Keep to 32'],
      [{ values: 'x'.repeat(13) }, 'longer than 12'],
      [{ value: ' ' }, 'Type a value'],
      [{ values: '3 1 2' }, 'assumes sorted values'],
      [{ algorithm: 'rotate', middle: '1.5' }, 'whole number from 0 to 9'],
      [{ algorithm: 'popHeap', values: '' }, 'is empty'],
    ]) {
      await open(query);
      expect(await text('#message')).to.include(message);
    }
  });

  it('fits a phone, in light and in dark', async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await open({ algorithm: 'nthElement', step: 20 });
      expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(340);
      backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    }
    expect(backgrounds.size).to.equal(2);
  });
});
