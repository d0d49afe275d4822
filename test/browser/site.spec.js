import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { commentExamples } from '../support/examples.js';
import { launch } from './chromium.js';

const SITE = pathToFileURL('site/').href;
const pagesIn = (...folders) =>
  folders.flatMap((folder) => readdirSync(`site/${folder}`).map((name) => `${folder}/${name}`));
const reference = () => pagesIn('classes', 'functions', 'interfaces', 'types', 'variables');
const everyPage = () => [
  'index.html',
  'modules.html',
  'hierarchy.html',
  ...pagesIn('documents', 'modules'),
  ...reference(),
];

describe('the site', () => {
  const faults = [];
  let browser, page;

  before(async function () {
    this.timeout(300_000);
    execFileSync(process.execPath, ['scripts/docs.js'], { encoding: 'utf8' });
    browser = await launch();
    page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
  });
  after(() => browser?.close());

  afterEach(() => expect(faults.splice(0)).to.eql([]));

  async function open(path) {
    await page.goto(SITE + path);
    await page.locator('#tsd-nav-container a').first().waitFor({ state: 'attached' });
  }
  const texts = (selector) => page.locator(selector).allTextContents();
  const targets = async (selector) =>
    (await page.locator(selector).evaluateAll((links) => links.map(({ href }) => href))).map(
      (url) => url.replace(SITE, ''),
    );

  /** What `selector` finds in each of many pages, which are parsed and not shown. */
  async function across(paths, selector) {
    const files = paths.map((path) => [path, readFileSync(`site/${path}`, 'utf8')]);
    return page.evaluate(
      ([files, selector]) =>
        files.flatMap(([path, html]) => {
          const document = new DOMParser().parseFromString(html, 'text/html');
          for (const br of document.querySelectorAll('br')) br.replaceWith('\n');
          return [...document.querySelectorAll(selector)].map((found) => ({
            path,
            text: found.textContent.trim(),
            href: found.getAttribute('href'),
            id: found.id,
          }));
        }),
      [files, selector],
    );
  }

  describe('search', () => {
    before(async () => {
      await page.clock.install();
      await open('index.html');
      await page.click('#tsd-search-trigger');
      await page.locator('#tsd-search-status:empty').waitFor({ state: 'attached' });
    });

    async function search(query) {
      await page.fill('#tsd-search-input', query);
      await page.clock.runFor(250);
      return (await targets('#tsd-search-results a')).map((url) =>
        url.replace(/^\w+\/|\.html/g, ''),
      );
    }

    for (const [query, expected] of Object.entries({
      lowerBound: 'halfopen.lowerBound',
      lower_bound: 'halfopen.lowerBound',
      'ranges.lowerBound': 'halfopen_ranges.lowerBound',
      'std::ranges::find': 'halfopen_ranges.find',
      'async.copyIf': 'halfopen_async.copyIf',
      priority_queue: 'halfopen_containers.PriorityQueue',
      unordered_map: 'halfopen_containers.HashMap',
      'std::unordered_map<int, std::string>': 'halfopen_containers.HashMap',
      'std::set': 'halfopen_containers.SortedSet',
      'std::map': 'halfopen_containers.SortedMap',
      'std::multiset': 'halfopen_containers.SortedMultiSet',
      'std::map<int, int>::lower_bound(k)': 'halfopen_containers.SortedMap#lowerbound',
      'deque::push_back': 'halfopen_containers.Deque#pushback',
      'std::mt19937_64': 'halfopen_numeric.Mt19937_64',
      __builtin_popcount: 'halfopen_numeric.popcount',
      'std::getline': 'halfopen_node.Scanner#line',
      'std::cout': 'halfopen_node.printer',
    })) {
      it(`finds ${query} first`, async () => {
        expect((await search(query))[0]).to.equal(expected);
      });
    }

    it('finds what an array does for a vector on the porting page', async () => {
      expect((await search('push_back')).slice(0, 5)).to.include.members([
        'halfopen_containers.Deque#pushback',
        'porting-cpp',
      ]);
      expect((await search('std::vector')).slice(0, 5)).to.include('porting-cpp');
    });

    it('finds the porting page for a member that has no page', async () => {
      for (const query of ['std::vector<int>::push_back', 'string::npos', 'map::operator[]'])
        expect(await search(query), query).to.eql(['porting-cpp']);
    });

    it('finds the Deque for a stack', async () => {
      expect((await search('std::stack')).slice(0, 3)).to.include('halfopen_containers.Deque');
    });

    it('finds each algorithm among the first three, by its name in std', async () => {
      const rows = readFileSync('docs/catalogue.md', 'utf8').matchAll(/^\| `(\w+)` \| `(.*?)`/gm);
      const missed = [];
      let count = 0;
      for (const [, name, inCpp] of rows) {
        const found = (await search(`std::${inCpp}`)).slice(0, 3);
        if (!found.some((one) => one.endsWith(`.${name}`))) missed.push(`${inCpp}: ${found}`);
        count++;
      }
      expect(missed).to.eql([]);
      expect(count).to.be.above(100);
    });

    it('takes any punctuation', async () => {
      for (const query of [
        '::',
        'a:b',
        'x^',
        'x~y',
        '+',
        '-',
        'c++',
        '\\',
        '*',
        'operator<<',
        '"',
      ]) {
        await search(query);
      }
      expect(await search('std::no_such_thing')).to.eql([]);
      expect(await page.textContent('#tsd-search-status')).to.include('No results');
    });
  });

  const resize = (width) => page.setViewportSize({ width, height: 800 });

  it('keeps each page within its column and the screen, at 390 and at 1280 px', async function () {
    this.timeout(180_000);
    const wide = [];
    for (const path of [
      'index.html',
      ...pagesIn('documents').filter((path) => path.split('.').length === 2),
      'documents/ported-programs.dijkstra.html',
      ...pagesIn('modules'),
      'functions/halfopen.lexicographicalCompareThreeWay.html',
      'classes/halfopen_containers.SortedMap.html',
    ]) {
      await open(path);
      for (const width of [390, 1280]) {
        await resize(width);
        const excess = await page
          .locator('html, .col-content')
          .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
        if (excess.some((pixels) => pixels > 0)) wide.push(`${path} at ${width}: ${excess}`);
      }
    }
    expect(wide).to.eql([]);
  });

  it("opens the Catalogue's menu on the screen at 390 px, and beside the table at 1280", async () => {
    await open('documents/catalogue.html');
    const link = page.locator('.site-menu a', { hasText: 'Coming from Go' });
    const rightOfLink = async () => {
      await link.click({ trial: true });
      const { x, width } = await link.boundingBox();
      return x + width;
    };
    await resize(1280);
    expect(await rightOfLink()).to.be.below((await page.locator('table').boundingBox()).x);
    await resize(390);
    await page.click('#tsd-toolbar-menu-trigger');
    expect(await rightOfLink()).to.be.within(200, 390);
  });

  it('opens and closes the menu at 390 px by keyboard alone', async () => {
    await resize(390);
    await open('documents/catalogue.html');
    await page.press('#tsd-toolbar-menu-trigger', 'Enter');
    expect(await texts('.site-menu :focus')).to.eql(['Open the playground']);
    await page.keyboard.press('Escape');
    await page.locator('.site-menu').waitFor({ state: 'hidden' });
    expect(await page.evaluate('document.activeElement.ariaLabel')).to.equal('Menu');
  });

  it('shows each program with its port: beside it at 1280 px, and above it at 390', async () => {
    const programs = readdirSync('test/ports').filter((name) => name.endsWith('.cpp'));
    await open('documents/ported-programs.html');
    const linked = await targets('.col-content a');
    for (const stem of programs.map((name) => name.replace('.cpp', ''))) {
      const path = `documents/ported-programs.${stem}.html`;
      expect(linked).to.include(path);
      expect((await across([path], '.ported code')).map(({ text }) => text)).to.eql(
        ['cpp', 'ts'].map((kind) => readFileSync(`test/ports/${stem}.${kind}`, 'utf8').trim()),
      );
    }
    const [program, port] = await page.locator('.ported pre').all();
    for (const [width, shared] of [
      [1280, 'y'],
      [390, 'x'],
    ]) {
      await resize(width);
      expect((await port.boundingBox())[shared]).to.equal((await program.boundingBox())[shared]);
    }
  });

  it('shows all columns of the Catalogue and of Performance at 1280 px', async () => {
    // A browser without a window has no scroll bar, which takes 15 px.
    await resize(1280 - 15);
    for (const name of ['catalogue', 'performance']) {
      await open(`documents/${name}.html`);
      const hidden = await page
        .locator('table')
        .evaluateAll((tables) => tables.map((table) => table.scrollWidth - table.clientWidth));
      expect(Math.max(...hidden), name).to.equal(0);
    }
  });

  it('shows each example of the reference just as the tests run it', async () => {
    const tested = new Set(commentExamples().map(({ code }) => code.trim()));
    const shown = await across(reference(), '.tsd-tag-example pre code');
    expect(shown.length).to.be.above(400);
    expect(shown.filter(({ text }) => !tested.has(text))).to.eql([]);
  });

  it('opens each page of the reference with its import, and a link to the manual', async () => {
    const lines = await across(reference(), '.introduction code');
    const links = await across(reference(), '.introduction a[href*="documents/"]');
    expect([lines.length, links.length]).to.eql([reference().length, reference().length]);
    expect(lines.map(({ text }) => text)).to.include.members([
      "import { SortedSet } from 'halfopen/containers';",
      "import type { Comparator } from 'halfopen';",
      "import * as ranges from 'halfopen/ranges';",
    ]);
  });

  it('says what each parameter takes, and any default', async () => {
    const bare = '.tsd-parameter-list > li:not(:has(> .tsd-comment))';
    expect(await across(reference(), bare)).to.eql([]);
    await open('functions/halfopen.sort.html');
    expect((await texts('.tsd-parameter-list > li')).at(-1)).to.include('the default order');
    expect(await targets('.tsd-parameter-list p a')).to.eql(['documents/order.html#the-defaults']);
  });

  it('shows the plain signature of what takes columns, with its example and its guide', async () => {
    for (const name of ['halfopen.orderBy', 'halfopen_ranges.sortedIndicesOf']) {
      await open(`functions/${name}.html`);
      const signatures = await texts('.tsd-signature');
      expect(signatures).to.have.length(1);
      expect(signatures[0]).not.to.include('NoInfer');
      expect(await texts('.tsd-tag-example pre')).to.have.length(1);
      expect(await targets('.introduction a')).to.eql(['documents/order.html']);
    }
  });

  it('links the names of the manual, but not those of C++', async () => {
    await open('documents/catalogue.html');
    const names = await texts('td:first-child');
    expect(await targets('td:first-child a')).to.eql(
      names.map((name) => `functions/halfopen.${name}.html`),
    );
    expect(await targets('td:nth-child(2) a')).to.eql([]);
    await open('documents/porting-cpp.html');
    expect(await targets('td a')).to.include.members([
      'classes/halfopen_containers.PriorityQueue.html',
      'functions/halfopen.backInserter.html',
    ]);
  });

  it('has no broken link', async () => {
    const anchors = new Set(
      (await across(everyPage(), '[id]')).map(({ path, id }) => `${SITE}${path}#${id}`),
    );
    const links = await across(everyPage(), '.col-content a[href]');
    const urls = new Set(links.map(({ path, href }) => new URL(href, SITE + path).href));
    const broken = [...urls].filter((url) => {
      if (!url.startsWith('file:')) return false;
      const hasAnchor = /#./.test(url) && !url.includes('/playground/');
      return hasAnchor ? !anchors.has(url) : !existsSync(fileURLToPath(url));
    });
    expect(broken).to.eql([]);
  });

  it('has a line for each name of an entry, and files copyIf under copying', async () => {
    expect(await across(pagesIn('modules'), 'dd.tsd-member-summary:empty')).to.eql([]);
    await open('modules/halfopen.html');
    expect(await texts('details:has(dt#copyif) h2')).to.eql(['Copy and fill']);
  });

  it('gives each page of the manual one title, and keeps the code in a heading', async () => {
    const manual = ['index.html', ...pagesIn('documents')];
    expect((await across(manual, 'h1')).map(({ path }) => path)).to.eql(manual);
    const code = await across(manual, 'pre');
    expect(code.filter(({ text }) => text.includes('prettier-ignore'))).to.eql([]);
    await open('documents/from-go.html');
    expect(await texts('.page-menu a')).to.include('From disksing/iter');
  });
});
