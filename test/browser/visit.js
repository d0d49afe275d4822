// A visit to the playground: a fresh browser profile for each test, and what a user does there.
import { expect } from 'chai';
import { serve } from '../../scripts/playground.js';
import { launch } from './chromium.js';

export let page, server;
/** Errors of the page, breaches of its policy and requests to other servers. Any fails the test. */
export let faults;

export function visitInEachTest() {
  let browser;
  before(async () => {
    server = await serve();
    browser = await launch();
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(server.url) && !/^(blob|data):/.test(url)) faults.push(url);
    });
  });
  afterEach(async () => {
    await page.close();
    expect(faults).to.eql([]);
  });
}

/** Waits until the worker has answered. */
export const settled = () => page.waitForSelector('#scene[aria-busy=false]');

export async function go(url) {
  await page.goto(url);
  await settled();
}
export const open = (query = {}, hash = '') =>
  go(`${server.url}?${new URLSearchParams(query)}${hash}`);

const settling =
  (action) =>
  async (...args) => {
    await page[action](...args);
    await settled();
  };
export const click = settling('click');
export const fill = settling('fill');
export const choose = settling('selectOption');
export const reload = settling('reload');

export async function press(...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settled();
  }
}

export async function tabTo(selector) {
  for (let presses = 0; presses < 40; presses++) {
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${selector}`);
}

export const text = (selector) => page.textContent(selector);
export const texts = (selector) => page.locator(selector).allTextContents();
export const cells = async (row = 'xs') =>
  (await texts(`[data-row=${row}] .value`)).slice(0, -1).join(' ');
export const count = async (type) => Number(await text(`#count-${type}`));
export const step = async () => parseInt(await text('#position'));
export const indexOf = async (name) => Number(await text(`.slot:has([data-name=${name}]) .index`));

/** Whether an element is on the screen from top to bottom, with nothing over it. */
export const inView = (selector) =>
  page.$eval(selector, (element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect();
    const at = (y) => document.elementFromPoint(left + width / 2, y);
    return [top + 2, bottom - 2].every((y) => element.contains(at(y)));
  });

export const addressHas = (name, value) =>
  page.waitForURL((url) => url.searchParams.get(name) === String(value));
